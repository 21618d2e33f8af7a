/** @noSelfInFile */

interface SoundTable {
  name: string;
  gain?: number;
  pitch?: number;
  fade?: number;
}
type SoundSpec = string | SoundTable;

/** With neither `pos` nor `object`, the sound is heard everywhere. */
interface SoundParameters {
  gain?: number;
  pitch?: number;
  /** Gain added each second while it fades in. */
  fade?: number;
  start_time?: number;
  loop?: boolean;
  pos?: Position;
  object?: ObjectRef;
  to_player?: string;
  exclude_player?: string;
  max_hear_distance?: number;
}

/** @noSelf */
interface Core {
  /** An ephemeral sound has no handle, so it cannot be stopped. */
  sound_play(sound: SoundSpec, parameters: SoundParameters, ephemeral: true): void;
  sound_play(sound: SoundSpec, parameters?: SoundParameters, ephemeral?: false): number;
  sound_stop(handle: number): void;
  sound_fade(handle: number, gain_per_second: number, target_gain: number): void;
}
