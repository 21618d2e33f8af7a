import { S } from "../../text";
import { register_water } from "../../water/registry";
import { register_biome } from "../../world/registry/biomes";

import { SEA } from "../waters";

const biome = "sub_core:crash_zone";
const water = "sub_core:crash_zone_water";

register_water(water, {
  ...SEA,
  description: S("Crash Zone water"),
  glow: 0,
  fog: { fog_color: "#6f7f62", fog_distance: 60, fog_start: 0.1 },
});

register_biome(biome, {
  name: S("Crash Zone"),
  map_color: "#d2a858",
  zone: "crash",
  node_top: "sub_core:pale_sand",
  node_stone: "sub_core:stone",
  node_water: water,
  height_point: -70,
  cave_level: -4,
});
