import { S } from "../text";
import { register_water, registered_waters } from "../water/registry";
import { standInForRemovedMods } from "../water/stand-ins";

/** A node's colours change at once at a border, so our waters share theirs. Each one's own come from its fog, blended. */
export const SEA = { color: "#6ce0f8", tint: { r: 20, g: 150, b: 205, a: 12 } };

export const SHALLOWS_WATER = "sub_core:shallows_water";
export const FOREST_WATER = "sub_core:forest_water";
export const GRASSLAND_WATER = "sub_core:grassland_water";
export const VOID_WATER = "sub_core:void_water";

register_water(SHALLOWS_WATER, {
  description: S("Shallows water"),
  sound: "sub_core_bed_shallows",
  ...SEA,
  fog: { fog_color: "#168fcf", fog_distance: 88, fog_start: 0.14 },
});

register_water(FOREST_WATER, {
  description: S("Kelp forest water"),
  sound: "sub_core_bed_forest",
  ...SEA,
  fog: { fog_color: "#168c7c", fog_distance: 64, fog_start: 0.14 },
});

register_water(GRASSLAND_WATER, {
  description: S("Plateau water"),
  sound: "sub_core_bed_grassland",
  ...SEA,
  fog: { fog_color: "#3498dc", fog_distance: 92, fog_start: 0.26 },
});

register_water(VOID_WATER, {
  description: S("Open ocean"),
  sound: "sub_core_bed_void",
  ...SEA,
  fog: { fog_color: "#0d4590", fog_distance: 80, fog_start: 0 },
});

standInForRemovedMods({ ...SEA, fog: registered_waters[SHALLOWS_WATER]!.fog });
