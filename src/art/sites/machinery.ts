// What the Petrel and the pieces that fell from her have in common.
import { add, blob, curve, fraction, group, series, sheet, tube, type Shape, type Vec3 } from "../kit/mesh";
import { dither, hash, lerp, step, tone, type Ramp } from "../kit/paint";
import { amber, cyan, red } from "../lifepod/colours";
import { barrel, bothSides, spaced } from "./loft";
import { blots, daylight, FIRE, FLAME, IRON, PEARL, relief, RUST, weathered } from "./plating";
import { solid, Swatch } from "./swatch";

const rust = blots("rust", 0.5, 1.4);

/** For a tube, with a clamp each `pitch` of its length. */
function piping(shades: Ramp, lift: number, pitch: number): Swatch {
  return new Swatch(1, 12, 16, (across, down, x, y) => {
    const light = lift + 0.5 * Math.sin(across * Math.PI) ** 2;
    if (fraction(down / pitch) < 0.22 / pitch) return tone(IRON, light);
    return rust(across, down) > 0.78 ? tone(RUST, light * 0.8) : dither(shades, light, x, y);
  });
}

export const GIRDER = piping(IRON, 0.32, 1.5);
export const PIPES = [piping(PEARL, 0.25, 2), piping(FLAME, 0.3, 3)] as const;
export const CABLES = [piping(red, -0.05, 12), piping(IRON, 0, 12), piping(amber, 0, 12)] as const;

/** For a tube of four sides: a box beam with lightening holes. */
export const RIB = new Swatch(2, 24, 16, (across, down, x, y) => {
  const [face, aside] = [x >> 3, (x % 8) - 3.5];
  if (Math.abs(aside) > 3) return step(IRON, face === 1 || face === 2 ? 7 : 4);
  if (Math.hypot(aside, ((y % 14) - 6.5) * 0.55) < 2.2) return step(IRON, 0);
  const light = [0.36, 0.72, 0.56, 0.26][face]!;
  return rust(across, down) + down / 80 > 0.85 ? tone(RUST, light) : tone(IRON, light);
});

/** For a `hoop`. */
export const BAND = new Swatch(2, 24, 12, (across, down, x, y) => {
  const isFace = Math.abs(across - 1) < 0.45;
  const bolt = Math.abs(across - 1) < 0.15 && y % 9 < 2 ? 0.3 : 0;
  return weathered(IRON, daylight(down / 24) * (isFace ? 1.05 : 0.7) + bolt, 0, 0.15, across, down, x, y);
});

const glowing = (shades: Ramp): Swatch =>
  new Swatch(1, 1, 8, (u, v) => tone(shades, 1.1 - Math.hypot(u - 0.5, v - 0.5) * 0.8));
export const [AMBER_LAMP, COLD_LAMP] = [glowing(amber), glowing(cyan)];
export const bulb = (at: Vec3, radius: number, swatch = AMBER_LAMP): Shape =>
  swatch.on(blob(radius, 1)).move(...at);

export const strut = (swatch: Swatch, radius: number, ...through: Vec3[]): Shape =>
  swatch.on(
    tube(through.length > 2 ? curve(through, through.length * 2) : through, radius, radius > 0.25 ? 6 : 3),
  );

/** A pole with a yard and a dish, whose top is at the origin. */
export function mast(height: number): Shape {
  const size = height / 6;
  const dish = barrel(
    [
      [0, 0],
      [0.15, 0.55],
      [0.5, 1],
    ],
    4,
  );
  return group(
    strut(GIRDER, 0.12 * size, [0, -height, 0], [0, 0, 0]),
    strut(GIRDER, 0.07 * size, [0, -size, -1.2 * size], [0, -size, 1.2 * size]),
    strut(GIRDER, 0.07 * size, [-1.4 * size, -height, 0], [0, -2 * size, 0]),
    PIPES[0]
      .on(dish)
      .scale(size)
      .rotate(0, 40, 30)
      .move(0.1 * size, -2.6 * size, 0),
  );
}

const BELL = new Swatch(6, 16, 14, (across, down, x, y) => {
  const light = daylight(down / 16) * 0.75 + (y % 7 < 2 ? -0.18 : 0) + (x % 28 < 3 ? 0.2 : 0);
  return across + rust(across, down) < 1.5 ? dither(RUST, light, x, y) : dither(IRON, light, x, y);
});
const THROAT = new Swatch(6, 16, 8, (across, _down, x, y) =>
  dither(FIRE, 1.25 - across / 4.6 - (y % 8 < 2 && across > 1.2 ? 0.2 : 0), x, y),
);
const FAN = new Swatch(4, 16, 10, (across, down, x, y) => {
  if (across > 2.3) return dither(across > 3.4 ? FLAME : PEARL, daylight(down / 16) - 0.1, x, y);
  return tone(IRON, across < 0.95 ? 0.1 : 0.55 * fraction(down * 0.75 + across * 0.4));
});

/** An engine's cowl, with so much weed on it. */
export const cowling = (growth: number): Swatch =>
  new Swatch(22, 22, 12, (across, down, x, y) => {
    const light = daylight(down / 22) + relief(x, y, 44, 26);
    if (across < 2.6 || across > 19.6) return dither(IRON, light * 0.8, x, y);
    const isPainted = (across > 9 && across < 14) || (across > 14.8 && across < 15.6);
    return weathered(isPainted ? FLAME : PEARL, light, 0.8 - across / 9, growth, across, down, x, y);
  });

/** The fire in an engine of radius 1. */
// prettier-ignore
export const driveCore = (): Shape => THROAT.on(barrel([[0.8, 0], [0.72, 0.36], [0.45, 0.7], [0, 0.94]], 6));

/** An engine of radius 1 and length 4 along x, with its nozzle at the origin. */
export function engine(cowl: Swatch, cuts: number): Shape {
  const feed = strut(PIPES[1], 0.045, [0.5, 0.76, 0], [0.9, 0.8, 0], [1.3, 0.7, 0]);
  // prettier-ignore
  return group(
    solid(BELL.on(barrel([[0, 0.94], [0, 1], [0.25, 0.93], [0.6, 0.74], [0.9, 0.5], [1.25, 0.55]], cuts))),
    solid(cowl.on(barrel([[1.2, 0.5], [1.22, 0.86], [1.6, 1], [2.9, 1], [3.6, 0.92], [4, 0.78], [3.97, 0.68]], cuts))),
    solid(FAN.on(barrel([[3.97, 0.68], [3.65, 0.66], [3.65, 0.27], [3.95, 0.17], [4.15, 0]], cuts))),
    series(6, (index) => feed.rotate(30 + index * 60, 0, 0)),
  );
}

/** The skin of a fin, from its tip down. */
export const finSkin = (growth: number): Swatch =>
  new Swatch(14, 20, 12, (across, down, x, y) => {
    const isRudder = Math.abs(across - 3.4) < 0.1 && down > 2;
    const light = 0.84 - down / 110 - (across < 3.4 ? 0.08 : 0) + (isRudder ? -0.4 : relief(x, y, 56, 34));
    if (across > 12.7 || down < 0.6) return dither(IRON, light * 0.75, x, y);
    const isPainted = (down > 2.4 && down < 7.6) || (down > 8.4 && down < 9.4);
    if (isPainted && hash(x >> 2, y >> 1, 4) < 0.012) return step(PEARL, 4);
    return weathered(
      isPainted ? FLAME : PEARL,
      light,
      down / 40 - across / 30,
      growth * (down / 14),
      across,
      down,
      x,
      y,
    );
  });

/** An upright fin from the origin toward +x, which sweeps back toward -x. */
export function sweptFin(skin: Swatch, chord: number, height: number): Shape {
  const thickness = [0, 0.55, 1, 0.7, 0];
  const rows = [1, 0.97, 0.6, 0.25, -0.15].map((up, row) => {
    const [trailing, leading] = [-0.35 * chord * up, chord * (1 - 0.95 * up + 0.25 * (1 - up) ** 3)];
    const half = row === 0 ? 0 : chord * 0.055 * (1.2 - up * 0.7);
    return [0, 0.25, 0.65, 0.9, 1].map((along, column): Vec3 => [
      lerp(trailing, leading, along),
      up * height,
      -half * thickness[column]!,
    ]);
  });
  return solid(skin.on(bothSides(sheet(rows))));
}

/** Two rails with braces between them. */
export function truss(from: Vec3, to: Vec3, depth: number): Shape {
  const bays = Math.round(Math.hypot(to[0] - from[0], to[1] - from[1], to[2] - from[2]) / depth);
  const joints = spaced(0, 1, bays).map((share, index): Vec3 => [
    lerp(from[0], to[0], share),
    lerp(from[1], to[1], share) - (index % 2) * depth,
    lerp(from[2], to[2], share),
  ]);
  const below = (point: Vec3): Vec3 => add(point, [0, -depth, 0]);
  return group(
    strut(GIRDER, depth * 0.14, from, to),
    strut(GIRDER, depth * 0.14, below(from), below(joints[2 * Math.floor((bays - 1) / 2)]!)),
    series(bays, (bay) => strut(PIPES[1], depth * 0.09, joints[bay]!, joints[bay + 1]!)),
  );
}
