import { S } from "../../text";
import { register_water } from "../../water/registry";
import { register_biome } from "../../world/registry/biomes";
import { register_carver } from "../../world/registry/places";
import { SEA } from "../waters";

const biome = "sub_core:deep_cavern";
const water = "sub_core:deep_cavern_water";

register_water(water, {
  ...SEA,
  description: S("The Deep Cavern water"),
  glow: 0.5,
  fog: { fog_color: "#1c4a30", fog_distance: 70, fog_start: 0.1 },
});

register_biome(biome, {
  name: S("The Deep Cavern"),
  map_color: "#b8f070",
  zone: "carved",
  node_top: "sub_core:stone",
  node_stone: "sub_core:stone",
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
