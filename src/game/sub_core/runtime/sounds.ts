/** Heard by all who are near. Its pitch varies a little, so that repeats do not grate. */
export function playAt(sound: string, pos: Position, distance: number = 24): void {
  core.sound_play(sound, { pos, max_hear_distance: distance, pitch: 0.94 + 0.12 * math.random() }, true);
}

export function playFor(sound: string, player: PlayerRef): void {
  core.sound_play(sound, { to_player: player.get_player_name() }, true);
}
