import type { Scene } from "../scene";
import { lifepodScenes } from "./lifepod";
import { oceanScenes } from "./ocean";

/** Every scene, in the order of the tour. */
export const scenes: Scene[] = [...lifepodScenes, ...oceanScenes];
