import { lathe, lit, type Painter, type Shape, type Vec3 } from "../kit/mesh";
import { tone, type Ramp } from "../kit/paint";
import { points } from "../items/figures";

export const DENSITY = 56;

/** A lathe whose profile is written "radius,y radius,y", from the bottom up. */
export const spun = (profile: string, sides: number): Shape => lathe(points(profile), sides);

/** Crew equipment is enamelled, and stays bright even where it sees little sky. */
export const enamel =
  (shades: Ramp, lift = 0): Painter =>
  (texel) =>
    lit(shades, texel, 0.14 + lift);

/** Picks a painter by where the spot was when it was painted. */
export const zoned =
  (pick: (local: Vec3) => Painter): Painter =>
  (texel) =>
    pick(texel.local)(texel);

/** A lamp that is brightest at the height `middle`, and dims over `reach` either way. */
export const glow =
  (shades: Ramp, middle: number, reach: number): Painter =>
  ({ local }) =>
    tone(shades, 1 - (0.5 * Math.abs(local[1] - middle)) / reach);
