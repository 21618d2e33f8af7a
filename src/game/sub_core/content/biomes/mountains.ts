import { S } from "../../text";
import { register_biome } from "../../world/registry/biomes";
import { register_schem } from "../../world/registry/decorations";
import { MOUNTAINS_WATER } from "../mountains-water";
import "../nodes/island";
import { MODEL_TURNS, SPRITE_TURNS } from "../nodes/kinds";
import "../nodes/mountains";
import { basaltColumns, DEEP_FOOTING } from "../structures/basalt";
import { lanternTree, parasolPalm, ROOTS } from "../structures/trees";
import { patches, plant, plantGiants, variants } from "./planting";

const biome = "sub_core:mountains";

register_biome(biome, {
  name: S("Mountains"),
  map_color: "#b9c2d0",
  zone: "mountains",
  node_top: "sub_core:scree",
  node_ridge: "sub_core:columnar_basalt",
  node_stone: "sub_core:columnar_basalt",
  node_water: MOUNTAINS_WATER,
  height_point: -120,
  cave_level: -4,
});

// The island.
const TURF = { place_on: ["sub_core:island_turf"] };
const BEACH = { place_on: ["sub_core:beach_sand"], y_min: 2 };

plant(biome, { type: "surface", y_min: 4 }, ["island_turf", 1]);
plant(biome, { type: "surface", y_min: 3, y_max: 3, noise: patches(71, 7, 0) }, ["island_turf", 1]);
plant(biome, { type: "surface", y_min: 0, y_max: 3 }, ["beach_sand", 1]);
plant(biome, { type: "surface", y_min: -7, y_max: -1 }, ["sand", 1]);
plant(biome, { ...SPRITE_TURNS, ...TURF }, ["tuft_grass", 0.3], ["coil_fern", 0.05], ["torch_flower", 0.05]);
plant(biome, { ...SPRITE_TURNS, ...BEACH }, ["dune_spike", 0.07]);

const ferns = { share: 0.3, sprites: ["sub_core:coil_fern", "sub_core:tuft_grass"], models: [] };
const palms = variants(5, (seed) => parasolPalm(seed));

register_schem({ biome, ...BEACH, schem: palms, fill_ratio: 0.008 });
register_schem({ biome, ...TURF, schem: palms, fill_ratio: 0.008, y_max: 14 });
register_schem({
  biome,
  ...TURF,
  schem: variants(6, (seed) => lanternTree(seed)),
  fill_ratio: 0.0055,
  y_min: 7,
  offset_y: -ROOTS,
  keep_terrain: true,
});

register_schem({
  biome,
  ...TURF,
  schem: variants(3, (seed) => basaltColumns(seed, 3, 3 + 3 * seed, "sub_core:island_turf", ferns)),
  fill_ratio: 0.0012,
  offset_y: -DEEP_FOOTING,
  keep_terrain: true,
});

// The flanks.
const SUNK = { y_max: -8 };
const RIME = { place_on: ["sub_core:rime_crust"] };

plant(biome, { type: "surface", ...SUNK, noise: patches(72, 9, 0.05) }, ["rime_crust", 1]);
plant(biome, { type: "underground", y_max: -30 }, ["lithium_outcrop_spawner", 0.006]);
plant(
  biome,
  { ...SPRITE_TURNS, ...RIME },
  ["silver_sedge", 0.2],
  ["frost_plume", 0.07],
  ["star_lily", 0.05],
  ["pearl_whip", 0.03],
);
plant(biome, { ...MODEL_TURNS, ...RIME }, ["glass_vase", 0.025]);
plant(biome, { ...SPRITE_TURNS, y_max: -3 }, ["silver_sedge", 0.04], ["star_lily", 0.006]);
plant(biome, { ...SPRITE_TURNS, ...SUNK, in_cave: true }, ["pearl_whip", 0.006]);
plant(biome, { max_param2: 3, y_max: -30, in_cave: true }, ["lithium_outcrop", 0.003]);

const overgrowth = {
  share: 0.16,
  sprites: ["silver_sedge", "frost_plume", "star_lily", "pearl_whip"].map((name) => `sub_core:${name}`),
  models: ["sub_core:glass_vase"],
};
const formation = { biome, offset_y: -DEEP_FOOTING, keep_terrain: true };

register_schem({
  ...formation,
  schem: variants(4, (seed) => basaltColumns(seed, 5, 7 + 2 * seed, "sub_core:rime_crust", overgrowth)),
  fill_ratio: 0.0009,
  y_max: -20,
});
register_schem({
  ...formation,
  schem: variants(4, (seed) => basaltColumns(seed, 4, 22 + 5 * seed, "sub_core:rime_crust", overgrowth)),
  fill_ratio: 0.001,
  y_max: -50,
});

plantGiants(biome, {}, ["stalked_star", 0.004, 14]);
