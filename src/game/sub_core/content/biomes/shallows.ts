import { S } from "../../text";
import { register_biome } from "../../world/registry/biomes";
import { register_schem } from "../../world/registry/decorations";
import { LIFT } from "../nodes/giants";
import { MODEL_TURNS, SPRITE_TURNS } from "../nodes/kinds";
import { arch, coralTube, FOOTING } from "../structures/reef";
import { SHALLOWS_WATER } from "../waters";
import { patches, plant, plantGiants, type Traits, variants } from "./planting";

const biome = "sub_core:shallows";

register_biome(biome, {
  name: S("Safe Shallows"),
  map_color: "#38c8cc",
  node_top: "sub_core:sand",
  node_ridge: "sub_core:sandstone_with_lichen",
  node_stone: "sub_core:sandstone",
  node_water: SHALLOWS_WATER,
  heat_point: 55,
  height_point: -40,
  cave_level: -4,
});

const SAND = ["sub_core:sand", "sub_core:sand_with_lichen"];
const REEF = [
  "sub_core:sandstone_with_lichen",
  "sub_core:sandstone_with_moss",
  "sub_core:sandstone_with_scales",
];
const CAVES = { in_cave: true, not_surface: true };

plant(biome, { type: "surface", place_on: SAND, noise: patches(11, 14, -0.25) }, ["sand_with_lichen", 1]);
plant(biome, { type: "surface", place_on: REEF, noise: patches(12, 9, -0.25) }, ["sandstone_with_moss", 1]);
plant(biome, { type: "surface", place_on: REEF, noise: patches(13, 8, -0.3) }, ["sandstone_with_scales", 1]);
plant(biome, { type: "surface", place_on: REEF, noise: patches(16, 6, -0.62) }, ["coral_rose", 1]);
plant(biome, { type: "surface", place_on: REEF, noise: patches(17, 6, -0.68) }, ["coral_azure", 1]);
plant(biome, { type: "surface", place_on: REEF, noise: patches(18, 6, -0.68) }, ["coral_amber", 1]);
plant(biome, { type: "underground" }, ["table_coral_spawner", 0.035], ["limestone_outcrop_spawner", 0.014]);

// Meadows and gardens on the sand.
plant(
  biome,
  { ...SPRITE_TURNS, place_on: ["sub_core:sand_with_lichen"] },
  ["shallows_grass", 0.5],
  ["ribbon_weed", 0.04],
);
plant(
  biome,
  { ...SPRITE_TURNS, place_on: SAND },
  ["shallows_grass", 0.03],
  ["writhing_weed", 0.008],
  ["blue_palm", 0.006],
  ["veined_nettle", 0.006],
);
plant(biome, { ...MODEL_TURNS, noise: patches(14, 10, -0.62) }, ["acidshroom1", 0.09], ["acidshroom2", 0.09]);
plant(biome, { ...MODEL_TURNS, noise: patches(14, 10, -0.62) }, ["acidshroom3", 0.09], ["acidshroom4", 0.09]);
plant(
  biome,
  { ...SPRITE_TURNS, noise: patches(15, 12, -0.4) },
  ["staghorn", 0.1],
  ["sea_whip", 0.05],
  ["glow_frond", 0.02],
);

// The reef rock is crowded.
plant(
  biome,
  { ...SPRITE_TURNS, place_on: REEF },
  ["sea_fan", 0.045],
  ["staghorn", 0.04],
  ["sea_whip", 0.03],
  ["shallows_grass", 0.08],
  ["sea_lantern", 0.014],
  ["glow_frond", 0.016],
);
// A model costs the client as much as fifty sprites, and each kind in a map block a draw call, so these keep to stands.
const stands = (seed: number): Traits => ({ ...MODEL_TURNS, place_on: REEF, noise: patches(seed, 22, -0.3) });

plant(biome, stands(41), ["tube_sponge", 0.04], ["bubble_coral", 0.012]);
plant(biome, stands(42), ["plate_coral", 0.035]);
plant(biome, stands(43), ["barrel_sponge", 0.018], ["anemone", 0.02]);

plant(biome, { ...SPRITE_TURNS, ...CAVES }, ["glow_frond", 0.004], ["regress_shell", 0.006]);
plant(biome, { ...MODEL_TURNS, in_cave: true }, ["brain_coral", 0.0012]);
plant(biome, { max_param2: 3, in_cave: true }, ["limestone_outcrop", 0.004], ["quartz_outcrop", 0.0025]);
plant(biome, { max_param2: 3, ...CAVES }, ["quartz_outcrop", 0.012], ["sandstone_outcrop", 0.004]);
plant(biome, { max_param2: 3, place_on: SAND }, ["salvage1", 0.0012], ["salt_outcrop", 0.0012]);

const overgrowth = {
  share: 0.42,
  sprites: ["sea_fan", "sea_fan", "staghorn", "sea_whip", "shallows_grass", "glow_frond"].map(
    (name) => `sub_core:${name}`,
  ),
  models: ["tube_sponge", "plate_coral", "anemone"].map((name) => `sub_core:${name}`),
};
const formation = { biome, offset_y: -FOOTING, keep_terrain: true };

plantGiants(
  biome,
  {},
  ["maze_dome", 0.0009, 3],
  ["honeycomb_knoll", 0.0008, 3],
  ["rose_whorl", 0.001, 3],
  ["organ_pipes", 0.0011, 7],
  ["lamp_lily", 0.0012, 5],
);
plantGiants(
  biome,
  { lift: LIFT },
  ["parasol_coral", 0.0011, 6],
  ["lace_fan", 0.0012, 6],
  ["elkhorn", 0.0007, 5],
);
register_schem({
  ...formation,
  schem: variants(6, (seed) => coralTube(seed, { ...overgrowth, share: 0.12 })),
  fill_ratio: 0.00025,
  place_on: SAND,
  y_max: -17,
});
register_schem({
  ...formation,
  schem: variants(6, (seed) => arch(seed, "sub_core:sandstone", REEF[seed % REEF.length]!, overgrowth)),
  fill_ratio: 0.00022,
  place_on: SAND,
  y_max: -18,
});
