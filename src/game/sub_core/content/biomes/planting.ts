import {
  type DecorDefinition,
  register_decor,
  register_schem,
  type SchemDefinition,
} from "../../world/registry/decorations";
import { Sculpture } from "../../world/sculpture";
import { setGiant } from "../nodes/giant-cores";

export type Traits = Omit<DecorDefinition, "biome" | "decor">;

/** Registers decors of this mod that share traits, each with its own fill ratio. */
export function plant(biome: string, traits: Traits, ...decors: [name: string, fillRatio: number][]): void {
  for (const [name, fill_ratio] of decors)
    register_decor({ biome, decor: `sub_core:${name}`, fill_ratio, ...traits });
}

const HEADINGS = 7;

/** Giants, each with its height. As schems they keep clear of places and tunnels, which decors do not. */
export function plantGiants(
  biome: string,
  { lift = 0, ...traits }: Pick<SchemDefinition, "noise" | "place_on"> & { lift?: number },
  ...giants: [name: string, fillRatio: number, height: number][]
): void {
  for (const [name, fill_ratio, height] of giants) {
    const schem = variants(HEADINGS, (turn) =>
      setGiant(new Sculpture(), name, lift, Math.floor((turn * 239) / HEADINGS)),
    );
    register_schem({ biome, schem, fill_ratio, y_max: -3 - height, keep_terrain: true, ...traits });
  }
}

/** Noise for patches about `width` nodes across. A `bias` of 0 covers half the ground, and -0.5 about a sixth. */
export function patches(seed: number, width: number, bias: number): NoiseParams {
  return {
    offset: bias,
    scale: 1,
    spread: { x: width, y: width, z: width },
    seed,
    octaves: 2,
    persistence: 0.4,
  };
}

/** One thing made from each of `count` seeds. */
export function variants<T>(count: number, make: (seed: number) => T): T[] {
  const made: T[] = [];
  for (let seed = 1; seed <= count; seed++) made.push(make(seed));
  return made;
}
