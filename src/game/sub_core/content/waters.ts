import { S } from "../text";
import { register_water } from "../water/registry";

// A tint changes at once at a border, where fog is blended. So tints are faint, and fog carries the colour.

export const SHALLOWS_WATER = "sub_core:shallows_water";
export const FOREST_WATER = "sub_core:forest_water";
export const GRASSLAND_WATER = "sub_core:grassland_water";
export const VOID_WATER = "sub_core:void_water";

register_water(SHALLOWS_WATER, {
  description: S("Shallows water"),
  color: "#4fdcf0",
  tint: { r: 20, g: 170, b: 215, a: 16 },
  fog: { fog_color: "#1b9fcb", fog_distance: 88, fog_start: 0.2 },
});

register_water(FOREST_WATER, {
  description: S("Kelp forest water"),
  color: "#4ad6dc",
  tint: { r: 20, g: 170, b: 150, a: 22 },
  fog: { fog_color: "#187a66", fog_distance: 64, fog_start: 0.1 },
});

register_water(GRASSLAND_WATER, {
  description: S("Plateau water"),
  color: "#3cc4ec",
  tint: { r: 25, g: 140, b: 215, a: 22 },
  fog: { fog_color: "#3fa0d8", fog_distance: 92, fog_start: 0.1 },
});

register_water(VOID_WATER, {
  description: S("Open ocean"),
  color: "#2a9fe0",
  tint: { r: 10, g: 90, b: 190, a: 26 },
  fog: { fog_color: "#0d4590", fog_distance: 80, fog_start: 0 },
});
