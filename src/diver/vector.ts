export interface Vector2 {
  readonly x: number;
  readonly y: number;
}

export interface Vector extends Vector2 {
  readonly z: number;
}

export const ZERO: Vector = { x: 0, y: 0, z: 0 };

export const add = (a: Vector, b: Vector): Vector => ({ x: a.x + b.x, y: a.y + b.y, z: a.z + b.z });
export const subtract = (a: Vector, b: Vector): Vector => ({ x: a.x - b.x, y: a.y - b.y, z: a.z - b.z });
export const scale = (v: Vector, by: number): Vector => ({ x: v.x * by, y: v.y * by, z: v.z * by });
export const distance = (a: Vector, b: Vector): number => Math.hypot(a.x - b.x, a.y - b.y, a.z - b.z);

/** The node that holds a point. Like the engine, it rounds halves away from zero. */
export function nodeAt({ x, y, z }: Vector): Vector {
  const round = (value: number): number => Math.trunc(value + Math.sign(value) / 2) + 0;
  return { x: round(x), y: round(y), z: round(z) };
}

export function formatVector({ x, y, z }: Vector): string {
  return `(${[x, y, z].map((value) => Number(value.toFixed(2))).join(", ")})`;
}
