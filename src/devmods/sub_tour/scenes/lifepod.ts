import type { Scene } from "../scene";

export const lifepodScenes: Scene[] = [
  {
    name: "lifepod-outside",
    description: "Lifepod 5 afloat over the shallows",
    time: 0.4,
    view: () => ({ at: { x: 10, y: 4, z: -9 }, look: { x: 0, y: 2, z: 0 } }),
  },
  {
    name: "lifepod-inside",
    description: "The cabin in which the game starts",
    view: () => ({ at: { x: 0, y: 3.1, z: -2.2 }, look: { x: 0, y: 2.9, z: 3 } }),
    hud: true,
    hand: true,
  },
];
