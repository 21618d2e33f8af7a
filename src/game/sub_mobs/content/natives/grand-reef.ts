import { register_creature } from "../../creatures/register";
import { flee, lure, roam } from "../../instincts/index";
import { S } from "../../text";
import { GRAND_REEF, overFloor } from "../habitats";
import { smallFish } from "../small-fish";

smallFish(
  "glimwhorl",
  { food: 32, water: 8, raw: [10, -3, 10] },
  {
    title: S("Glimwhorl"),
    scan: S(
      "Each year it builds a new room, moves in, and leaves a light on in the old one. The empty rooms are full of gas, which is how it hangs so still.\n\nCook it for a meal, or crack it raw for a breath of very old air.",
    ),
    scale: 1.5,
    size: { x: 0.4, y: 0.9, z: 1.05 },
    speed: 0.7,
    sprint: 2.4,
    level: true,
    glow: 13,
    instincts: [flee(2.5), roam(8, 4)],
    habitats: [overFloor([GRAND_REEF], 14, 1, 3)],
  },
);

register_creature("sub_mobs:chandelier", {
  title: S("Chandelier"),
  family: S("Hunters"),
  scan: S(
    "Six lamps, six eyes, and no front to creep up behind. In a place this dark everything swims toward a light, and it has only to keep the sting ready.\n\nYou are not an exception. When you hear the chimes quicken, look away.",
  ),
  size: { x: 4, y: 5, z: 4.4 },
  hp: 50,
  speed: 0.6,
  sprint: 1.6,
  turn: 1.2,
  pace: 0.5,
  view_range: 12,
  level: true,
  glow: 14,
  attack: { range: 1.6, full_punch_interval: 3, damage_groups: { normal: 6 } },
  voice: { call: "sub_mobs_chandelier", warn: "sub_mobs_chandelier_warn", range: 48, every: 22 },
  instincts: [flee(0), lure(), roam(14, 5)],
  habitats: [{ biomes: [GRAND_REEF], stock: 3, chance: 0.1, dist: 52, dist_min: 22, above_floor: [7, 22] }],
});
