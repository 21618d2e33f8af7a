import { register_creature } from "../creatures/register";
import { flee, hoard, hunt, lure, lurk, prey, roam, school } from "../instincts/index";
import { S } from "../text";
import { FOREST, GRASSLAND } from "./habitats";

const family = S("Hunters");

register_creature("sub_mobs:stalker", {
  title: S("Stalker"),
  family,
  scan: S(
    "It threads the vines after small fish, and snarls before it goes for anything larger. Two cuts with a knife will change its mind.\n\nIt hones its teeth on metal. Drop a piece of salvage and it forgets you.",
  ),
  size: { x: 0.9, y: 0.9, z: 4 },
  hp: 60,
  speed: 2,
  sprint: 5.2,
  turn: 1.8,
  view_range: 16,
  glow: 2,
  carnivore: true,
  attack: { range: 1, full_punch_interval: 1.5, damage_groups: { normal: 4 } },
  voice: { call: "sub_mobs_stalker", warn: "sub_mobs_stalker_warn", range: 40, every: 20 },
  instincts: [hoard("sub_core:salvage"), hunt({ range: 11, rest: 25 }), prey(40), roam(22)],
  habitats: [
    { biomes: [FOREST], stock: 3, chance: 0.1, dist: 48, dist_min: 22, above_floor: [3, 16], height_max: -4 },
  ],
});

register_creature("sub_mobs:sandshark", {
  title: S("Sandshark"),
  family,
  scan: S(
    "It shivers its plates until the sand closes over them, and waits with only its fin showing. The first rush is very fast. It has no patience for a second.\n\nCross the plateaus well above the floor.",
  ),
  size: { x: 1.1, y: 0.9, z: 3.5 },
  hp: 70,
  speed: 1.8,
  sprint: 6,
  turn: 1.7,
  view_range: 14,
  glow: 2,
  burrows: true,
  carnivore: true,
  attack: { range: 1, full_punch_interval: 1.5, damage_groups: { normal: 5 } },
  voice: { call: "sub_mobs_sandshark", warn: "sub_mobs_sandshark_warn", range: 32 },
  instincts: [
    lurk({ range: 8, warning: 0.8, bites: 1, patience: 8 }),
    hunt({ range: 4, bites: 1, patience: 8 }),
    prey(60),
    roam(16, 2),
  ],
  habitats: [{ biomes: [GRASSLAND], stock: 3, chance: 0.1, dist: 44, dist_min: 18, above_floor: [0.6, 2] }],
});

register_creature("sub_mobs:biter", {
  title: S("Biter"),
  family,
  scan: S(
    "A jaw with a tail. It takes one mouthful from whatever passes and darts off to swallow it.\n\nOne is a nuisance. They are seldom one.",
  ),
  scale: 1.3,
  size: { x: 0.4, y: 0.5, z: 0.9 },
  hp: 6,
  speed: 1.7,
  sprint: 4.2,
  turn: 4,
  view_range: 10,
  glow: 3,
  carnivore: true,
  attack: { range: 0.6, full_punch_interval: 2, damage_groups: { normal: 1 } },
  voice: { call: "sub_mobs_biter", range: 16 },
  instincts: [hunt({ range: 7, warning: 0.8, bites: 2, patience: 10 }), school(1.2), roam(12)],
  habitats: [
    {
      biomes: [GRASSLAND],
      stock: 5,
      chance: 0.1,
      count: 2,
      count_max: 3,
      dist: 34,
      dist_min: 16,
      above_floor: [1.5, 8],
    },
  ],
});

register_creature("sub_mobs:mesmer", {
  title: S("Mesmer"),
  family,
  scan: S(
    "The patterns on its fins move at the pace of a resting brain, and whatever watches them drifts closer without deciding to. Then the face opens.\n\nIt cannot hold you if you look away.",
  ),
  scale: 1.4,
  size: { x: 0.8, y: 0.8, z: 1.3 },
  hp: 12,
  speed: 0.8,
  sprint: 2.5,
  view_range: 10,
  glow: 12,
  attack: { range: 0.9, full_punch_interval: 3, damage_groups: { normal: 5 } },
  voice: { call: "sub_mobs_mesmer", range: 20, every: 40 },
  instincts: [flee(0), lure(), roam(8)],
  habitats: [
    {
      biomes: [FOREST, GRASSLAND],
      stock: 1,
      chance: 0.02,
      dist: 40,
      dist_min: 20,
      above_floor: [2, 6],
      height_max: -70,
    },
  ],
});
