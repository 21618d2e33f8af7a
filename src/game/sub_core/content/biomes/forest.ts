import { S } from "../../text";
import { register_biome, register_sub_biome } from "../../world/registry/biomes";
import { register_schem } from "../../world/registry/decorations";
import { MODEL_TURNS, SPRITE_TURNS } from "../nodes/kinds";
import { creepvine, droopingStinger } from "../structures/vines";
import { FOREST_WATER } from "../waters";
import { patches, plant, plantGiants, variants } from "./planting";

const biome = "sub_core:forest";
const deep = "sub_core:deep_forest";

register_biome(biome, {
  name: S("Kelp Forest"),
  map_color: "#58b85a",
  node_top: "sub_core:silt",
  node_ridge: "sub_core:sandstone_with_moss",
  node_stone: "sub_core:sandstone",
  node_water: FOREST_WATER,
  heat_point: 45,
  height_point: -60,
  cave_level: -4,
});

register_sub_biome(deep, biome, {
  name: S("Deep Kelp Forest"),
  map_color: "#1f8a62",
  node_stone: "sub_core:stone",
  heat_point: 40,
  height_point: -95,
});

const SANDSTONE = { type: "underground", place_on: ["sub_core:sandstone"] } as const;

plant(biome, SANDSTONE, ["limestone_outcrop_spawner", 0.01], ["sandstone_outcrop_spawner", 0.012]);
plant(
  deep,
  { type: "underground" },
  ["limestone_outcrop_stone_spawner", 0.008],
  ["sandstone_outcrop_stone_spawner", 0.016],
);

plant(biome, { ...SPRITE_TURNS, noise: patches(21, 16, 0.1) }, ["forest_grass", 0.42]);
plant(biome, { ...SPRITE_TURNS, noise: patches(22, 11, -0.35) }, ["ribbon_weed", 0.25]);
plant(
  biome,
  SPRITE_TURNS,
  ["writhing_weed", 0.012],
  ["veined_nettle", 0.01],
  ["blue_palm", 0.008],
  ["sea_lantern", 0.003],
);
plant(
  biome,
  { ...MODEL_TURNS, place_on: ["sub_core:sandstone_with_moss"] },
  ["plate_coral", 0.02],
  ["tube_sponge", 0.01],
);
plant(deep, SPRITE_TURNS, ["glow_frond", 0.008], ["violet_beau", 0.015], ["sea_whip", 0.012]);
plant(
  biome,
  { max_param2: 3, in_cave: true },
  ["sandstone_outcrop", 0.003],
  ["limestone_outcrop", 0.002],
  ["quartz_outcrop", 0.002],
);
plant(biome, { max_param2: 3 }, ["salvage1", 0.002], ["salt_outcrop", 0.002]);

const groves = patches(23, 26, 0.45);

register_schem({
  biome,
  schem: variants(12, (i) => creepvine(12 + 2 * i, i % 3 === 0)),
  fill_ratio: 0.028,
  noise: groves,
  keep_terrain: true,
});
register_schem({
  biome: deep,
  schem: variants(6, (i) => creepvine(36 + 5 * i, i % 2 === 0)),
  fill_ratio: 0.006,
  noise: groves,
  keep_terrain: true,
});
register_schem({
  biome,
  type: "bottom",
  in_cave: true,
  schem: variants(3, (i) => droopingStinger(i + 1)),
  fill_ratio: 0.025,
  keep_terrain: true,
});

plantGiants(biome, {}, ["lamp_lily", 0.0012, 5], ["organ_pipes", 0.0005, 7]);
