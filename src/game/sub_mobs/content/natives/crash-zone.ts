import { register_creature } from "../../creatures/register";
import { flee, herd, hoard, hunt, roam } from "../../instincts/index";
import { S } from "../../text";
import { CRASH_ZONE, overFloor } from "../habitats";
import { smallFish } from "../small-fish";

smallFish(
  "sootwhisker",
  { food: 34, water: 2 },
  {
    title: S("Sootwhisker"),
    scan: S(
      "When the ship came down, everything that hunts by sight left the murk. This stayed: it tastes its way along with four whiskers, and has never eaten so well.\n\nIt notices you late. The flesh is smoky even before it is cooked.",
    ),
    size: { x: 0.9, y: 0.6, z: 1.1 },
    speed: 1,
    glow: 5,
    instincts: [flee(2), herd(6)],
    habitats: [{ ...overFloor([CRASH_ZONE], 14, 2, 4), above_floor: [1, 4] }],
  },
);

register_creature("sub_mobs:tinsnip", {
  title: S("Tinsnip"),
  family: S("Hunters"),
  scan: S(
    "Its shears grew to open shellfish, and turn out to work on hull plating. The stripes on its wrists are new this year: it copies what it finds, and it has found a great many hazard signs.\n\nIt only defends its patch. Drop some salvage and it has better things to do.",
  ),
  size: { x: 1.3, y: 1, z: 3.2 },
  hp: 80,
  speed: 1.2,
  sprint: 4,
  turn: 2,
  view_range: 14,
  glow: 3,
  attack: { range: 1, full_punch_interval: 1.2, damage_groups: { normal: 4 } },
  voice: { call: "sub_mobs_tinsnip", warn: "sub_mobs_tinsnip_warn", range: 32, every: 18 },
  instincts: [hoard("sub_core:salvage"), hunt({ range: 6, patience: 7 }), roam(12, 1.5)],
  // Not in the shallow end, which borders the lifepod's reef.
  habitats: [
    {
      biomes: [CRASH_ZONE],
      stock: 3,
      chance: 0.1,
      dist: 40,
      dist_min: 16,
      above_floor: [1, 3],
      height_max: -22,
    },
  ],
});
