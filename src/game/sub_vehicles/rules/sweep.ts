import type { Point } from "./point";

/** A box about a position: the lowest corner, then the highest. */
export type Hull = readonly [number, number, number, number, number, number];
export type Blocks = (this: void, x: number, y: number, z: number) => boolean;

type Triple = [number, number, number];

/** The gap left to a wall. It is wider than the rounding of the engine's positions. */
const SKIN = 0.03;
const TOUCH = 0.001;

/** The first and last node that a hull overlaps along one axis. */
function span(at: Triple, hull: Hull, axis: number): [first: number, last: number] {
  return [
    Math.floor(at[axis]! + hull[axis]! + 0.5 + TOUCH),
    Math.floor(at[axis]! + hull[axis + 3]! + 0.5 - TOUCH),
  ];
}

function anyBlocks([xs, ys, zs]: [number, number][], blocks: Blocks): boolean {
  for (let x = xs![0]; x <= xs![1]; x++) {
    for (let y = ys![0]; y <= ys![1]; y++) {
      for (let z = zs![0]; z <= zs![1]; z++) if (blocks(x, y, z)) return true;
    }
  }
  return false;
}

function spans(at: Triple, hull: Hull): [number, number][] {
  return [span(at, hull, 0), span(at, hull, 1), span(at, hull, 2)];
}

export function fits({ x, y, z }: Point, hull: Hull, blocks: Blocks): boolean {
  return !anyBlocks(spans([x, y, z], hull), blocks);
}

/** How much of `distance` is free. What the hull overlaps already does not count, so that it can always get out. */
function freeRun(at: Triple, hull: Hull, axis: number, distance: number, blocks: Blocks): number {
  if (distance === 0) return 0;
  const way = distance > 0 ? 1 : -1;
  const nodes = spans(at, hull);
  const face = at[axis]! + hull[way > 0 ? axis + 3 : axis]!;
  for (let layer = nodes[axis]![way > 0 ? 1 : 0] + way; ; layer += way) {
    const room = (layer - face) * way - 0.5 - SKIN;
    if (room >= distance * way) return distance;
    nodes[axis] = [layer, layer];
    if (anyBlocks(nodes, blocks)) return Math.max(0, room) * way;
  }
}

export interface Passage {
  readonly end: Point;
  /** The axes along which it was stopped. */
  readonly stopped: (keyof Point)[];
}

/** Moves a hull through whole nodes, sliding along what it meets. No speed takes it through a wall. */
export function sweep(from: Point, move: Point, hull: Hull, blocks: Blocks): Passage {
  const at: Triple = [from.x, from.y, from.z];
  const stopped: (keyof Point)[] = [];
  const along = (name: keyof Point, axis: number): void => {
    const run = freeRun(at, hull, axis, move[name], blocks);
    at[axis] = at[axis]! + run;
    if (run !== move[name]) stopped.push(name);
  };
  along("y", 1);
  along("x", 0);
  along("z", 2);
  return { end: { x: at[0], y: at[1], z: at[2] }, stopped };
}
