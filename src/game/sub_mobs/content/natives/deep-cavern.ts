import { register_creature } from "../../creatures/register";
import { flee, herd, hunt, prey, roam } from "../../instincts/index";
import { S } from "../../text";
import { DEEP_CAVERN, overFloor } from "../habitats";
import { smallFish } from "../small-fish";

smallFish(
  "wickling",
  { food: 40, water: 4 },
  {
    title: S("Wickling"),
    scan: S(
      "The flame is cold: a crest of bacteria, fed on the fat that it picks from old bones. Wherever something large has died, they gather and stand round it, upright and alight.\n\nIt is not mourning, it is lunch. So is the wickling, and a rich one.",
    ),
    scale: 1.3,
    size: { x: 0.45, y: 1.3, z: 0.6 },
    speed: 0.6,
    sprint: 2.2,
    level: true,
    glow: 14,
    instincts: [flee(2), herd(4)],
    habitats: [overFloor([DEEP_CAVERN], 14, 3, 5)],
  },
);

register_creature("sub_mobs:sexton", {
  title: S("Sexton"),
  family: S("Hunters"),
  scan: S(
    "None of those bones grew on it. A soft, shining worm threads itself through a dead animal's spine, puts on the skull, and goes about burying the rest for later.\n\nThe tolling is its head against the inside of the skull. Two bites satisfy it that you are not dead yet.",
  ),
  size: { x: 2.4, y: 1.8, z: 10 },
  hp: 400,
  speed: 2.2,
  sprint: 6,
  turn: 1.2,
  pace: 0.7,
  view_range: 22,
  glow: 11,
  carnivore: true,
  attack: { range: 1.8, full_punch_interval: 2.5, damage_groups: { normal: 7 } },
  voice: { call: "sub_mobs_sexton", warn: "sub_mobs_sexton_warn", range: 90, every: 20 },
  instincts: [hunt({ range: 16, warning: 2.5, rest: 35 }), prey(50), roam(26, 4)],
  habitats: [
    { biomes: [DEEP_CAVERN], stock: 1.4, chance: 0.1, dist: 48, dist_min: 28, above_floor: [4, 12] },
  ],
});
