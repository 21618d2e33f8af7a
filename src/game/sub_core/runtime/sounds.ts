import { subtitle } from "../sound/subtitles";

/** The engine's `sound_play`, with the sound's subtitle. An ephemeral sound has no handle. */
export function play_sound(
  sound: SoundSpec,
  parameters: SoundParameters = {},
  ephemeral: boolean = false,
): number | undefined {
  const handle = core.sound_play(sound, parameters, ephemeral as false);
  subtitle(typeof sound === "string" ? sound : sound.name, parameters);
  return handle;
}

/** Heard by all who are near. Its pitch varies a little, so that repeats do not grate. */
export function playAt(sound: string, pos: Position, distance: number = 24): void {
  play_sound(sound, { pos, max_hear_distance: distance, pitch: 0.94 + 0.12 * math.random() }, true);
}

export function playFor(sound: string, player: PlayerRef): void {
  play_sound(sound, { to_player: player.get_player_name() }, true);
}
