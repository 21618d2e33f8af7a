import { register_creature } from "../creatures/register";
import { hunt, roam } from "../instincts/index";
import { S } from "../text";
import { CRASH_ZONE, GRAND_REEF, MOUNTAINS, VOID } from "./habitats";

const family = S("Leviathans");

register_creature("sub_mobs:reaper", {
  title: S("Reaper leviathan"),
  family,
  scan: S(
    "The roar is how it sees: if you can hear it, the echo has already gone back with your shape in it. The four mandibles are for holding things the size of a small submarine.\n\nIt turns wide and cannot follow into a gap. You were very close, to get this reading.",
  ),
  size: { x: 3, y: 3.5, z: 22 },
  hp: 2000,
  speed: 4,
  sprint: 10,
  turn: 0.7,
  pace: 0.4,
  view_range: 45,
  glow: 3,
  carnivore: true,
  attack: { range: 3, full_punch_interval: 3, damage_groups: { normal: 14 } },
  voice: { call: "sub_mobs_reaper", warn: "sub_mobs_reaper_warn", range: 170, every: 16 },
  instincts: [hunt({ warning: 2.5, bites: 1, patience: 22, rest: 18 }), roam(60, 10)],
  habitats: [
    {
      biomes: [CRASH_ZONE, MOUNTAINS],
      stock: 0.6,
      chance: 0.01,
      dist: 100,
      dist_min: 80,
      above_floor: [10, 40],
      // The crash zone is this deep only far from the lifepod's reef.
      height_max: -45,
    },
  ],
});

register_creature("sub_mobs:ghost", {
  title: S("Ghost leviathan"),
  family,
  scan: S(
    "It never stops growing, and when it has outgrown the shelf it moves out over the Void. It lives on plankton. What it does to intruders is not hunger.\n\nThere is nothing out here to find. Turn back.",
  ),
  size: { x: 4, y: 4, z: 30 },
  hp: 3000,
  speed: 5,
  sprint: 12,
  turn: 0.65,
  pace: 0.4,
  view_range: 100,
  glow: 13,
  attack: { range: 4, full_punch_interval: 3, damage_groups: { normal: 16 } },
  voice: { call: "sub_mobs_ghost", warn: "sub_mobs_ghost_warn", range: 200, every: 14 },
  instincts: [hunt({ warning: 5, bites: 2, patience: 35, rest: 8 }), roam(60, 12)],
  habitats: [
    { biomes: [VOID], stock: 1.5, chance: 0.1, dist: 95, dist_min: 75, height_max: -14 },
    { biomes: [GRAND_REEF], stock: 0.6, chance: 0.003, dist: 100, dist_min: 85, above_floor: [25, 60] },
  ],
});

// It never spawns by itself.
register_creature("sub_mobs:peeper_leviathan", {
  title: S("Peeper leviathan"),
  family,
  scan: S("In every respect but one, a peeper.\n\nThe scanner suggests that you have the scanner looked at."),
  model: "sub_mobs_peeper",
  scale: 20,
  size: { x: 4, y: 9, z: 14 },
  hp: 1000,
  speed: 3,
  turn: 0.6,
  pace: 0.3,
  glow: 5,
  voice: { call: "sub_mobs_peeper", range: 80, every: 15 },
  instincts: [roam(50, 8)],
});
