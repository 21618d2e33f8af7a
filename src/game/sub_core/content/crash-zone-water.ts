import { S } from "../text";
import { register_water } from "../water/registry";
import { SEA } from "./waters";

export const CRASH_ZONE_WATER = "sub_core:crash_zone_water";

register_water(CRASH_ZONE_WATER, {
  ...SEA,
  description: S("Crash Zone water"),
  sound: "sub_core_bed_crash_zone",
  glow: 0.2,
  fog: { fog_color: "#587880", fog_distance: 68, fog_start: 0.12 },
});
