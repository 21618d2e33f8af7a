import { BOTTOMLESS, type Climate, type Landform, nearestClimate } from "./landform";
import type { Random } from "./random";

/** No floor lies further out. */
export const OCEAN_RADIUS = 2700;
const TRIES = 6000;

export interface Spot {
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

export interface Circle {
  readonly x: number;
  readonly z: number;
  readonly radius: number;
}

/** Where the copies of a structure or cavern may be. */
export interface Siting {
  readonly name: string;
  readonly count: number;
  /** By index of climate. */
  readonly inBiome: readonly boolean[];
  /** Of the sea floor there. */
  readonly lowest: number;
  readonly highest: number;
  /** From the lifepod. */
  readonly nearest: number;
  readonly farthest: number;
  /** The least distance between two copies. */
  readonly apart: number;
}

export function distanceOver(a: { x: number; z: number }, b: { x: number; z: number }): number {
  return Math.sqrt((a.x - b.x) ** 2 + (a.z - b.z) ** 2);
}

/** Whether the floor at eight points round a circle lies within two heights. */
export function floorAround(
  landform: Landform,
  { x, z, radius }: Circle,
  lowest: number,
  highest: number,
): boolean {
  for (let point = 0; point < 8; point++) {
    const floor = landform.floorAt(
      x + radius * Math.cos((point * Math.PI) / 4),
      z + radius * Math.sin((point * Math.PI) / 4),
    );
    if (floor < lowest || floor > highest) return false;
  }
  return true;
}

/** Offers `settle` random spots on the sea floor that suit a siting, until it has taken enough. */
export function findSpots(
  landform: Landform,
  climates: readonly Climate[],
  siting: Siting,
  random: Random,
  settle: (spot: Spot) => boolean,
): void {
  const taken: Spot[] = [];
  for (let attempt = 0; attempt < TRIES + 20 * siting.count && taken.length < siting.count; attempt++) {
    const distance = random.between(siting.nearest, siting.farthest);
    const bearing = random.between(0, 2 * Math.PI);
    const x = Math.round(distance * Math.sin(bearing));
    const z = Math.round(distance * Math.cos(bearing));
    const { floor, heat, zone } = landform.sample(x, z);
    if (floor <= BOTTOMLESS || floor < siting.lowest || floor > siting.highest) continue;
    if (siting.inBiome[nearestClimate(climates, heat, floor, zone)] !== true) continue;
    const spot = { x, y: Math.floor(floor), z };
    if (taken.every((other) => distanceOver(other, spot) >= siting.apart) && settle(spot)) taken.push(spot);
  }
}
