import { S } from "../../text";
import { register_water } from "../../water/registry";
import { register_biome } from "../../world/registry/biomes";

import { SEA } from "../waters";

const biome = "sub_core:grand_reef";
const water = "sub_core:grand_reef_water";

register_water(water, {
  ...SEA,
  description: S("Grand Reef water"),
  glow: 0.4,
  fog: { fog_color: "#10307a", fog_distance: 90, fog_start: 0.1 },
});

register_biome(biome, {
  name: S("Grand Reef"),
  map_color: "#48b8ff",

  node_top: "sub_core:pale_sand",
  node_stone: "sub_core:stone",
  node_water: water,
  height_point: -345,
  cave_level: -4,
});
