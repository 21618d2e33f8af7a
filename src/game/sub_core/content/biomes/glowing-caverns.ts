import { S } from "../../text";
import { register_water } from "../../water/registry";
import { register_biome } from "../../world/registry/biomes";
import { register_carver } from "../../world/registry/places";
import { SEA } from "../waters";

const biome = "sub_core:glowing_caverns";
const water = "sub_core:glowing_caverns_water";

register_water(water, {
  ...SEA,
  description: S("Glowing Caverns water"),
  glow: 0.5,
  fog: { fog_color: "#3a1a66", fog_distance: 70, fog_start: 0.1 },
});

register_biome(biome, {
  name: S("Glowing Caverns"),
  map_color: "#f0b0ff",
  zone: "carved",
  node_top: "sub_core:stone",
  node_stone: "sub_core:stone",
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
