import type { Scene } from "../scene";
import { lifepodScenes } from "./lifepod";

/** Every scene, in the order of the tour. */
export const scenes: Scene[] = [...lifepodScenes];
