// A model that glows is not shaded by the engine, so its shading is painted on.
import { fraction, type Painter, type Texel, type Vec3 } from "../kit/mesh";
import { fade, gradient, mix, palette, smoothstep, step, type Colour, type Ramp } from "../kit/paint";
import { amber, cyan, orange, slate, white } from "../lifepod/colours";

const ivory = palette("#4a5268", "#70758a", "#9a9aa2", "#bfbab2", "#dad2c0", "#efe7d2");

/** Shaded by the way it faces, as under an open sky. */
export function shaded(shades: Ramp, { normal }: Texel, lift = 0): Colour {
  return gradient(shades, 0.58 + 0.33 * normal[1] + 0.04 * Math.abs(normal[2]) + lift);
}

export const coat =
  (shades: Ramp, lift = 0): Painter =>
  (texel) =>
    shaded(shades, texel, lift);

export const lamp: Painter = () => step(cyan, 4);
export const warmLamp: Painter = () => "#fff3cf";

export const isNear = (value: number, mark: number, width: number): boolean =>
  Math.abs(value - mark) < width / 2;

/** On one of the lines that are `pitch` apart, halfway between the multiples of it. */
export const isSeam = (value: number, pitch: number, width = 0.06): boolean =>
  isNear(fraction(value / pitch) * pitch, pitch / 2, width);

export const hazard = (along: number): Colour =>
  fraction(along * 1.6) < 0.5 ? step(amber, 2) : step(slate, 1);

/** Leaves holes in what a painter paints. */
export const cut =
  (painter: Painter, isHole: (point: Vec3) => boolean): Painter =>
  (texel) =>
    isHole(texel.local) ? undefined : painter(texel);

/** White plates over a dark belly, with an orange line between. */
export const plating: Painter = (texel) => {
  const [x, y, z] = texel.local;
  const seam = isSeam(Math.abs(texel.normal[2]) > 0.7 ? x : z, 2.8);
  if (y < -1.65) return shaded(slate, texel, seam ? 0 : 0.14);
  if (y < -1.4) return shaded(orange, texel, 0.04);
  return shaded(white, texel, seam || isNear(y, 1.72, 0.06) ? -0.1 : 0.08);
};

/** Dark tread plates. */
export function decking([x, , z]: Vec3): Colour {
  if (isSeam(x, 1) || isSeam(z, 1)) return gradient(slate, 0.56);
  const tread = isSeam(x + z, 0.25, 0.07) && isSeam(x - z, 0.25, 0.14);
  return gradient(slate, (Math.round(x) + Math.round(z)) % 2 === 0 ? 0.74 + (tread ? 0.05 : 0) : 0.79);
}

/** Warm walls that brighten toward the lamps, over a dark skirting. */
export const panelling: Painter = ({ local, normal }) => {
  const [x, y, z] = local;
  if (y < -1.47) return decking(local);
  if (y < -1.2) return gradient(slate, 0.52);
  if (y < -1.13) return step(cyan, 4);
  if (isNear(y, -0.78, 0.09)) return step(orange, 3);
  const seam = isSeam(Math.abs(normal[0]) > 0.5 || Math.abs(normal[1]) > 0.5 ? z : x, 1.4, 0.05);
  const light = 0.72 + 0.12 * Math.min(y, 1) + 0.42 * Math.min(0, normal[1]) - 0.05 * Math.abs(normal[2]);
  return gradient(ivory, light - (seam ? 0.1 : 0) - (y < -0.78 ? 0.08 : 0));
};

/** A lamp with a halo, by the distance from its edge. */
export function withLamp(under: Painter, past: (point: Vec3) => number): Painter {
  return (texel) => {
    const distance = texel.local[1] > 1.4 ? past(texel.local) : Infinity;
    const colour = under(texel);
    return (
      colour &&
      mix(
        mix(colour, "#f6e2b4", 0.55 * smoothstep(0.8, 0, distance)),
        "#ffffff",
        smoothstep(0.05, -0.02, distance),
      )
    );
  };
}

/** Nearly clear, with a soft gleam. */
export const glazing: Painter = ({ local: [x, y, z] }) =>
  fade("#b8f0ff", 0.1 + 0.06 * Math.sin((x + z + 1.3 * y) * 1.1) ** 8);
