import { currentSurvey, get_biome_at, get_floor_height } from "../../../game/sub_core/index";
import type { Scene, View } from "../scene";
import { groundNear, searchOutward } from "./ocean";

/** Across the slope of the crash zone, beyond the ship. */
function acrossTheDebris(): View {
  const site = currentSurvey().terrain.landform.crashSite;
  // In multiples of the way from the lifepod to the ship.
  const place = (out: number, aside: number, height: number): Position => {
    const [x, z] = [Math.round(site.x * out - site.z * aside), Math.round(site.z * out + site.x * aside)];
    return { x, y: get_floor_height(x, z)! + height, z };
  };
  return { at: place(1.75, 0.45, 6), look: place(1.78, 0.28, 4) };
}

/** Among the palms, where the beach meets the turf. */
function ashore(): View {
  const { x, z } = currentSurvey().terrain.landform.summit;
  let out = 10;
  while (get_floor_height(x - out, z)! > 3) out++;
  return { at: { x: x - out, y: 8, z }, look: { x: x - out + 20, y: 11, z: z + 12 } };
}

/** From the gentlest stretch of the flanks, where the spires stand clear of the rock. */
function amongTheSpires(): View {
  return searchOutward("gentle flank", (x, z) => {
    if (get_biome_at({ x, y: 0, z: z + 40 }) !== "sub_core:mountains") return undefined;
    const y = groundNear(x, z) + 12;
    if (y > -60 || y < -130 || get_biome_at({ x, y, z }) !== "sub_core:mountains") return undefined;
    const isGentle = [12, 24, 36, 48].every((ahead) => Math.abs(groundNear(x, z + ahead) - y + 14) < 9);
    return isGentle ? { at: { x, y, z }, look: { x, y, z: z + 24 } } : undefined;
  });
}

export const uplandScenes: Scene[] = [
  { name: "crash-zone", description: "The crash zone", view: acrossTheDebris },
  { name: "spires", description: "Basalt spires on the mountains", view: amongTheSpires },
  { name: "island-shore", description: "On the island's beach", time: 0.62, view: ashore },
];
