// Everything here is drawn about the centre of a cell, whose floor is 1.5 below.
import { add, around, series, sheet, TAU, type Shape, type Vec2, type Vec3 } from "../kit/mesh";

/** A square `core` from its middle, grown by `radius`, at a height. */
export type Ring = readonly [core: number, radius: number, at: number];

const QUADRANTS: readonly Vec2[] = [
  [1, 1],
  [1, -1],
  [-1, -1],
  [-1, 1],
];

/** Like `lathe`, for a rounded square: rings listed from the bottom up the outside. */
export function hoop(rings: readonly Ring[], cuts = 5): Shape {
  return sheet(
    rings.map(([core, radius, y]) => {
      const points = QUADRANTS.flatMap(([x, z], quadrant) =>
        series(cuts + 1, (cut) =>
          add(around(((quadrant + cut / cuts) * TAU) / 4, radius, y), [x * core, 0, z * core]),
        ),
      );
      return [...points, points[0]!];
    }),
  );
}

/** A hoop round the z axis. */
export const duct = (rings: readonly Ring[], cuts?: number): Shape => hoop(rings, cuts).rotate(90, 0, 0);

/** A circular duct, from `[radius, z]`. */
export const ring = (...profile: Vec2[]): Shape =>
  duct(
    profile.map(([radius, z]) => [0, radius, z]),
    6,
  );

/** A copy of what is drawn on the front, for each of these sides. */
export const onSides = (shape: Shape, sides: readonly number[]): Shape[] =>
  sides.map((side) => shape.rotate(0, 90 * side, 0));

export const ALL_SIDES = [0, 1, 2, 3];

/** How far a point is outside a rounded square. */
export function pastSquare(x: number, y: number, core: number, radius: number): number {
  return Math.hypot(Math.max(0, Math.abs(x) - core), Math.max(0, Math.abs(y) - core)) - radius;
}

/** How far a point is toward a side, and how far across it. */
export function facing([x, , z]: Vec3, side: number): Vec2 {
  return [[z, x, -z, -x][side]!, side % 2 === 0 ? x : z];
}

/** The radius of the hole that a panel fills. */
export const PORT = 1.22;

export interface Openings {
  readonly doorways: readonly number[];
  readonly bays: readonly number[];
}

/** Whether a point of a wall that is further than `from` toward its side is cut away. */
export function isOpening(point: Vec3, { doorways, bays }: Openings, from: number, margin = 0): boolean {
  const within = (side: number, past: (across: number) => number): boolean => {
    const [along, across] = facing(point, side);
    return along > from && past(across) < 0;
  };
  return (
    doorways.some((side) => within(side, (across) => pastSquare(across, point[1], 0.85, 0.6 + margin))) ||
    bays.some((side) => within(side, (across) => Math.hypot(across, point[1]) - PORT))
  );
}

// The engine draws each model about the node that carries it.
export const asShell = (shape: Shape, reach = 2): Shape => shape.move(-1, -3, -reach);
export const asGlass = (shape: Shape, reach = 2): Shape => shape.move(1, -3, -reach);
export const asLining = (shape: Shape): Shape => shape.move(0, -1, 0);
