import { locate } from "../../../game/sub_core/index";
import type { Scene, View } from "../scene";
import { portrait } from "./creatures";
import { overBiome } from "./ocean";

/** High enough in the first hall of a cavern for open water ahead. */
function midHall(biome: string): View {
  const floor = locate(biome)!;
  return { at: vector.offset(floor, 3, 9, -14), look: vector.offset(floor, 0, 5, 10) };
}

const SITTINGS: [view: () => View, species: string[]][] = [
  [() => overBiome("sub_core:crash_zone"), ["sootwhisker", "tinsnip"]],
  [() => overBiome("sub_core:mountains", 9), ["skiff", "cairnback"]],
  [() => midHall("sub_core:glowing_caverns"), ["sporemoth", "falsecap"]],
  [() => overBiome("sub_core:grand_reef", 8), ["glimwhorl", "chandelier"]],
  [() => midHall("sub_core:deep_cavern"), ["wickling", "sexton"]],
];

export const nativeScenes: Scene[] = SITTINGS.flatMap(([view, species]) =>
  species.map((name) => portrait(name, view)),
);
