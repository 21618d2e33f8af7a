export interface Point {
  x: number;
  y: number;
  z: number;
}

export function lengthOf({ x, y, z }: Point): number {
  return Math.sqrt(x * x + y * y + z * z);
}
