import { clamp } from "../paint";
import { group, Shape, spread, type Triangle } from "./shape";
import {
  add,
  around,
  cross,
  distance,
  dot,
  length,
  multiply,
  series,
  subtract,
  TAU,
  times,
  unit,
} from "./vector";
import type { Vec2, Vec3 } from "./vector";

/** How far along a run of gaps each end of a gap lies, from 0 to 1. */
function shares(gaps: readonly number[]): number[] {
  const sums = [0];
  for (const gap of gaps) sums.push(sums.at(-1)! + gap);
  return sums.map((sum) => sum / (sums.at(-1) || 1));
}

/**
 * A surface through rows of points: u runs along a row and v from row to row.
 * Seen from the front, rows run left to right and follow each other downwards.
 */
export function sheet(rows: readonly (readonly Vec3[])[], solid: object = {}): Shape {
  const width = rows[0]!.length;
  const widest = (column: number): number =>
    Math.max(...rows.map((row) => distance(row[column]!, row[column + 1]!)));
  const tallest = (row: number): number =>
    Math.max(...rows[row]!.map((point, column) => distance(point, rows[row + 1]![column]!)));
  const [us, vs] = [shares(series(width - 1, widest)), shares(series(rows.length - 1, tallest))];
  const points = rows.flatMap((row, j) =>
    row.map((position, i) => ({ position, local: position, uv: [us[i]!, vs[j]!] as const })),
  );
  const hasArea = (corners: Triangle): boolean => {
    const [a, b, c] = corners.map((index) => points[index]!.position) as [Vec3, Vec3, Vec3];
    return length(cross(subtract(b, a), subtract(c, a))) > 1e-9;
  };
  const triangles = series(points.length - width, (at): Triangle[] =>
    at % width === width - 1
      ? []
      : [
          [at, at + 1, at + width],
          [at + 1, at + width + 1, at + width],
        ],
  );
  return new Shape([{ points, triangles: triangles.flat().filter(hasArea), solid }]);
}

/** Spins `[radius, y]` points, listed from the bottom up the outside, about the y axis. u starts at +z. */
export function lathe(profile: readonly Vec2[], sides: number): Shape {
  const ring = ([radius, y]: Vec2): Vec3[] =>
    series(sides + 1, (side) => around((TAU * (side % sides)) / sides, radius, y));
  return sheet(profile.map(ring));
}

/** One radius, or half the width and half the height. */
export type Girth = number | Vec2;

/**
 * A limb, stalk or body along a path, with one girth for all its points or one for each; 0 closes an end.
 * v runs along the path. u goes round from the underside, so 0.5 is the back of a body that lies along z.
 */
export function tube(path: readonly Vec3[], girths: number | readonly Girth[], sides: number): Shape {
  if (typeof girths !== "number" && girths.length !== path.length) {
    throw new Error(`A tube has ${path.length} points but ${girths.length} girths`);
  }
  const heading = (index: number): Vec3 => {
    const at = (step: number): Vec3 => path[clamp(index + step, 0, path.length - 1)]!;
    return unit(subtract(at(1), at(-1)));
  };
  let up: Vec3 = Math.abs(heading(0)[1]) > 0.8 ? [0, 0, 1] : [0, 1, 0];
  const rings = path.map((centre, index) => {
    const girth = typeof girths === "number" ? girths : girths[index]!;
    const [width, height] = typeof girth === "number" ? [girth, girth] : girth;
    const right = unit(cross(up, heading(index)));
    up = cross(heading(index), right);
    return series(sides + 1, (side) => {
      const angle = (TAU * (side % sides)) / sides;
      return add(centre, add(times(right, width * Math.sin(angle)), times(up, -height * Math.cos(angle))));
    });
  });
  return sheet(rings);
}

/** The right and the up of each face of a cube, seen from outside. */
const cubeFaces: readonly (readonly [right: Vec3, up: Vec3])[] = [
  [
    [1, 0, 0],
    [0, 1, 0],
  ],
  [
    [-1, 0, 0],
    [0, 1, 0],
  ],
  [
    [0, 0, 1],
    [0, 1, 0],
  ],
  [
    [0, 0, -1],
    [0, 1, 0],
  ],
  [
    [1, 0, 0],
    [0, 0, 1],
  ],
  [
    [1, 0, 0],
    [0, 0, -1],
  ],
];

/** The cube from -1 to 1, each face cut both ways at `cuts`. */
function cube(cuts: readonly number[]): Shape {
  const solid = {};
  const face = ([right, up]: readonly [Vec3, Vec3]): Shape => {
    const at = (x: number, y: number): Vec3 => add(cross(up, right), add(times(right, x), times(up, -y)));
    return sheet(
      cuts.map((y) => cuts.map((x) => at(x, y))),
      solid,
    );
  };
  return group(cubeFaces.map(face));
}

/** A box about the origin. */
export function box(width: number, height: number, depth: number): Shape {
  return cube([-1, 1])
    .scale(width / 2, height / 2, depth / 2)
    .faceted();
}

/** A box about the origin with its edges rounded off; 108 triangles. */
export function cushion(width: number, height: number, depth: number, radius: number): Shape {
  const core: Vec3 = [width / 2 - radius, height / 2 - radius, depth / 2 - radius];
  return cube([-1, -0.5, 0.5, 1]).warp(([x, y, z]) => {
    const corner: Vec3 = [Math.sign(x), Math.sign(y), Math.sign(z)];
    return add(multiply(corner, core), times([Math.trunc(x), Math.trunc(y), Math.trunc(z)], radius));
  });
}

/** An ellipsoid about the origin with even pixels all over; 12 × `cuts`² triangles. */
export function blob(radius: number | Vec3, cuts = 2): Shape {
  const radii: Vec3 = typeof radius === "number" ? [radius, radius, radius] : radius;
  const evenly = series(cuts + 1, (cut) => Math.tan((cut / cuts - 0.5) * (Math.PI / 2)));
  return cube(evenly).warp((position) => multiply(unit(position), radii));
}

/** A flat, two-sided outline. Its first point is the root, from which every other must be in sight. */
export function fin(outline: readonly Vec3[]): Shape {
  const spokes = outline.map((point) => subtract(point, outline[0]!));
  const normal = spokes.slice(1).reduce((sum, spoke, i) => add(sum, cross(spokes[i]!, spoke)), [0, 0, 0]);
  const outwards = unit(spokes.reduce(add));
  const sideways = unit(cross(outwards, normal));
  const uvs = spread(spokes.map((spoke) => [dot(spoke, sideways), dot(spoke, outwards)]));
  const points = outline.map((position, index) => ({ position, local: position, uv: uvs[index]! }));
  const triangles = series(outline.length - 2, (index): Triangle => [0, index + 1, index + 2]);
  return new Shape([{ points, triangles, solid: {}, twoSided: true }]);
}

/** An upright rectangle about the origin that faces -z, for a `drawn` picture. */
export function panel(width: number, height: number): Shape {
  return sheet([1, -1].map((y) => [-1, 1].map((x): Vec3 => [(x * width) / 2, (y * height) / 2, 0])));
}
