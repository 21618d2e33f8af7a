import { dot, fromDegrees, lit, turned, unit, type Painter, type Shape, type Vec3 } from "../kit/mesh";
import type { Ramp } from "../kit/paint";

/** The engine turns a wielded node by these, in this order. */
const WIELD_TURNS: readonly Vec3[] = [
  [-100, 0, 0],
  [0, 120, 0],
  [0, 0, -100],
];

export const toScreen = (direction: Vec3): Vec3 =>
  WIELD_TURNS.reduce((so, turn) => turned(so, fromDegrees(turn)), direction);
export const fromScreen = (shape: Shape): Shape =>
  WIELD_TURNS.reduceRight((so, [x, y, z]) => so.rotate(-x, -y, -z), shape);

/** Lit from the top of the screen, which is not the model's own up. */
export function material(shades: Ramp, lift = 0): Painter {
  const lamp = unit([-0.3, 1, -0.35]);
  return (texel) => lit(shades, { ...texel, light: 0.45 + 0.55 * dot(toScreen(texel.normal), lamp) }, lift);
}
