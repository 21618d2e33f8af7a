import type { Asset } from "../../asset";
import { masterLoop, masterOnce } from "./master";
import { encodeOgg } from "./ogg";
import type { Signal } from "./signal";

/** The loudness of each family in dBFS. The files are balanced, so a gain of 1 is the place to start. */
export const LOUDNESS = {
  bed: -24,
  room: -27,
  music: -21,
  tap: -26,
  interface: -20,
  alarm: -16,
  action: -19,
  smallCreature: -21,
  creature: -16,
  huge: -13,
} as const;

export type Family = keyof typeof LOUDNESS;

export interface Sound {
  readonly family: Family;
  readonly loops: boolean;
  samples(): Signal;
}

export interface SoundAsset extends Asset, Sound {}

export function oneShot(family: Family, design: () => Signal): Sound {
  return { family, loops: false, samples: () => masterOnce(design(), LOUDNESS[family]) };
}

const LOOP_OVERLAP = 1;

/** A seamless loop. `design` is asked for more than `seconds`, to have something to cross-fade. */
export function loop(family: Family, seconds: number, design: (seconds: number) => Signal): Sound {
  const samples = (): Signal => masterLoop(design(seconds + LOOP_OVERLAP), seconds, LOUDNESS[family]);
  return { family, loops: true, samples };
}

/** The file `mods/<mod>/sounds/<name>.ogg`, synthesised when it is asked for. */
export function soundFile(mod: string, name: string, sound: Sound): SoundAsset {
  return { ...sound, path: `mods/${mod}/sounds/${name}.ogg`, make: () => encodeOgg(sound.samples()) };
}

/** One file `mods/<mod>/sounds/<mod>_<name>.ogg` for each sound. */
export function sounds(mod: string, named: Record<string, Sound>): SoundAsset[] {
  return Object.entries(named).map(([name, sound]) => soundFile(mod, `${mod}_${name}`, sound));
}
