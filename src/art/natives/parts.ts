import { glow, hide } from "../kit/anatomy";
import { lathe, type Shape, type Vec2 } from "../kit/mesh";
import type { Ramp } from "../kit/paint";

const PEAR: readonly Vec2[] = [
  [0, -1.1],
  [0.85, -0.6],
  [1, 0.2],
  [0, 1.4],
];

/** A drop of light about the origin, brightest at its belly. */
export function lamp(radius: number, shades: Ramp): Shape {
  return lathe(PEAR, 5)
    .paint(hide(({ y }) => glow(shades, 4.6 - 2 * Math.abs(y + 0.2))))
    .scale(radius);
}
