import { S } from "../../text";
import { register_water } from "../../water/registry";
import { register_biome } from "../../world/registry/biomes";
import { register_carver } from "../../world/registry/places";
import { register_schem } from "../../world/registry/decorations";
import { MODEL_TURNS, SPRITE_TURNS } from "../nodes/kinds";
import { registerCavernNodes } from "../nodes/glowing-caverns";
import { stalactite, strandOf } from "../structures/hanging";
import { lampcap } from "../structures/lampcap";
import { FOOTING } from "../structures/reef";
import { SEA } from "../waters";
import { patches, plant, variants } from "./planting";

const biome = "sub_core:glowing_caverns";
const water = "sub_core:glowing_caverns_water";

register_water(water, {
  ...SEA,
  description: S("Cavern water"),
  glow: 1,
  sound: "sub_core_bed_glowing_caverns",
  cave_sound: "sub_core_bed_glowing_caverns",
  fog: { fog_color: "#3c1870", fog_distance: 80, fog_start: 0.15 },
});
registerCavernNodes(water);

register_biome(biome, {
  name: S("Glowing Caverns"),
  map_color: "#f0b0ff",
  zone: "carved",
  node_top: "sub_core:mycelium",
  node_stone: "sub_core:flowstone",
  node_water: water,
  height_point: -220,
  cave_level: -4,
});

register_carver("sub_core:glowing_cavern_mouth", {
  count: 5,
  biomes: ["sub_core:grassland"],
  y_min: -160,
  distance_min: 350,
  distance_max: 1300,
  apart: 400,
  biome,
  halls: 3,
  hall_radius: 46,
  hall_height: 36,
  hall_y_min: -280,
  hall_y_max: -215,
  tunnel_radius: 8,
});

plant(biome, MODEL_TURNS, ["magnetite_outcrop", 0.005], ["young_lampcap", 0.016], ["puffball", 0.01]);
plant(biome, { ...SPRITE_TURNS, noise: patches(61, 12, -0.3) }, ["fairy_bells", 0.16]);
plant(biome, SPRITE_TURNS, ["crozier", 0.016], ["fairy_bells", 0.008], ["spark_moss", 0.08]);

const THREAD = "sub_core:glow_thread";
const standing = { biome, offset_y: -FOOTING, keep_terrain: true };
const hanging = { biome, type: "bottom", keep_terrain: true } as const;

register_schem({
  ...standing,
  schem: variants(6, (seed) => lampcap(seed, seed <= 3 ? "broad_lampcap" : "tall_lampcap")),
  fill_ratio: 0.0011,
});
register_schem({
  ...standing,
  schem: variants(4, (seed) => lampcap(seed, "bell_lampcap")),
  fill_ratio: 0.0013,
});
register_schem({
  ...hanging,
  schem: variants(6, (seed) => stalactite(seed, "sub_core:flowstone", THREAD)),
  offset_y: FOOTING,
  fill_ratio: 0.002,
});
register_schem({
  ...hanging,
  schem: variants(7, (length) => strandOf(THREAD, length + 1)),
  fill_ratio: 0.03,
});
