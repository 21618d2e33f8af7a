import { fraction, lit, TAU, type Painter, type Texel } from "../mesh";
import { palette, step, type Ramp } from "../paint";

/** A spot of an animal's skin, in the units it was drawn in. */
export interface Place {
  /** From the middle, so that both sides get the same markings. */
  readonly x: number;
  readonly y: number;
  readonly z: number;
  /** Round a trunk or horn: -1 on the belly, 1 on the back. */
  readonly rise: number;
  readonly texel: Texel;
}

/** Paints skin in the material that `markings` chooses for each place. No material leaves a hole. */
export function hide(markings: Ramp | ((place: Place) => Ramp | undefined), lift = 0.1): Painter {
  return (texel) => {
    const [x, y, z] = texel.local;
    const place = { x: Math.abs(x), y, z, rise: -Math.cos(TAU * texel.u), texel };
    const shades = typeof markings === "function" ? markings(place) : markings;
    // Undersides see no sky, and the engine darkens them again.
    return shades && lit(shades, texel, lift + Math.max(0, 0.45 - texel.light) * 0.6);
  };
}

/** One shade that no shadow darkens: a light, or a bold line. */
export const glow = (shades: Ramp, level = shades.length - 2): Ramp => [step(shades, level)];

/** The same material, some shades lighter or darker. */
export const shifted = (shades: Ramp, by: number): Ramp => shades.map((_, level) => step(shades, level + by));

/** Whether `value` falls on one of the stripes that repeat every `period` and cover `share` of it. */
export const stripe = (value: number, period: number, share = 0.5): boolean =>
  fraction(value / period) < share;

/** How far a point is from the nearest of staggered dots `spacing` apart. */
export function dotted(across: number, down: number, spacing: number): number {
  const stagger = Math.floor(down / spacing) / 2;
  return spacing * Math.hypot(fraction(across / spacing + stagger) - 0.5, fraction(down / spacing) - 0.5);
}

export const gullet = palette("#240616", "#480c22", "#74142c", "#a02438", "#c44450", "#e07878");
export const ivory = palette("#8c7868", "#b8a488", "#dccca8", "#f4ecd0", "#fffcec", "#ffffff");
