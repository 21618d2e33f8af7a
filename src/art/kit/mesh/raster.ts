import { cross, dot, subtract, times, unit, type Vec2, type Vec3 } from "./vector";

/**
 * Visits each pixel whose centre lies in a triangle, or within `margin` pixels of it.
 * `shares` says how much of each corner the pixel has; `inside` is its distance from the nearest edge.
 */
export function scan(
  [a, b, c]: readonly [Vec2 | Vec3, Vec2 | Vec3, Vec2 | Vec3],
  [width, height]: Vec2,
  margin: number,
  visit: (x: number, y: number, shares: Vec3, inside: number) => void,
): void {
  const area = (b[0] - a[0]) * (c[1] - a[1]) - (c[0] - a[0]) * (b[1] - a[1]);
  if (Math.abs(area) < 1e-9) return;
  const altitude = (p: Vec2 | Vec3, q: Vec2 | Vec3): number =>
    Math.abs(area) / Math.hypot(p[0] - q[0], p[1] - q[1]);
  const [overA, overB, overC] = [altitude(b, c), altitude(a, c), altitude(a, b)];
  const left = Math.max(0, Math.floor(Math.min(a[0], b[0], c[0]) - margin));
  const top = Math.max(0, Math.floor(Math.min(a[1], b[1], c[1]) - margin));
  const right = Math.min(width, Math.max(a[0], b[0], c[0]) + margin);
  const bottom = Math.min(height, Math.max(a[1], b[1], c[1]) + margin);
  for (let y = top; y < bottom; y++) {
    for (let x = left; x < right; x++) {
      const dx = x + 0.5 - a[0];
      const dy = y + 0.5 - a[1];
      const j = (dx * (c[1] - a[1]) - dy * (c[0] - a[0])) / area;
      const k = (dy * (b[0] - a[0]) - dx * (b[1] - a[1])) / area;
      const inside = Math.min((1 - j - k) * overA, j * overB, k * overC);
      if (inside >= -margin - 1e-6) visit(x, y, [1 - j - k, j, k], inside);
    }
  }
}

/** A parallel view of points from the direction `eye`, fitted to a square picture. */
export interface View {
  /** x and y in pixels from the top left, and how near the eye the point is, in nodes. */
  readonly project: (point: Vec3) => Vec3;
  readonly pixelsPerNode: number;
}

export function viewFrom(eye: Vec3, points: readonly Vec3[], size: number): View {
  const towards = unit(eye);
  const right = unit(cross(towards, Math.abs(towards[1]) > 0.999 ? [0, 0, 1] : [0, 1, 0]));
  const down = cross(towards, right);
  const extent = (axis: Vec3): Vec2 => {
    const values = points.map((point) => dot(point, axis));
    const [low, high] = [Math.min(...values), Math.max(...values)];
    return [(low + high) / 2, high - low];
  };
  const [[midX, spanX], [midY, spanY]] = [extent(right), extent(down)];
  const pixelsPerNode = (size * 0.94) / Math.max(spanX, spanY);
  const corner = subtract(times(right, midX), times(down, -midY));
  return {
    pixelsPerNode,
    project(point) {
      const offset = subtract(point, corner);
      return [
        size / 2 + dot(offset, right) * pixelsPerNode,
        size / 2 + dot(offset, down) * pixelsPerNode,
        dot(point, towards),
      ];
    },
  };
}
