import { splashAt, uptime } from "../../../game/sub_core/index";
import type { Scene } from "../scene";

/** A splash is over in a second, which may be less than one of the camera's frames. */
const PACE = 0.08;
const SPLASH_SECONDS = 0.3 / PACE;

let splashedAt = 0;

export const surfaceScenes: Scene[] = [
  {
    name: "splash",
    description: "A diver's splash beside Lifepod 5",
    view: () => ({ at: { x: 9, y: 1.8, z: -7 }, look: { x: 4, y: 1.2, z: -2 } }),
    delay: 4,
    eachStep: () => {
      if (uptime() < splashedAt + SPLASH_SECONDS) return;
      splashedAt = uptime();
      splashAt({ x: 6.5, y: 0, z: -4.5 }, 1, PACE);
    },
  },
  {
    name: "sunbeams",
    description: "Shafts of morning light under the waves",
    time: 0.36,
    view: () => ({ at: { x: -16, y: -9, z: 3 }, look: { x: 0, y: -4, z: 0 } }),
    delay: 7,
  },
];
