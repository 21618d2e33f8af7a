import {
  CEILING,
  CELL_WIDTH,
  DOWN,
  FLOOR,
  keyOf,
  type Point,
  pointsIn,
  ROOF,
  toward,
  turned,
  UP,
} from "./grid";

/** What a kind of piece is like, before it is turned. */
export interface Shape {
  /** Cells along each side: 1 or 3. */
  readonly size: number;
  /** Sides that open into a neighbour. */
  readonly doorways: readonly number[];
  /** Sides that only take a panel. */
  readonly bays: readonly number[];
  readonly ladder?: boolean;
  readonly pool?: boolean;
  readonly glazed?: boolean;
  /** A platform, with no room in it. */
  readonly deck?: boolean;
}

/**
 * The hull is seen as a few large models, each carried by one node: the outer ones by nodes in the sea,
 * to take its light, and the inner ones by nodes under the ceiling. A cap shuts a doorway round its panel.
 */
type Carrier = "shell" | "glass" | "lining" | "outer_panel" | "inner_panel" | "outer_cap" | "inner_cap";

/** What one node of a piece is for. */
export type Role = Carrier | "room" | "wall" | "door" | "trapdoor" | "ladder" | "pool" | "console" | "seam";

export interface Spot extends Point {
  readonly role: Role;
  /** Of the face that it belongs to. */
  readonly side?: number;
}

/** Nodes from the pool's centre to its rim. */
export const POOL_REACH = 3;
/** How far a large room's walls run straight from their middles, and the radius of its corners. */
export const STRAIGHT = 3.5;
const ROUNDING = 3;

/** Nodes from a piece's centre to its walls. */
export function reachOf(size: number): number {
  return (size * CELL_WIDTH - 1) / 2;
}

/** Where the node that carries a model is, from the piece's centre. Panels and caps are those of the front. */
export function carriersOf(size: number): Record<Carrier, Point> {
  const reach = reachOf(size);
  return {
    shell: { x: 1, y: ROOF, z: reach },
    glass: { x: -1, y: ROOF, z: reach },
    lining: { x: 0, y: 1, z: 0 },
    outer_panel: { x: 0, y: ROOF, z: reach },
    inner_panel: { x: 0, y: 1, z: reach - 1 },
    outer_cap: { x: 2, y: ROOF, z: reach },
    inner_cap: { x: 1, y: 1, z: reach - 1 },
  };
}

/** The node of the ceiling that gives way in a weak hull. */
export function seamOf(size: number): Point {
  return { x: size === 1 ? 0 : 2, y: CEILING, z: 1 - reachOf(size) };
}

function isWithin({ x, z }: Point, reach: number): boolean {
  const past = (along: number): number => Math.max(0, Math.abs(along) + 0.3 - STRAIGHT);
  return Math.max(Math.abs(x), Math.abs(z)) <= reach && past(x) ** 2 + past(z) ** 2 <= ROUNDING ** 2;
}

function layer(reach: number, from: number, to: number = from): Point[] {
  return pointsIn({ x: -reach, y: from, z: -reach }, { x: reach, y: to, z: reach });
}

function draw({ size, doorways, bays, ladder, pool, deck }: Shape): Map<number, Spot> {
  const spots = new Map<number, Spot>();
  const put = (points: Point[], role: Role, side?: number): void => {
    for (const { x, y, z } of points) spots.set(keyOf({ x, y, z }), { x, y, z, role, side });
  };
  const reach = reachOf(size);
  const carriers = carriersOf(size);
  if (deck) {
    put(layer(reach, ROOF), "wall");
    put([carriers.shell], "shell");
    return spots;
  }
  const face = (side: number): Point[] =>
    pointsIn({ x: -1, y: -1, z: reach }, { x: 1, y: 1, z: reach }).map((point) => turned(point, side));
  const room = layer(reach - 1, -1, 1).filter((point) => isWithin(point, reach - 1));
  for (const point of [...room, ...doorways.flatMap((side) => face(side))]) {
    const around = [0, 1, 2, 3, UP, DOWN].map((side) => toward(point, side, 1));
    put(
      around.filter(({ x, z }) => Math.max(Math.abs(x), Math.abs(z)) <= reach),
      "wall",
    );
  }
  if (size > 1 || ladder) put(layer(size > 1 ? reach - 3 : 1, ROOF), "wall");
  put(room, "room");
  for (const side of [...doorways, ...bays]) {
    put(face(side), "door", side);
    put([turned(carriers.outer_panel, side)], "outer_panel", side);
    put([turned(carriers.inner_panel, side)], "inner_panel", side);
  }
  for (const side of doorways) {
    put([turned(carriers.outer_cap, side)], "outer_cap", side);
    put([turned(carriers.inner_cap, side)], "inner_cap", side);
  }
  if (ladder) {
    put(layer(0, -1, 0), "ladder");
    put(layer(0, CEILING, ROOF), "trapdoor", UP);
    put(layer(0, FLOOR), "trapdoor", DOWN);
  }
  if (pool) {
    put(layer(POOL_REACH, FLOOR), "pool");
    put([{ x: POOL_REACH + 1, y: -1, z: POOL_REACH + 1 }], "console");
  }
  put([seamOf(size)], "seam");
  for (const role of ["shell", "glass", "lining"] as const) put([carriers[role]], role);
  return spots;
}

const drawn = new Map<Shape, Map<number, Spot>>();

/** Every node that a shape takes, by the key of its place from the centre. */
export function spotsOf(shape: Shape): Map<number, Spot> {
  if (!drawn.has(shape)) drawn.set(shape, draw(shape));
  return drawn.get(shape)!;
}
