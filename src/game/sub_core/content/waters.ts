import { S } from "../text";
import { register_water } from "../water/registry";

// A tint changes at once at a border, where fog is blended. So tints are faint, and fog carries the colour.

export const SHALLOWS_WATER = "sub_core:shallows_water";
export const FOREST_WATER = "sub_core:forest_water";
export const GRASSLAND_WATER = "sub_core:grassland_water";
export const VOID_WATER = "sub_core:void_water";

register_water(SHALLOWS_WATER, {
  description: S("Shallows water"),
  color: "#2fc3dc",
  tint: { r: 20, g: 170, b: 215, a: 30 },
  fog: { fog_color: "#22b2d4", fog_distance: 84, fog_start: 0.08 },
});

register_water(FOREST_WATER, {
  description: S("Kelp forest water"),
  color: "#2bb9c8",
  tint: { r: 20, g: 170, b: 150, a: 34 },
  fog: { fog_color: "#27a077", fog_distance: 58, fog_start: 0.02 },
});

register_water(GRASSLAND_WATER, {
  description: S("Plateau water"),
  color: "#28aed6",
  tint: { r: 25, g: 140, b: 215, a: 30 },
  fog: { fog_color: "#3fa0d8", fog_distance: 92, fog_start: 0.1 },
});

register_water(VOID_WATER, {
  description: S("Open ocean"),
  color: "#1f8fc9",
  tint: { r: 10, g: 90, b: 190, a: 34 },
  fog: { fog_color: "#0d4590", fog_distance: 80, fog_start: 0 },
});
