import { S } from "../../text";
import { register_biome } from "../../world/registry/biomes";
import { register_schem } from "../../world/registry/decorations";
import { MODEL_TURNS, SPRITE_TURNS } from "../nodes/kinds";
import { FOOTING, pillar } from "../structures/reef";
import { GRASSLAND_WATER } from "../waters";
import { patches, plant, plantGiants, variants } from "./planting";

const biome = "sub_core:grassland";

register_biome(biome, {
  name: S("Grassy Plateaus"),
  map_color: "#ee8566",
  node_top: "sub_core:pale_sand",
  node_stone: "sub_core:stone",
  node_water: GRASSLAND_WATER,
  heat_point: 50,
  height_point: -100,
  cave_level: -4,
});

const TURF = { ...SPRITE_TURNS, place_on: ["sub_core:red_turf"] };

plant(biome, { type: "surface", noise: patches(31, 26, 0.12) }, ["red_turf", 1]);
plant(
  biome,
  { type: "underground" },
  ["limestone_outcrop_stone_spawner", 0.006],
  ["sandstone_outcrop_stone_spawner", 0.014],
);

plant(biome, TURF, ["blood_grass", 0.6], ["pink_blood_grass", 0.1], ["blood_reed", 0.035]);
plant(
  biome,
  SPRITE_TURNS,
  ["pink_blood_grass", 0.07],
  ["redwort", 0.008],
  ["furled_papyrus", 0.008],
  ["violet_beau", 0.006],
  ["veined_nettle", 0.004],
);
plant(
  biome,
  { ...SPRITE_TURNS, in_cave: true },
  ["rouge_cradle", 0.006],
  ["regress_shell", 0.004],
  ["sea_lantern", 0.0015],
);
plant(
  biome,
  { ...MODEL_TURNS, noise: patches(32, 14, -0.6) },
  ["barrel_sponge", 0.04],
  ["bubble_coral", 0.02],
);
plant(biome, { max_param2: 3, in_cave: true }, ["sandstone_outcrop", 0.003], ["quartz_outcrop", 0.002]);
plant(biome, { max_param2: 3 }, ["salvage1", 0.0015], ["salt_outcrop", 0.003]);

const overgrowth = {
  share: 0.6,
  sprites: ["sub_core:blood_reed", "sub_core:redwort", "sub_core:rouge_cradle"],
  models: [],
};

register_schem({
  biome,
  schem: variants(6, (seed) => pillar(seed, "sub_core:stone", "sub_core:red_turf", overgrowth)),
  fill_ratio: 0.0004,
  offset_y: -FOOTING,
  keep_terrain: true,
});

plantGiants(biome, {}, ["sun_plume", 0.0014, 8]);
plantGiants(biome, { noise: patches(33, 60, 0.1) }, ["pagoda_tree", 0.0015, 17]);
