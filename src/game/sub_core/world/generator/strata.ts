import { type Ground, spanTopAt, topOf } from "../shape/ground";
import type { Terrain } from "../shape/terrain";
import { type BiomePlan, SEA_LEVEL, SIDES, type WorldPlan } from "./plan";

/** The node on top of a run of rock: bare reef where smush has raised it, else the biome's soil. */
export function coverOf(biome: BiomePlan, floor: number, y: number): number {
  return y > floor + 0.3 ? biome.ridge : biome.top;
}

/** The node at a place before any decor or schematic. */
export function bareNodeAt(plan: WorldPlan, ground: Ground, column: number, y: number): number {
  if (y > SEA_LEVEL) return plan.air;
  const biome = plan.biomes[ground.biome[column]!]!;
  if (y === SEA_LEVEL) return biome.surface;
  const top = spanTopAt(ground, column, y);
  if (top === undefined) return biome.water;
  return y === top ? coverOf(biome, ground.floor[column]!, y) : biome.stone;
}

/** The height below which a column's open nodes count as cave. */
export function caveRoof(ground: Ground, column: number, biome: BiomePlan): number {
  return Math.min(topOf(ground, column), Math.floor(ground.floor[column]!)) + biome.caveLevel;
}

export function touchesWater(terrain: Terrain, x: number, y: number, z: number): boolean {
  for (const side of SIDES) if (!terrain.isRock(x + side.x, y + side.y, z + side.z)) return true;
  return false;
}
