// The Petrel's lines and plating, her name and her deckhouses.
import { group, series, sheet, type Shape } from "../kit/mesh";
import { Canvas, clamp, curve, dither, smoothstep, step, stroke, type Point, type Ramp } from "../kit/paint";
import { grown, lofted, onSection, spaced, type Lines, type Section } from "./loft";
import { cowling, finSkin } from "./machinery";
import {
  daylight,
  EDGE,
  FLAME,
  fromTear,
  IRON,
  PEARL,
  relief,
  tornEdge,
  weathered,
  windows,
} from "./plating";
import { solid, Swatch } from "./swatch";

export const [STERN, AFT_BULKHEAD, FORE_BULKHEAD, BOW] = [-70, -14, 20, 86];
export const [KEEL, TOP, HALF_BEAM] = [-30, 25.5, 18];
/** The fore part climbs a node in this many. */
export const REARING = 3.5;
/** How far the plating reaches past a bulkhead: on average, and at most. */
export const [PLATING, SHREDS] = [7, 14];
export const [CUTS, GIRTH, DENSITY] = [18, 72, 7];

export const [COWL, FIN] = [cowling(0), finSkin(0)];

const between = (bottom: number, top: number, halfWidth: number, squareness = 3): Section => ({
  middle: (top + bottom) / 2,
  halfHeight: (top - bottom) / 2,
  halfWidth,
  squareness,
});
export const AMIDSHIPS = between(KEEL, TOP, HALF_BEAM);

export const aftLines: Lines = (x) => {
  const narrowing = 1 - smoothstep(STERN - 8, -44, x);
  const rounding = clamp(1 - clamp((STERN + 4 - x) / 4) ** 3) ** (1 / 3);
  const whole = between(KEEL + 14 * narrowing, TOP - 4 * narrowing, HALF_BEAM - 6 * narrowing);
  return { ...whole, halfHeight: whole.halfHeight * rounding, halfWidth: whole.halfWidth * rounding };
};

export const foreLines: Lines = (x) => {
  const share = clamp((x - 30) / (BOW - 30));
  const bottom = KEEL + (13 - KEEL) * share ** 1.9;
  return between(bottom, 13 + (TOP - 13) * (1 - share ** 3.5) ** 0.6, HALF_BEAM * (1 - share ** 2.2) ** 0.8);
};

export type Livery = (x: number, y: number) => Ramp;

export const stripes = (y: number): Ramp =>
  y < 2.6 ? IRON : (y > 4.2 && y < 7.6) || (y > 8.2 && y < 8.9) ? FLAME : PEARL;

/** The plating of one half, from one x to another. `intactAt` is the distance to the break. */
export function plated(
  lines: Lines,
  xs: readonly number[],
  intactAt: (x: number) => number,
  livery: Livery,
  ports: readonly [from: number, to: number],
): Shape {
  const [from, length] = [xs[0]!, xs.at(-1)! - xs[0]!];
  const sections = series(length * DENSITY + 1, (x) => lines(from + x / DENSITY));
  const rises = series(GIRTH * DENSITY, (y) => onSection(between(-1, 1, 1), 0, y / (GIRTH * DENSITY))[1]);
  const plates = new Swatch(length, GIRTH, DENSITY, (across, down, x, y) => {
    const [along, rise] = [from + across, rises[y]!];
    const intact = fromTear(intactAt(along) - 2 * rise, across / 2, down / 2, 5);
    if (intact < EDGE) return tornEdge(intact);
    const height = sections[x]!.middle + rise * sections[x]!.halfHeight;
    const port =
      along > ports[0] && along < ports[1] ? windows(along, height - 19.3, 4, 0.8, 0.6) : undefined;
    const shades = livery(along, height);
    const light = daylight(down / GIRTH) + (shades === IRON ? 0.1 : 0.03) + relief(x, y, 42, 21) * 0.8;
    const depth = -height - Math.max(0, along - FORE_BULKHEAD) / REARING;
    const growth = depth > -1 ? 0.25 + depth / 70 : 0;
    return (
      port ??
      weathered(
        shades,
        light,
        Math.max(0.9 - intact / 24 + rise * 0.08, 0.24 - Math.abs(height - 3) / 70),
        growth,
        across,
        down,
        x,
        y,
      )
    );
  });
  return plates.pinned(lofted(lines, xs, CUTS), ([x], [, turn]) => [x - from, turn * GIRTH]);
}

/** The strokes of each letter, on a grid two wide and four high. */
// prettier-ignore
const LETTERS: Record<string, readonly (readonly Point[])[]> = {
  P: [[[0, 0], [0, 4]], [[0, 0], [3, 0], [3, 2.3], [0, 2.3]]],
  E: [[[0, 0], [0, 4]], [[0, 0], [2.1, 0]], [[0, 2], [1.7, 2]], [[0, 4], [2.1, 4]]],
  T: [[[1.1, 0], [1.1, 4]], [[-0.1, 0], [2.3, 0]]],
  R: [[[0, 0], [0, 4]], [[0, 0], [3, 0], [3, 2.2], [0, 2.2]], [[1, 2.2], [2.2, 4]]],
  L: [[[0, 0], [0, 4]], [[0, 4], [2.1, 4]]],
};

export function nameplates(): Shape {
  let lettering: Canvas | undefined;
  const letter = (): Canvas => {
    const canvas = new Canvas(240, 60);
    [..."PETREL"].forEach((name, index) => {
      for (const points of LETTERS[name]!) {
        const placed = points.map(([x, y]): Point => [16 + index * 37 + x * 11 - y * 2.2, 8 + y * 11]);
        stroke(canvas, curve(...placed), 8, step(IRON, 2));
      }
    });
    return canvas;
  };
  const name = new Swatch(24, 6, 10, (_across, _down, x, y) =>
    (lettering ??= letter()).has(x, y) ? lettering.get(x, y) : undefined,
  );
  const rows = spaced(0.275, 0.36, 3).map((turn) =>
    [-12, 12].map((x) => onSection(grown(AMIDSHIPS, 0.12), x, turn)),
  );
  const plate = name.on(sheet(rows));
  return group(plate, plate.rotate(0, 180, 0)).move(-33, 0, 0);
}

const TIER = new Swatch(36, 20, 8, (across, down, x, y) => {
  const light = daylight(down / 20) - 0.04;
  if (down > 5.6 && down < 7.9)
    return windows(across, 6.75 - down, 2.4, 0.45, 0.6) ?? dither(IRON, 0.25, x, y);
  return weathered(
    down > 4.2 && down < 5.1 ? FLAME : PEARL,
    light + relief(x, y, 40, 20),
    across / 45 - 0.4,
    0,
    across,
    down,
    x,
    y,
  );
});

/** A deckhouse that is swept like a raindrop. */
export function tier(from: number, to: number, floor: number, height: number, halfWidth: number): Shape {
  const lines: Lines = (x) => {
    const share = (x - from) / (to - from);
    const swell = clamp(1 - Math.abs(share < 0.62 ? 1 - share / 0.62 : (share - 0.62) / 0.38) ** 3) ** 0.55;
    return between(floor - height * swell, floor + height * swell, halfWidth * swell, 3.4);
  };
  const xs = [0, 0.02, 0.08, 0.2, 0.38, 0.62, 0.8, 0.91, 0.98, 1].map((share) => from + share * (to - from));
  const upper = lofted(lines, xs, 12).without(([, y]) => y < floor - 0.1);
  return solid(TIER.pinned(upper, ([x], [, turn]) => [(36 * (x - from)) / (to - from), turn * 20]));
}
