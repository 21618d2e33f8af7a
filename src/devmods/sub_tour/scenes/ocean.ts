import {
  currentSurvey,
  get_biome_at,
  get_floor_height,
  GOLDEN_ANGLE,
  locate,
} from "../../../game/sub_core/index";
import { type Giants, toward } from "../admire";
import type { Scene, View } from "../scene";
import { stagePassersBy, stageReefLife } from "./reef-life";

export const REEF_GIANTS: Giants = {
  shallows_lamp_lily: 5,
  shallows_organ_pipes: 6,
  rose_whorl: 3,
  parasol_coral: 6,
  lace_fan: 6,
  elkhorn: 4,
  maze_dome: 3,
  honeycomb_knoll: 3,
};

/** The highest ground within a few nodes, which a camera must clear. */
export function groundNear(x: number, z: number): number {
  let highest = -math.huge;
  for (let east = -3; east <= 3; east += 3) {
    for (let north = -3; north <= 3; north += 3)
      highest = Math.max(highest, get_floor_height(x + east, z + north) ?? highest);
  }
  return highest;
}

/** The first place, on a spiral out from the lifepod, that `viewFrom` likes. */
export function searchOutward(what: string, viewFrom: (x: number, z: number) => View | undefined): View {
  for (let i = 1; i < 20000; i++) {
    const radius = 18 * Math.sqrt(i);
    const view = viewFrom(
      Math.round(radius * Math.cos(i * GOLDEN_ANGLE)),
      Math.round(radius * Math.sin(i * GOLDEN_ANGLE)),
    );
    if (view !== undefined) return view;
  }
  error(`This seed has no ${what}`);
}

function isDeepInside(biome: string, x: number, z: number): boolean {
  for (let i = 0; i < 12; i++) {
    const pos = {
      x: x + i * 4 * Math.cos(i * GOLDEN_ANGLE),
      y: 0,
      z: z + 10 + i * 4 * Math.sin(i * GOLDEN_ANGLE),
    };
    if (get_biome_at(pos) !== biome) return false;
  }
  return true;
}

/** Looks north over open ground, well inside a biome and at least `depth` down. */
export function overBiome(biome: string, height: number = 5, depth: number = 6): View {
  return searchOutward(biome, (x, z) => {
    if (!isDeepInside(biome, x, z)) return undefined;
    const y = groundNear(x, z) + height;
    const isOpen =
      groundNear(x, z + 7) < y - 2 && groundNear(x, z + 14) < y - 1 && groundNear(x, z + 24) > y - 12;
    return isOpen && y < -depth ? { at: { x, y, z }, look: { x, y: y - 3, z: z + 24 } } : undefined;
  });
}

/** Across the first hall of a cavern biome, from a place given from the middle of its floor. */
export function inHall(biome: string, from: Position = { x: 3, y: 7, z: -14 }): View {
  const floor = locate(biome)!;
  return { at: vector.add(floor, from), look: vector.offset(floor, 0, 8, 10) };
}

/** The ruins stand in the middle of the hall, and the fossils round them. */
function pastTheRuins(): View {
  const floor = locate("sub_core:deep_cavern")!;
  return { at: vector.offset(floor, 9, 8, -5), look: vector.offset(floor, 39, 8, -5) };
}

/** Level, because the bulbs float well above the floor. */
function amongTheBulbs(): View {
  const { at, look } = overBiome("sub_core:grand_reef", 8);
  return { at: vector.offset(at, 0, 0, 14), look: { x: look.x - 3, y: at.y, z: look.z + 14 } };
}

function offTheIsland(): View {
  const { x, z } = currentSurvey().terrain.landform.summit;
  let out = 20;
  while (get_floor_height(x, z - out)! >= 0) out++;
  return { at: { x, y: 9, z: z - out - 16 }, look: { x, y: 10, z } };
}

function aboveTheMouth(): View {
  const mouth = locate("sub_core:glowing_cavern_mouth")!;
  return { at: vector.offset(mouth, 0, 24, -22), look: vector.offset(mouth, 0, -6, 0) };
}

/** From the first side on which the water between the camera and the lifepod is open. */
function underThePod(): View {
  const look = { x: -2, y: -9, z: 0 };
  for (let turn = 0; turn < 40; turn++) {
    const [east, north] = [
      Math.cos(turn * GOLDEN_ANGLE - Math.PI / 4),
      Math.sin(turn * GOLDEN_ANGLE - Math.PI / 4),
    ];
    const at = { x: Math.round(23 * east), y: -9, z: Math.round(23 * north) };
    if ([23, 18, 13].every((away) => get_floor_height(away * east, away * north)! < -11)) return { at, look };
  }
  return { at: { x: 0, y: -3, z: -14 }, look };
}

/** Looks along the wall where the floor ends. */
function atTheEdge(): View {
  let x = 0;
  while (get_biome_at({ x, y: 0, z: 0 }) !== "sub_core:void") x += 4;
  while (get_floor_height(x, 0) === undefined || get_floor_height(x - 6, 0)! - get_floor_height(x, 0)! > 4)
    x -= 2;
  const y = groundNear(x, 0);
  return { at: { x: x + 22, y: y + 4, z: -14 }, look: { x, y: y - 6, z: 14 } };
}

export const oceanScenes: Scene[] = [
  {
    name: "reef",
    description: "The reef under Lifepod 5",
    view: underThePod,
  },
  {
    name: "shallows",
    description: "The Safe Shallows",
    view: () => overBiome("sub_core:shallows"),
    reframe: toward(REEF_GIANTS),
    setUp: stageReefLife,
  },
  {
    name: "forest",
    description: "The Kelp Forest",
    view: () => overBiome("sub_core:forest", 8),
    setUp: (stage) =>
      stagePassersBy(stage, [
        ["stalker", 1, -3, 1.5, 8, -2],
        ["hoopfish", 4, 3.5, 0.5, 6, 1.8],
      ]),
  },
  {
    name: "deep-forest",
    description: "The Deep Kelp Forest",
    view: () => overBiome("sub_core:deep_forest", 7),
  },
  {
    name: "grassland",
    description: "The Grassy Plateaus",
    view: () => overBiome("sub_core:grassland", 9),
    reframe: toward({ pagoda_tree: 15, sun_plume: 8 }),
    setUp: (stage) => stagePassersBy(stage, [["reefback", 1, -14, 15, 38, -2]]),
  },
  {
    name: "deep-grassland",
    description: "The Deep Plateaus",
    view: () => overBiome("sub_core:deep_grassland"),
  },
  {
    name: "mountains",
    description: "The flanks of the mountains",
    view: () => overBiome("sub_core:mountains", 7, 70),
    reframe: toward({ stalked_star: 9 }),
    setUp: (stage) => stagePassersBy(stage, [["skiff", 4, -3, 1.5, 6, -1.8]]),
  },
  { name: "island", description: "The island", time: 0.4, view: offTheIsland },
  { name: "cavern-mouth", description: "The way into the glowing caverns", view: aboveTheMouth },
  {
    name: "glowing-caverns",
    description: "The glowing caverns",
    view: () => inHall("sub_core:glowing_caverns", { x: 0, y: 10, z: -32 }),
    reframe: toward({ broad_lampcap: 18, tall_lampcap: 15, bell_lampcap: 8 }),
  },
  { name: "grand-reef", description: "The Grand Reef", view: amongTheBulbs },
  {
    name: "deep-cavern",
    description: "The deep cavern",
    view: pastTheRuins,
  },
  {
    name: "void",
    description: "The edge of the Void",
    view: atTheEdge,
    setUp: (stage) => stagePassersBy(stage, [["ghost", 1, 13, 2, 24, 2.2]]),
  },
];
