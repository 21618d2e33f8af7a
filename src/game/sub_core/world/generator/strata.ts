import { biomeOf, type Ground, spanTopAt, topOf } from "../shape/ground";
import type { Terrain } from "../shape/terrain";
import { type BiomePlan, SEA_LEVEL, SIDES, type WorldPlan } from "./plan";

/** The node on top of a run of rock: bare reef where smush has raised it, else the biome's soil. */
export function coverOf(biome: BiomePlan, floor: number, y: number): number {
  return y > floor + 0.3 ? biome.ridge : biome.top;
}

/** The node at a place before any decor or schematic. */
export function bareNodeAt(plan: WorldPlan, ground: Ground, column: number, y: number): number {
  const biome = plan.biomes[biomeOf(ground, column, y)]!;
  const top = spanTopAt(ground, column, y);
  if (top === undefined) return y > SEA_LEVEL ? plan.air : y === SEA_LEVEL ? biome.surface : biome.water;
  return y === top ? coverOf(biome, ground.floor[column]!, y) : biome.stone;
}

/** Whether a place counts as cave. A cavern's own biome has it as the open. */
export function isInCave(plan: WorldPlan, ground: Ground, column: number, y: number): boolean {
  const biome = biomeOf(ground, column, y);
  const level =
    Math.min(topOf(ground, column), Math.floor(ground.floor[column]!)) + plan.biomes[biome]!.caveLevel;
  return y < level && biome === ground.biome[column];
}

export function touchesWater(terrain: Terrain, x: number, y: number, z: number): boolean {
  for (const side of SIDES) if (!terrain.isRock(x + side.x, y + side.y, z + side.z)) return true;
  return false;
}
