import { currentSurvey, get_biome_at, get_floor_height, landformHeight } from "../../../game/sub_core/index";
import { toward } from "../admire";
import type { Scene, View } from "../scene";
import { groundNear } from "./ocean";
import { stagePassersBy } from "./reef-life";

/** Across the slope of the crash zone, beyond the ship. */
export function acrossTheDebris(): View {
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

const isMountain = (x: number, z: number): boolean => get_biome_at({ x, y: 0, z }) === "sub_core:mountains";

/** From the gentlest ground that faces the mountains, where the spires stand clear. */
function amongTheSpires(): View {
  const { summit } = currentSurvey().terrain.landform;
  let gentlest = { x: summit.x, y: 0, z: summit.z, relief: math.huge };
  for (let x = summit.x - 240; x <= summit.x + 240; x += 16) {
    for (let z = summit.z - 240; z <= summit.z + 240; z += 16) {
      const y = landformHeight(x, z) ?? 0;
      if (y > -70 || y < -150 || ![-40, 40].every((aside) => isMountain(x + aside, z + 50))) continue;
      let relief = 0;
      for (let ahead = 12; ahead <= 48; ahead += 12) {
        for (const aside of [-12, 12]) relief += Math.abs((landformHeight(x + aside, z + ahead) ?? 0) - y);
      }
      if (relief < gentlest.relief) gentlest = { x, y, z, relief };
    }
  }
  const { x, z } = gentlest;
  const y = groundNear(x, z) + 14;
  return { at: { x, y, z }, look: { x, y: y + 3, z: z + 24 } };
}

export const uplandScenes: Scene[] = [
  {
    name: "crash-zone",
    description: "The crash zone",
    view: acrossTheDebris,
    reframe: toward({ blister_tree: 8 }),
    setUp: (stage) => stagePassersBy(stage, [["reaper", 1, -3, 6, 19, -2.2]]),
  },
  { name: "spires", description: "Basalt spires on the mountains", view: amongTheSpires },
  { name: "island-shore", description: "On the island's beach", time: 0.62, view: ashore },
];
