import { S } from "../../text";
import { register_water } from "../../water/registry";
import { register_biome } from "../../world/registry/biomes";
import { register_carver } from "../../world/registry/places";
import { register_schem } from "../../world/registry/decorations";
import { MODEL_TURNS, SPRITE_TURNS } from "../nodes/kinds";
import { registerDeepCavernNodes } from "../nodes/deep-cavern";
import { fallenSpine, ribcage, skull } from "../structures/bones";
import { brinePool } from "../structures/brine-pool";
import { stalactite, strandOf } from "../structures/hanging";
import { FOOTING } from "../structures/reef";
import { SEA } from "../waters";
import { patches, plant, variants } from "./planting";

const biome = "sub_core:deep_cavern";
const water = "sub_core:deep_cavern_water";

register_water(water, {
  ...SEA,
  description: S("Deep Cavern water"),
  glow: 1,
  sound: "sub_core_bed_deep_cavern",
  cave_sound: "sub_core_bed_deep_cavern",
  fog: { fog_color: "#183c2a", fog_distance: 90, fog_start: 0.2 },
});
registerDeepCavernNodes(water);

register_biome(biome, {
  name: S("The Deep Cavern"),
  map_color: "#b8f070",
  zone: "carved",
  node_top: "sub_core:bone_silt",
  node_stone: "sub_core:etched_rock",
  node_water: water,
  height_point: -620,
  cave_level: -4,
});

register_carver("sub_core:deep_cavern_mouth", {
  count: 2,
  biomes: ["sub_core:grand_reef"],
  y_min: -420,
  distance_min: 900,
  distance_max: 2200,
  apart: 900,
  biome,
  halls: 3,
  hall_radius: 60,
  hall_height: 44,
  hall_y_min: -690,
  hall_y_max: -560,
  tunnel_radius: 10,
});

const SHORE = { place_on: ["sub_core:salt_crust"] };
const SILT = { place_on: ["sub_core:bone_silt"] };

// One noise at two levels, so that the crust rings each seep.
plant(biome, { type: "surface", noise: patches(83, 12, -0.62) }, ["brine", 1]);
plant(biome, { type: "surface", noise: patches(83, 12, -0.48) }, ["salt_crust", 1]);

plant(biome, { ...MODEL_TURNS, ...SHORE }, ["nickel_outcrop", 0.03]);
plant(biome, { ...SPRITE_TURNS, ...SHORE }, ["brine_lily", 0.08]);
plant(biome, { ...MODEL_TURNS, ...SILT }, ["corpse_candle", 0.014], ["remains", 0.004]);
plant(biome, { ...SPRITE_TURNS, ...SILT }, ["wraith_bush", 0.012], ["ghost_weed", 0.035]);

const MOSS = "sub_core:shroud_moss";
const standing = { biome, offset_y: -FOOTING, keep_terrain: true };
const hanging = { biome, type: "bottom", keep_terrain: true } as const;

register_schem({ ...standing, schem: variants(6, (seed) => brinePool(seed, 4 + seed)), fill_ratio: 0.0008 });
register_schem({
  ...standing,
  schem: [ribcage, skull, fallenSpine].flatMap((fossil) => variants(4, (seed) => fossil(seed))),
  fill_ratio: 0.00042,
});
register_schem({
  ...hanging,
  schem: variants(6, (seed) => stalactite(seed, "sub_core:etched_rock", MOSS)),
  offset_y: FOOTING,
  fill_ratio: 0.002,
});
register_schem({ ...hanging, schem: variants(6, (length) => strandOf(MOSS, length + 1)), fill_ratio: 0.012 });
