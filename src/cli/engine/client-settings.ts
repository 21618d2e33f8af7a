import type { Settings } from "./conf";

/** With these the client contacts no host but the server that it plays on. */
export const OFFLINE: Settings = {
  serverlist_url: "",
  update_information_url: "",
  contentdb_url: "",
  contentdb_enable_updates_indicator: false,
  enable_remote_media_server: false,
};

/** How the game is meant to look and feel, where that differs from the engine's defaults. */
export const LOOK_AND_FEEL: Settings = {
  // Swim where you look.
  pitch_move: true,
  smooth_lighting: true,
  connected_glass: true,
  enable_waving_plants: true,
  enable_waving_leaves: true,
  enable_waving_water: true,
  // Full-height waves would open gaps around the lifepod's hull.
  water_wave_height: 0.3,
  water_wave_length: 12,
  water_wave_speed: 3,
  enable_post_processing: true,
  enable_bloom: true,
  antialiasing: "fxaa",
  // Distant sand shimmers without this. Anisotropic filtering stays off: on some drivers it blurs near textures.
  mip_map: true,
  view_bobbing_amount: 0.4,
  selectionbox_color: "(120,230,255)",
  screen_w: 1280,
  screen_h: 720,
  show_debug: false,
};
