import { type Ground, spanTopAt } from "../shape/ground";
import { type BiomePlan, SEA_LEVEL, type WorldPlan } from "./plan";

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
