/** @noSelfInFile */

interface NoiseParams {
  offset?: number;
  scale?: number;
  spread: Position;
  seed?: number;
  octaves?: number;
  persistence?: number;
  /** The older name of `persistence`. */
  persist?: number;
  lacunarity?: number;
  flags?: FlagSpec;
}

interface PerlinNoise {
  get_2d(pos: Position2D): number;
  get_3d(pos: Position): number;
}
type NoiseMapSize = Position2D & { z?: number };
interface PerlinNoiseMap {
  get_2d_map(origin: Position2D): number[][];
  get_3d_map(origin: Position): number[][][];
  get_2d_map_flat(origin: Position2D, buffer?: number[]): number[];
  get_3d_map_flat(origin: Position, buffer?: number[]): number[];
  calc_2d_map(origin: Position2D): void;
  calc_3d_map(origin: Position): void;
  /** A part of the last calculated map. The offset counts from 1. */
  get_map_slice(offset: Partial<Position>, size: Partial<Position>, buffer?: number[]): number[];
}

/** Ignores the world's seed, unlike `core.get_perlin`. */
declare function PerlinNoise(parameters: NoiseParams): PerlinNoise;
declare function PerlinNoiseMap(parameters: NoiseParams, size: NoiseMapSize): PerlinNoiseMap;

interface PcgRandom {
  next(): number;
  next(min: number, max: number): number;
  rand_normal_dist(min: number, max: number, trials?: number): number;
  get_state(): string;
  set_state(state: string): void;
}
interface PseudoRandom {
  next(): number;
  next(min: number, max: number): number;
  get_state(): number;
}
interface SecureRandom {
  next_bytes(count?: number): string;
}

declare function PcgRandom(seed: number, sequence?: number): PcgRandom;
declare function PseudoRandom(seed: number): PseudoRandom;
declare function SecureRandom(): SecureRandom;

/** @noSelf */
interface Core {
  /** Not while mods load. */
  get_perlin(parameters: NoiseParams): PerlinNoise;
  get_perlin(seed_offset: number, octaves: number, persistence: number, spread: number): PerlinNoise;
  /** Not while mods load. */
  get_perlin_map(parameters: NoiseParams, size: NoiseMapSize): PerlinNoiseMap;
  get_noiseparams(name: string): NoiseParams | undefined;
  set_noiseparams(name: string, parameters: NoiseParams, as_default?: boolean): void;
}
