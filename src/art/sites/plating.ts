// How plates look, and what fire and the sea do to them.
import { fraction } from "../kit/mesh";
import { dither, hash, noise, palette, step, type Colour, type Field, type Ramp } from "../kit/paint";
import { cyan, slate } from "../lifepod/colours";

export const PEARL = palette(
  "#39425f",
  "#515d80",
  "#6e7c9c",
  "#8d9bb5",
  "#a9b6c8",
  "#c2cdd8",
  "#d8e1e6",
  "#eaf0ef",
  "#fbfcf4",
);
export const FLAME = palette(
  "#4c1a24",
  "#722626",
  "#96321f",
  "#b9441b",
  "#dc5818",
  "#f0701c",
  "#fb8622",
  "#ffa23a",
);
export const IRON = palette(
  "#10142a",
  "#181f37",
  "#222c47",
  "#2e3a56",
  "#3c4a65",
  "#4d5d76",
  "#62748a",
  "#8496a6",
);
export const SOOT = palette("#0e0c16", "#1c1820", "#2a252e", "#3d3a46", "#565562", "#747480", "#94969e");
export const RUST = palette("#2c1c20", "#4c2a22", "#7a3e24", "#a85a28", "#d08440");
export const WEED = palette("#123238", "#17483f", "#1f6246", "#327e48", "#529a4c", "#82b858", "#b8d474");
export const FIRE = palette("#2a1420", "#5a1420", "#b8301c", "#f86c1c", "#ffb040", "#fff0b0");

const PERIOD = 256;

/** Noise from 0 to 1 with bumps of about this width and height, in nodes. */
export const blots = (seed: string, width: number, height = width): Field =>
  noise(seed, PERIOD, Math.round(PERIOD / width), Math.round(PERIOD / height));

const [drips, patches, tufts] = [
  blots("drips", 0.3, 3.5),
  blots("patches", 4.5, 3.5),
  blots("tufts", 0.55, 0.9),
];
const [smoke, teeth, shreds] = [blots("smoke", 11, 1.3), blots("teeth", 5, 3.2), blots("shreds", 1.6, 0.6)];

/** How bright a plate is at a turn round a hull: see `onSection`. */
export const daylight = (turn: number): number => 0.66 + 0.3 * Math.cos(turn * Math.PI) - 0.1 * turn * turn;

/** What seams, rivets, vents and hatches add to the brightness of plates of this many pixels, laid like bricks. */
export function relief(x: number, y: number, long: number, high: number): number {
  const row = Math.floor(y / high);
  const shifted = x + ((row * long * 3) >> 3);
  const u = shifted % long;
  const v = y % high;
  if (u === long - 1 || v === high - 1) return -0.26;
  if (u === 0 || v === 0) return 0.07;
  if ((u === 2 || u === long - 4) && v % 5 === 3) return -0.17;
  const kind = hash(Math.floor(shifted / long), row, 5);
  const fromHatch = Math.max(Math.abs(u - long * 0.4) - high * 0.15, Math.abs(v - high / 2)) - high * 0.24;
  if (kind < 0.09 && fromHatch < 0) return v % 3 === 0 ? -0.5 : -0.12;
  if (kind > 0.9 && Math.abs(fromHatch) <= 0.5) return -0.2;
  return kind < 0.4 ? -0.06 : 0;
}

/** How far a spot is from the ragged edge of a tear that is about `intact` nodes away. Below 0 it is gone. */
export const fromTear = (intact: number, across: number, down: number, size: number): number =>
  intact > 4 * size
    ? intact
    : intact +
      size *
        (1.5 * teeth(across, down) + 0.5 * shreds(across, down) - 1) *
        Math.min(1, 2 - intact / (2 * size));

/** The bright rim of torn metal, and the rust behind it. */
export function tornEdge(intact: number): Colour | undefined {
  if (intact < 0) return undefined;
  return intact < 0.14 ? step(IRON, 7) : step(RUST, 3.4 - intact * 5);
}
export const EDGE = 0.6;

/** Paint of some brightness under soot and weed, each from 0 for none to 1 for nothing else. */
export function weathered(
  shades: Ramp,
  light: number,
  burn: number,
  growth: number,
  across: number,
  down: number,
  x: number,
  y: number,
): Colour {
  const drip = drips(across, down);
  if (growth > 0) {
    const tuft = tufts(across, down);
    const depth = growth + 0.62 * patches(across, down) + 0.2 * drip + 0.18 * tuft - 1;
    if (depth > 0.03 && hash(x >> 1, y >> 1, 2) < 0.006) return step(PEARL, 3 + light * 5);
    if (depth > 0) return dither(WEED, light * 0.62 + tuft * 0.3 - Math.min(depth * 1.6, 0.25), x, y);
    if (depth > -0.05) light -= 0.1;
  }
  if (burn > 0) {
    const depth = burn + 0.55 * smoke(across, down) + 0.1 * drip - 0.7;
    if (depth > 0.12) return dither(SOOT, light * (1.15 - depth * 1.5) + 0.05, x, y);
    if (depth > -0.1) light -= depth + 0.1;
  }
  return dither(shades, drip > 0.8 ? light - 0.07 : light, x, y, 0.4);
}

/** A row of round-ended windows that are `pitch` apart, or nothing beside them. `up` is from their middle line. */
export function windows(
  along: number,
  up: number,
  pitch: number,
  half: number,
  radius: number,
): Colour | undefined {
  if (Math.abs(up) > radius * 1.5) return undefined;
  const aside = (fraction(along / pitch) - 0.5) * pitch;
  const out = Math.hypot(Math.max(0, Math.abs(aside) - half), up) / radius;
  if (out > 1) return out < 1.3 ? step(slate, 1) : out < 1.5 ? step(slate, 4) : undefined;
  const isLit = hash(Math.floor(along / pitch), 0, 9) < 0.7;
  const gleam = Math.abs(aside - up + half / 2) < radius * 0.22 ? 1 : 0;
  return step(cyan, (isLit ? 3 : 0.6) - (0.9 * up) / radius + gleam);
}
