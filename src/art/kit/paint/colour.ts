/** Red, green, blue and alpha, each from 0 to 255. */
export type Rgba = readonly [number, number, number, number];

/** A colour as channels, or as `#rrggbb` or `#rrggbbaa`. */
export type Colour = Rgba | string;

/** The shades of one material, darkest first. */
export type Ramp = readonly Rgba[];

export const CLEAR: Rgba = [0, 0, 0, 0];

export const clamp = (value: number, low = 0, high = 1): number => Math.min(high, Math.max(low, value));

export const lerp = (from: number, to: number, t: number): number => from + (to - from) * t;

/** Eases from 0 at `from` to 1 at `to`. */
export function smoothstep(from: number, to: number, value: number): number {
  const t = clamp((value - from) / (to - from));
  return t * t * (3 - 2 * t);
}

const parsed = new Map<string, Rgba>();

export function rgba(colour: Colour): Rgba {
  if (typeof colour !== "string") return colour;
  return parsed.get(colour) ?? parsed.set(colour, parse(colour)).get(colour)!;
}

function parse(colour: string): Rgba {
  if (!/^#([0-9a-f]{6}|[0-9a-f]{8})$/i.test(colour)) {
    throw new Error(`"${colour}" is not a colour: write #rrggbb or #rrggbbaa`);
  }
  const value = parseInt(colour.slice(1).padEnd(8, "f"), 16);
  return [value >>> 24, (value >>> 16) & 255, (value >>> 8) & 255, value & 255];
}

export function mix(from: Colour, to: Colour, t: number): Rgba {
  const a = rgba(from);
  const b = rgba(to);
  return [lerp(a[0], b[0], t), lerp(a[1], b[1], t), lerp(a[2], b[2], t), lerp(a[3], b[3], t)];
}

/** The colour with its opacity multiplied by `opacity`. */
export function fade(colour: Colour, opacity: number): Rgba {
  const solid = rgba(colour);
  return [solid[0], solid[1], solid[2], solid[3] * clamp(opacity)];
}

/** Lightens towards warm yellow (up to 1) or darkens towards violet-blue (down to -1), as a painter would. */
export function shade(colour: Colour, amount: number): Rgba {
  const [r, g, b, a] = rgba(colour);
  const t = Math.abs(clamp(amount, -1, 1));
  if (amount >= 0) return [lerp(r, 255, t), lerp(g, 253, t * 0.95), lerp(b, 228, t * t), a];
  return [lerp(r, 18, t), lerp(g, 12, t ** 0.9), lerp(b, 48, t ** 1.35), a];
}

/** A ramp of chosen colours, darkest first. */
export const palette = (...colours: Colour[]): Ramp => colours.map(rgba);

/** A hue-shifted ramp with `base` in the middle. */
export function ramp(base: Colour, steps = 5, contrast = 0.55): Ramp {
  return Array.from({ length: steps }, (_, step) =>
    shade(base, steps === 1 ? 0 : ((2 * step) / (steps - 1) - 1) * contrast),
  );
}

/** The shade at `index`, or the nearest end of the ramp. */
export const step = (shades: Ramp, index: number): Rgba =>
  shades[clamp(Math.round(index), 0, shades.length - 1)]!;

/** The shade for a brightness from 0 to 1. */
export const tone = (shades: Ramp, light: number): Rgba => step(shades, light * (shades.length - 1));

/** Like `tone`, but blends between shades. */
export function gradient(shades: Ramp, t: number): Rgba {
  const place = clamp(t) * (shades.length - 1);
  const below = Math.floor(place);
  return mix(step(shades, below), step(shades, below + 1), place - below);
}

const BAYER = [0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5];

/** The ordered-dither threshold of a pixel, between -0.5 and 0.5. */
export const bayer = (x: number, y: number): number => (BAYER[(y & 3) * 4 + (x & 3)]! + 0.5) / 16 - 0.5;

/** Like `tone`, with a dithered seam between shades; `spread` is the seam's share of a shade. */
export function dither(shades: Ramp, light: number, x: number, y: number, spread = 0.5): Rgba {
  return step(shades, light * (shades.length - 1) + bayer(x, y) * spread);
}
