import { register_creature } from "../creatures/register";
import { flee, roam, school } from "../instincts/index";
import { S } from "../text";
import { FOREST, GRASSLAND, SHALLOWS } from "./habitats";

const family = S("Grazers");

register_creature("sub_mobs:rabbitray", {
  title: S("Rabbit ray"),
  family,
  scan: S(
    "The ears are not ears: they feel the water shiver when something large moves in it. It grazes on acid mushrooms and keeps the acid, so nothing eats it. Neither should you.",
  ),
  scale: 1.3,
  size: { x: 1.8, y: 0.35, z: 1.15 },
  hp: 10,
  speed: 1.3,
  sprint: 3,
  turn: 1.8,
  glow: 5,
  voice: { call: "sub_mobs_rabbitray" },
  instincts: [flee(2.5), school(2.2), roam(14)],
  habitats: [{ biomes: [SHALLOWS, FOREST], stock: 6, count: 1, count_max: 3, dist: 36, above_floor: [2, 8] }],
});

register_creature("sub_mobs:skyray", {
  title: S("Skyray"),
  family,
  scan: S(
    "A ray that left the water and has not come back. It sleeps on the wing and drinks from rain.\n\nIt must lay its eggs somewhere dry.",
  ),
  size: { x: 1.6, y: 0.3, z: 0.9 },
  hp: 6,
  speed: 4,
  turn: 1.1,
  flies: true,
  voice: { call: "sub_mobs_skyray", range: 40, every: 20 },
  instincts: [school(3), roam(26, 3)],
  habitats: [{ nodes: ["air"], stock: 5, count: 2, count_max: 3, dist: 44, height_min: 11, height_max: 20 }],
});

register_creature("sub_mobs:reefback", {
  title: S("Reefback"),
  family,
  scan: S(
    "It lives so long and moves so slowly that a reef has settled on its shell. It feeds on what is too small to see, and has no enemy.\n\nThe call carries for kilometres. Somewhere, another always answers.",
  ),
  size: { x: 14, y: 9, z: 26 },
  hp: 4000,
  speed: 1,
  turn: 0.14,
  pace: 0.2,
  level: true,
  glow: 4,
  view_range: 40,
  voice: { call: "sub_mobs_reefback", range: 160, every: 28 },
  instincts: [roam(70, 4)],
  habitats: [
    {
      biomes: [GRASSLAND],
      stock: 1.4,
      chance: 0.1,
      dist: 80,
      dist_min: 40,
      above_floor: [22, 38],
      height_max: -18,
    },
  ],
});

register_creature("sub_mobs:reefback_baby", {
  title: S("Young reefback"),
  family,
  scan: S(
    "Its shell is still soft, and the first corals are only now taking hold. It keeps in the lee of an adult for some forty years, and asks the same question the whole time.",
  ),
  size: { x: 4, y: 2.4, z: 7 },
  hp: 300,
  speed: 1.2,
  turn: 0.5,
  pace: 0.45,
  level: true,
  glow: 4,
  view_range: 24,
  voice: { call: "sub_mobs_reefback_baby", range: 60 },
  instincts: [flee(0), school(18, "sub_mobs:reefback"), roam(36, 4)],
  habitats: [
    {
      biomes: [GRASSLAND],
      stock: 2,
      chance: 0.1,
      count_max: 2,
      dist: 70,
      dist_min: 20,
      above_floor: [14, 30],
      height_max: -10,
    },
  ],
});

// Old worlds hold the plants on a reefback's shell as entities. Here they are part of its model.
core.register_entity("sub_mobs:reefback_flora", {
  initial_properties: { is_visible: false, static_save: false },
  on_activate() {
    this.object.remove();
  },
});
