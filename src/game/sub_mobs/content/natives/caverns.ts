import { register_creature } from "../../creatures/register";
import { flee, hunt, lurk, roam, school } from "../../instincts/index";
import { S } from "../../text";
import { GLOWING_CAVERNS, inOpenWater } from "../habitats";

register_creature("sub_mobs:sporemoth", {
  title: S("Sporemoth"),
  family: S("Grazers"),
  scan: S(
    "It sips at the gills of one mushroom and dusts the next with spores. Every hall down here was planted by these wings. There is nothing on it to eat.\n\nThe old ones have learned to keep off the floor, and away from any clump of four small caps.",
  ),
  scale: 1.4,
  size: { x: 1.3, y: 0.6, z: 1.1 },
  hp: 3,
  speed: 1,
  sprint: 3,
  pace: 1.4,
  glow: 13,
  voice: { call: "sub_mobs_sporemoth", range: 12, every: 40 },
  instincts: [flee(2.5), school(2), roam(10, 4)],
  habitats: [inOpenWater([GLOWING_CAVERNS], 16, 2, 4)],
});

register_creature("sub_mobs:falsecap", {
  title: S("Falsecap"),
  family: S("Hunters"),
  scan: S(
    "The four mushrooms are fin rays. The rest lies under the floor with its mouth ajar, making a noise like dripping water, until something comes to graze.\n\nNothing drips under the sea. It strikes once, and not far: if a mushroom has eyes at its foot, go round.",
  ),
  size: { x: 2.2, y: 1.7, z: 3.6 },
  hp: 90,
  speed: 1.3,
  sprint: 6.5,
  turn: 2,
  glow: 9,
  burrows: true,
  carnivore: true,
  attack: { range: 1.2, full_punch_interval: 2, damage_groups: { normal: 7 } },
  voice: { call: "sub_mobs_falsecap", warn: "sub_mobs_falsecap_warn", range: 24, every: 14 },
  instincts: [
    lurk({ range: 7, warning: 0.6, bites: 1, patience: 5 }),
    hunt({ range: 3, bites: 1, patience: 5 }),
    roam(10, 1),
  ],
  habitats: [
    { biomes: [GLOWING_CAVERNS], stock: 3, chance: 0.2, dist: 34, dist_min: 16, above_floor: [0.6, 1.5] },
  ],
});
