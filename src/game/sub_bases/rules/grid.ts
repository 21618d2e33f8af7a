// Every base stands on one grid, so that any two can be joined.

export interface Point {
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

/** In nodes. A cell holds a floor, three nodes of room, a ceiling, and a layer of sea. */
export const CELL_WIDTH = 5;
export const CELL_HEIGHT = 6;
/** Heights from a cell's centre. */
export const FLOOR = -2;
export const CEILING = 2;
export const ROOF = 3;

/** Sides 0 to 3 are the quarter turns from +z toward +x, as `facedir` counts them. */
export const UP = 4;
export const DOWN = 5;
export const TURNS = [0, 1, 2, 3];

export function plus(a: Point, b: Point): Point {
  return { x: a.x + b.x, y: a.y + b.y, z: a.z + b.z };
}

export function turned({ x, y, z }: Point, turn: number): Point {
  if (turn === 0) return { x, y, z };
  // Subtracted from 0, so that no coordinate is ever -0.
  if (turn === 1) return { x: z, y, z: 0 - x };
  return turn === 2 ? { x: 0 - x, y, z: 0 - z } : { x: 0 - z, y, z: x };
}

export function turnedSide(side: number, turn: number): number {
  return side >= UP ? side : (side + turn) % 4;
}

export function opposite(side: number): number {
  return side >= UP ? UP + DOWN - side : (side + 2) % 4;
}

/** The point so many nodes from `from` toward a side. */
export function toward(from: Point, side: number, nodes: number): Point {
  if (side >= UP) return { x: from.x, y: from.y + (side === UP ? nodes : -nodes), z: from.z };
  return plus(from, turned({ x: 0, y: 0, z: nodes }, side));
}

/** The centre of the cell that a point lies in. The highest cell under the sea ends just below the waves. */
export function cellCentre({ x, y, z }: Point): Point {
  return {
    x: Math.floor(x / CELL_WIDTH + 0.5) * CELL_WIDTH,
    y: Math.floor((y + 0.5) / CELL_HEIGHT) * CELL_HEIGHT - FLOOR,
    z: Math.floor(z / CELL_WIDTH + 0.5) * CELL_WIDTH,
  };
}

/** One number for a node's position. */
export function keyOf({ x, y, z }: Point): number {
  return ((z + 32768) * 65536 + y + 32768) * 65536 + x + 32768;
}

/** Every point of a box, with both corners. */
export function pointsIn(min: Point, max: Point): Point[] {
  const points: Point[] = [];
  for (let y = min.y; y <= max.y; y++)
    for (let z = min.z; z <= max.z; z++) for (let x = min.x; x <= max.x; x++) points.push({ x, y, z });
  return points;
}
