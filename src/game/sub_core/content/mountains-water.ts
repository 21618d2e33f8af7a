import { S } from "../text";
import { register_water } from "../water/registry";
import { SEA } from "./waters";

export const MOUNTAINS_WATER = "sub_core:mountains_water";

register_water(MOUNTAINS_WATER, {
  ...SEA,
  description: S("Mountains water"),
  sound: "sub_core_bed_mountains",
  glow: 0.25,
  fog: { fog_color: "#2c74d0", fog_distance: 104, fog_start: 0.15 },
});
