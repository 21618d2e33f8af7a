import { bearingOf, fraction, lit, mottle, radiusOf, TAU, type Painter, type Texel } from "../kit/mesh";
import { clamp, dither, hash, step, type Colour, type Ramp } from "../kit/paint";
import { amber, cyan, orange, slate, white } from "./colours";
import { fromNumeral, type Numeral } from "./numerals";

/** The hull's radius at its widest, by which bearings become lengths. */
export const GIRTH = 4.4;
export const WINDOW_HEIGHT = 3;
export const WINDOW_BEARINGS = [90, 180, 270];
export const ROOF_HATCH_Z = 2;

const LINE = 0.02;
const PANELS = 16;

/** A material, and how much lighter or darker it is. */
type Coat = readonly [shades: Ramp, lift: number];

/** How far right of a bearing a texel is, in nodes, for someone facing the hull. */
function rightOf({ local }: Texel, degrees: number): number {
  return (0.5 - fraction(bearingOf(local) / TAU - degrees / 360 + 0.5)) * TAU * GIRTH;
}

function numeral(number: Numeral, x: number, y: number): Coat | undefined {
  if (fromNumeral(number, x, y) < 0.18) return [slate, y > 0.3 ? -0.3 : -0.42];
  return fromNumeral(number, x - 0.08, y + 0.08) < 0.18 ? [orange, 0] : undefined;
}

/** A louvred air intake over a service door with its lamps. */
function serviceBay(x: number, y: number): Coat | undefined {
  const edge = Math.max(Math.abs(x) - 0.62, Math.abs(y) - 0.85, Math.abs(x) + Math.abs(y) - 1.35);
  if (edge > 0) return undefined;
  if (edge > -0.05) return [white, -0.55];
  if (Math.abs(x) > 0.46) return [white, -0.12];
  if (y > 0.05 && y < 0.68) return [slate, fraction(y * 6.25) < 0.45 ? 0.1 : -0.6];
  if (Math.abs(y + 0.18) < 0.06 && fraction(x * 4) < 0.5) return [x > 0.2 ? amber : cyan, 0];
  if (Math.abs(y + 0.55) < 0.12) return fraction((x + y) * 3.5) < 0.5 ? [amber, 0] : [slate, -0.5];
  return [white, -0.12];
}

function sideCoat(number: Numeral, texel: Texel): Coat {
  const y = texel.local[1];
  const offCentre = (fraction(bearingOf(texel.local) / (TAU / 4)) - 0.5) * -(TAU / 4) * GIRTH;
  const numbered = Math.abs(rightOf(texel, 45)) > 2;
  const emblem = numbered ? numeral(number, offCentre / 1.1, (y - 3.05) / 1.1) : serviceBay(offCentre, y - 3);
  if (emblem) return emblem;

  // The orange cap sweeps down around each window and the ladder.
  const fromWindow = (TAU / 8) * GIRTH - Math.abs(offCentre);
  const yoke = Math.hypot(fromWindow, Math.max(0, WINDOW_HEIGHT - y)) - 1.08;
  const intoOrange = Math.max(
    y - 4.72,
    -yoke,
    (y - 4.72 - yoke + 0.4) * 0.7 - (y < 4.2 || yoke > 0.5 ? 9 : 0),
  );
  if (intoOrange > 0 && y < 5.5) return [orange, intoOrange < 0.05 ? -0.2 : 0];
  if (intoOrange > -0.16 && intoOrange < -0.09) return [slate, -0.2];
  if (y < 1.12) return [slate, y > 1.06 ? 0.3 : fraction(offCentre * 3) < 0.2 ? -0.3 : -0.05];
  if (y > 1.24 && y < 1.42) return [orange, 0];
  return [white, 0.2];
}

/** Seams with a lit lip, rivets beside them, and plates that differ a little. */
function plating(along: number, across: number, rivetsEvery: number): number {
  if (Math.abs(across) < LINE) return -0.3;
  if (across > 0 && across < 3 * LINE) return 0.12;
  return Math.abs(Math.abs(across) - 0.13) < LINE && fraction(along / rivetsEvery) < 0.15 ? -0.28 : 0;
}

/** Soot from the fall, in streaks that climb from the waterline. 0 is clean and 1 is black. */
function soot(texel: Texel): number {
  const [x, y, z] = texel.local;
  const burn = (degrees: number, width: number, height: number): number =>
    1 - Math.hypot((rightOf(texel, degrees) - (y - 1) * 0.25) / width, (y - 0.9) / height);
  const heat = Math.max(burn(203, 1.1, 2.5), burn(66, 1.5, 2.6), burn(160, 0.7, 1.3), burn(292, 0.8, 1.7));
  return heat < -0.4 ? 0 : clamp(heat + (mottle([x, y * 0.13, z], 0.14) - 0.6) * 0.85);
}

function finish([shades, lift]: Coat, texel: Texel, relief: number): Colour {
  return lit(shades, texel, (shades === orange ? 0.12 : 0.22) + lift + relief);
}

export const hullSide =
  (number: Numeral): Painter =>
  (texel) => {
    const y = texel.local[1];
    const turn = (bearingOf(texel.local) / TAU) * PANELS + 0.5;
    const fromSeam = (fraction(turn + 0.5) - 0.5) * ((TAU * GIRTH) / PANELS);
    const upright = plating(y, fromSeam, 0.3);
    const level = plating(turn, (y < 3 ? 1.82 : 5.18) - y, 0.2);
    const coat = sideCoat(number, texel);
    const burnt = soot(texel);
    if (burnt > 0.45) return dither(slate, 1.1 - burnt * 1.1 + (upright || level) * 0.5, texel.x, texel.y);
    const plate = hash(Math.floor(turn), y < 1.82 ? 0 : 1) < 0.3 ? -0.12 : 0;
    return finish(coat, texel, (upright || level) + plate - burnt * 1.7);
  };

export const hullRoof =
  (number: Numeral): Painter =>
  (texel) => {
    const [x, , z] = texel.local;
    const [radius, turn] = [radiusOf(texel.local), bearingOf(texel.local) / TAU];
    const fromHatch = Math.hypot(x, z - ROOF_HATCH_Z);
    if (fromHatch < 1.05)
      return fraction(Math.atan2(x, z - ROOF_HATCH_Z) * (10 / TAU)) < 0.5 ? step(amber, 2) : step(slate, 1);
    if (Math.abs(x) < 0.5 && z > ROOF_HATCH_Z) return step(slate, fraction(z * 5) < 0.5 ? 3 : 4);
    const emblem = numeral(number, x, z + 0.7);
    if (emblem) return finish(emblem, texel, -0.1);
    const fromCentre = Math.hypot(x, z + 0.7);
    if (fromCentre < 1.62) return finish(fromCentre > 1.42 ? [orange, -0.2] : [white, 0], texel, 0);
    const spoke = plating(radius, (fraction(turn * 8) - 0.5) * (TAU / 8) * radius, 0.3);
    return finish([white, radius > 3 ? 0 : -0.16], texel, plating(turn, radius - 3, 1 / 64) || spoke);
  };
