import type { Settings } from "./conf";

/** With these the client contacts no host but the server that it plays on. */
export const OFFLINE: Settings = {
  serverlist_url: "",
  update_information_url: "",
  contentdb_url: "",
  contentdb_enable_updates_indicator: false,
  enable_remote_media_server: false,
};

export const QUALITIES = ["low", "medium", "high"] as const;
export type Quality = (typeof QUALITIES)[number];

/** Every level sets the same names, so that a change of level leaves nothing of the last. */
export function qualitySettings(quality: Quality): Settings {
  const [isMedium, isHigh] = [quality !== "low", quality === "high"];
  return {
    enable_waving_plants: true,
    enable_waving_leaves: isMedium,
    enable_waving_water: isMedium,
    enable_post_processing: isMedium,
    enable_bloom: isMedium,
    antialiasing: isMedium ? "fxaa" : "none",
    enable_volumetric_lighting: isHigh,
    enable_dynamic_shadows: isHigh,
    enable_translucent_foliage: isHigh,
    // They halve the water's own colour, which turns a turquoise sea grey.
    enable_water_reflections: false,
  };
}

/** How the game is meant to look and feel, where that differs from the engine's defaults. */
export const LOOK_AND_FEEL: Settings = {
  ...qualitySettings("medium"),
  // Swim where you look.
  pitch_move: true,
  smooth_lighting: true,
  connected_glass: true,
  // Full-height waves would open gaps around the lifepod's hull.
  water_wave_height: 0.3,
  water_wave_length: 12,
  water_wave_speed: 3,
  // Distant sand shimmers without this. Anisotropic filtering stays off: on some drivers it blurs near textures.
  mip_map: true,
  view_bobbing_amount: 0.4,
  selectionbox_color: "(120,230,255)",
  screen_w: 1280,
  screen_h: 720,
  show_debug: false,
};
