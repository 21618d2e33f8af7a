/** A translatable text as a player will read it. */
export function translatedFor(player: PlayerRef, text: string): string {
  return core.get_translated_string(
    core.get_player_information(player.get_player_name())?.lang_code ?? "",
    text,
  );
}
