import { Canvas, dither, hash, lerp, smoothstep, type Colour, type Ramp } from "../paint";
import type { Vec3 } from "./vector";

/** One pixel of a model's texture, and the spot of the surface that it covers. */
export interface Texel {
  /** In the finished model. */
  readonly position: Vec3;
  /** Where the spot was when `paint` was called, before later moves. */
  readonly local: Vec3;
  readonly normal: Vec3;
  /** How much sky the spot sees: 1 on an open top, about 0.5 on a side, 0 in a pit. */
  readonly light: number;
  /** 0 to 1 across the patch. */
  readonly u: number;
  readonly v: number;
  /** The same in pixels, and the patch's size. */
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** Gives a texel its colour, or nothing to cut a hole. */
export type Painter = (texel: Texel) => Colour | undefined;

/** The shade of a ramp that the sky gives a texel. `lift` brightens or darkens it; 1 is the whole ramp. */
export function lit(shades: Ramp, { light, x, y }: Texel, lift = 0): Colour {
  return dither(shades, 0.2 + 0.62 * light + lift, x, y, 0.25);
}

/** One material, shaded by the sky alone. */
export function matte(shades: Ramp, lift = 0): Painter {
  return (texel) => lit(shades, texel, lift);
}

/** Paints a patch as a flat picture of its own size. What `draw` leaves clear shows `under`. */
export function drawn(draw: (canvas: Canvas) => unknown, under?: Painter): Painter {
  let canvas = new Canvas(0);
  return (texel) => {
    const { x, y, width, height } = texel;
    if (canvas.width !== width || canvas.height !== height) draw((canvas = new Canvas(width, height)));
    return canvas.has(x, y) ? canvas.get(x, y) : under?.(texel);
  };
}

/** Smooth noise through space from 0 to 1, with bumps about `size` nodes wide. */
export function mottle(at: Vec3, size: number, seed = 0): number {
  const i = Math.floor(at[0] / size);
  const j = Math.floor(at[1] / size);
  const k = Math.floor(at[2] / size);
  const across = smoothstep(i, i + 1, at[0] / size);
  const up = smoothstep(j, j + 1, at[1] / size);
  const near = noiseLayer(i, j, k + seed * 97, across, up);
  return lerp(near, noiseLayer(i, j, k + 1 + seed * 97, across, up), smoothstep(k, k + 1, at[2] / size));
}

function noiseLayer(i: number, j: number, k: number, across: number, up: number): number {
  const lower = lerp(hash(i, j, k), hash(i + 1, j, k), across);
  return lerp(lower, lerp(hash(i, j + 1, k), hash(i + 1, j + 1, k), across), up);
}

export interface Spot {
  /** From 0 to 1, the same all over one spot. */
  readonly id: number;
  /** 0 at the spot's centre and 1 at its edge. */
  readonly reach: number;
  /** -1 at its lower edge and 1 at its upper edge. */
  readonly rise: number;
}

/** Round spots of about `radius` pixels, one for each `spacing` square of a patch. */
export function spotAt({ x, y, width }: Texel, spacing: number, radius: number): Spot | undefined {
  const row = Math.floor(y / spacing);
  const shifted = x + (row % 2) * Math.floor(spacing / 2);
  const column = Math.floor(shifted / spacing);
  const centre = (cell: number, salt: number): number =>
    Math.round(cell * spacing + radius + hash(column, row, width + salt) * (spacing - 2 * radius));
  const [dx, dy] = [shifted + 0.5 - centre(column, 1), y + 0.5 - centre(row, 2)];
  const reach = Math.hypot(dx, dy) / radius;
  return reach <= 1 ? { id: hash(column, row, width), reach, rise: -dy / radius } : undefined;
}
