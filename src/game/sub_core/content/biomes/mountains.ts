import { S } from "../../text";
import { register_water } from "../../water/registry";
import { register_biome } from "../../world/registry/biomes";

import { SEA } from "../waters";

const biome = "sub_core:mountains";
const water = "sub_core:mountains_water";

register_water(water, {
  ...SEA,
  description: S("Mountains water"),
  glow: 0,
  fog: { fog_color: "#2a7fc0", fog_distance: 100, fog_start: 0.1 },
});

register_biome(biome, {
  name: S("Mountains"),
  map_color: "#b9c2d0",
  zone: "mountains",
  node_top: "sub_core:stone",
  node_stone: "sub_core:stone",
  node_water: water,
  height_point: -120,
  cave_level: -4,
});
