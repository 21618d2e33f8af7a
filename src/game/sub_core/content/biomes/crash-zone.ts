import { S } from "../../text";
import { register_biome } from "../../world/registry/biomes";
import { register_schem } from "../../world/registry/decorations";
import { CRASH_ZONE_WATER } from "../crash-zone-water";
import "../nodes/crash-zone";
import { LIFT } from "../nodes/giants";
import { MODEL_TURNS, SPRITE_TURNS } from "../nodes/kinds";
import { BURIED, glassCrater } from "../structures/wreckage";
import { patches, plant, plantGiants, variants } from "./planting";

const biome = "sub_core:crash_zone";

register_biome(biome, {
  name: S("Crash Zone"),
  map_color: "#d2a858",
  zone: "crash",
  node_top: "sub_core:scorched_sand",
  node_stone: "sub_core:clinker",
  node_water: CRASH_ZONE_WATER,
  height_point: -70,
  cave_level: -4,
});

const SAND = { place_on: ["sub_core:scorched_sand"] };
const GLASS = { place_on: ["sub_core:blast_glass"] };

plant(biome, { type: "surface", noise: patches(61, 15, -0.5) }, ["blast_glass", 1]);
plant(biome, { ...MODEL_TURNS, ...GLASS }, ["glass_splash", 0.06], ["hull_alloy_scrap", 0.01]);

// Life keeps to thickets, with bare sand between.
plant(
  biome,
  { ...SPRITE_TURNS, ...SAND, noise: patches(62, 8, -0.2) },
  ["cinder_grass", 0.3],
  ["tatter_kelp", 0.06],
  ["rust_thistle", 0.06],
  ["blister_weed", 0.05],
);
plant(
  biome,
  { ...SPRITE_TURNS, ...SAND },
  ["cinder_grass", 0.012],
  ["bone_coral", 0.008],
  ["blister_weed", 0.008],
);
plant(biome, MODEL_TURNS, ["tar_pod", 0.005], ["hull_alloy_scrap", 0.001]);
plant(biome, { max_param2: 3 }, ["salvage1", 0.004]);

const splashes = { share: 0.2, sprites: [], models: ["sub_core:glass_splash"] };

plantGiants(
  biome,
  { lift: LIFT },
  ["hull_shard", 0.0011, 15],
  ["hull_frames", 0.0005, 12],
  ["bent_truss", 0.001, 9],
);
register_schem({
  biome,
  offset_y: -BURIED,
  keep_terrain: true,
  ...GLASS,
  schem: variants(3, (seed) => glassCrater(seed, splashes)),
  fill_ratio: 0.0015,
  y_max: -10,
});

plantGiants(biome, SAND, ["blister_tree", 0.0022, 9]);
