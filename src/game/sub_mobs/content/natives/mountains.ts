import { register_creature } from "../../creatures/register";
import { flee, herd, hunt, leap, roam, school } from "../../instincts/index";
import { S } from "../../text";
import { inOpenWater, MOUNTAINS, overFloor } from "../habitats";
import { smallFish } from "../small-fish";

smallFish(
  "skiff",
  { food: 26, water: 10 },
  {
    title: S("Skiff"),
    scan: S(
      "It sets its sail across the cold current that climbs the slopes, and rides from the foot of the mountain to the surf without a stroke. Then it furls, sinks, and does it again.\n\nLean, juicy, and faster than you. Come at a fleet from below.",
    ),
    size: { x: 0.5, y: 1, z: 1.25 },
    speed: 2,
    sprint: 4.6,
    glow: 5,
    instincts: [flee(3.5, true), leap(12), school(1.8), roam(14)],
    habitats: [overFloor([MOUNTAINS], 10, 3, 5), inOpenWater([MOUNTAINS], 8, 3, 5)],
  },
);

register_creature("sub_mobs:cairnback", {
  title: S("Cairnback"),
  family: S("Grazers"),
  scan: S(
    "It scrapes weed off the basalt, swallows a good deal of the basalt, and lays it down again on its back: one pillar in about twenty years. Reapers try one once.\n\nIt has no quarrel with you unless you start one, or hang about in front of the horns.",
  ),
  size: { x: 4.5, y: 2.8, z: 6 },
  hp: 300,
  speed: 1.1,
  sprint: 3.8,
  turn: 0.9,
  pace: 0.5,
  glow: 4,
  attack: { range: 1.4, full_punch_interval: 3, damage_groups: { normal: 6 } },
  voice: { call: "sub_mobs_cairnback", warn: "sub_mobs_cairnback_warn", range: 70, every: 35 },
  instincts: [hunt({ range: 3.5, warning: 2.5, bites: 1, patience: 7 }), herd(18)],
  habitats: [
    {
      biomes: [MOUNTAINS],
      stock: 3,
      chance: 0.1,
      count_max: 2,
      dist: 52,
      dist_min: 20,
      above_floor: [5, 14],
      height_max: -12,
    },
  ],
});
