import { LOOK_AND_FEEL, OFFLINE, qualitySettings, type Quality } from "../engine/client-settings";
import type { Settings } from "../engine/conf";
import type { Size } from "./frame";

/** Software rendering is slow, so the window is this small while a scene loads. */
export const THUMBNAIL = { width: 320, height: 180 };

/** The engine's default. Fog holds most scenes to less. */
const VIEWING_RANGE = 190;
const RANGE_IN_BLOCKS = Math.ceil(VIEWING_RANGE / 16) + 1;

const CAMERA_CLIENT: Settings = {
  ...LOOK_AND_FEEL,
  ...OFFLINE,
  screen_w: THUMBNAIL.width,
  screen_h: THUMBNAIL.height,
  viewing_range: VIEWING_RANGE,
  free_move: true,
  view_bobbing_amount: 0,
  arm_inertia: false,
  node_highlighting: "none",
  language: "en",
  fps_max: 60,
  fps_max_unfocused: 60,
};

export interface Camera {
  size: Size;
  quality: Quality;
  touch: boolean;
}

export function cameraSettings({ size, quality, touch }: Camera): Settings {
  const settings = { ...CAMERA_CLIENT, ...qualitySettings(quality), touch_controls: touch, touch_gui: touch };
  // The client lays its touch controls out once, for the window that it starts with.
  return touch ? { ...settings, screen_w: size.width, screen_h: size.height } : settings;
}

export const CAMERA_SERVER: Settings = {
  viewing_range: VIEWING_RANGE,
  time_speed: 0,
  subnodeica_opening: false,
  subnodeica_hints: false,
  // The mod waits for every block in view, so the server may hold none back.
  server_side_occlusion_culling: false,
  block_send_optimize_distance: RANGE_IN_BLOCKS + 1,
  max_block_send_distance: RANGE_IN_BLOCKS,
  max_block_generate_distance: RANGE_IN_BLOCKS,
  server_unload_unused_data_timeout: 3600,
  // One client on loopback, in a world that is thrown away.
  max_simultaneous_block_sends_per_client: 400,
  emergequeue_limit_generate: 1024,
  emergequeue_limit_diskonly: 1024,
  dedicated_server_step: 0.05,
  server_map_save_interval: 3600,
};
