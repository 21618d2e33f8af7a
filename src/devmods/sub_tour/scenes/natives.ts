import { locate } from "../../../game/sub_core/index";
import type { Scene, View } from "../scene";
import { portrait } from "./creatures";
import { overBiome } from "./ocean";
import { acrossTheDebris } from "./uplands";

/** High enough in the first hall of a cavern for open water ahead. */
function midHall(biome: string, height: number = 9): View {
  const floor = locate(biome)!;
  return { at: vector.offset(floor, 3, height, -14), look: vector.offset(floor, 0, 5, 10) };
}

const mountains = (): View => overBiome("sub_core:mountains", 9);
const caverns = (): View => midHall("sub_core:glowing_caverns");

export const nativeScenes: Scene[] = [
  portrait("sootwhisker", acrossTheDebris),
  portrait("tinsnip", acrossTheDebris),
  portrait("skiff", mountains),
  portrait("cairnback", mountains),
  portrait("sporemoth", caverns),
  // Its mushrooms stand well over its middle.
  { ...portrait("falsecap", caverns), fov: 62 },
  portrait("glimwhorl", () => overBiome("sub_core:grand_reef", 8)),
  // Over the bulbs, which would hide it.
  portrait("chandelier", () => {
    const { at, look } = overBiome("sub_core:grand_reef", 8);
    return { at: vector.offset(at, 0, 22, 0), look: vector.offset(look, 0, 19, 0) };
  }),
  portrait("wickling", () => midHall("sub_core:deep_cavern")),
  portrait("sexton", () => midHall("sub_core:deep_cavern", 17)),
];
