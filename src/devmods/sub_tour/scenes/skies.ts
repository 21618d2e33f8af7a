import type { Scene } from "../scene";

export const skyScenes: Scene[] = [
  {
    name: "sunset",
    description: "Sunset behind Lifepod 5",
    time: 0.782,
    view: () => ({ at: { x: 19, y: 2.6, z: 8 }, look: { x: 0, y: 6, z: 6 } }),
    fov: 60,
  },
  {
    name: "planet-rise",
    description: "The ringed planet rises over Lifepod 5",
    time: 0.86,
    view: () => ({ at: { x: -19, y: 2.6, z: -7 }, look: { x: 0, y: 8, z: -4 } }),
    fov: 64,
  },
];
