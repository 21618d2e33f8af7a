import type { SpawnDefinition } from "../spawning/registry";

export const SHALLOWS = "sub_core:shallows";
export const FOREST = "sub_core:forest";
export const GRASSLAND = "sub_core:grassland";
export const CRASH_ZONE = "sub_core:crash_zone";
export const MOUNTAINS = "sub_core:mountains";
export const GLOWING_CAVERNS = "sub_core:glowing_caverns";
export const GRAND_REEF = "sub_core:grand_reef";
export const DEEP_CAVERN = "sub_core:deep_cavern";
export const VOID = "sub_core:void";

type Habitat = Omit<SpawnDefinition, "name">;

/** Small fish, in groups close over the floor. They cannot be made out from much further than they are kept. */
export function overFloor(biomes: string[], stock: number, count: number, count_max: number): Habitat {
  return { biomes, stock, count, count_max, dist: 26, above_floor: [1.2, 9], height_max: -1 };
}

/** At any depth, so that the open water over the floor is not empty. */
export function inOpenWater(biomes: string[], stock: number, count: number, count_max: number): Habitat {
  return { biomes, stock, count, count_max, dist: 26, height_max: -3 };
}
