import { cross, dot, times, unit, type Vec2, type Vec3 } from "./vector";

/**
 * Visits each pixel whose centre lies in a triangle, or within `margin` pixels of it.
 * `j` and `k` say how much of the second and third corner the pixel has; `inside` is its distance from the nearest edge.
 * Plain numbers throughout, as it runs for every texel of every model.
 */
export function scan(
  a: Vec2 | Vec3,
  b: Vec2 | Vec3,
  c: Vec2 | Vec3,
  size: Vec2,
  margin: number,
  visit: (x: number, y: number, j: number, k: number, inside: number) => void,
): void {
  const ax = a[0];
  const ay = a[1];
  const bx = b[0] - ax;
  const by = b[1] - ay;
  const cx = c[0] - ax;
  const cy = c[1] - ay;
  const area = bx * cy - cx * by;
  if (Math.abs(area) < 1e-9) return;
  const overA = Math.abs(area) / Math.sqrt((bx - cx) * (bx - cx) + (by - cy) * (by - cy));
  const overB = Math.abs(area) / Math.sqrt(cx * cx + cy * cy);
  const overC = Math.abs(area) / Math.sqrt(bx * bx + by * by);
  const left = Math.max(0, Math.floor(ax + Math.min(0, bx, cx) - margin)) | 0;
  const top = Math.max(0, Math.floor(ay + Math.min(0, by, cy) - margin)) | 0;
  const right = Math.min(size[0], ax + Math.max(0, bx, cx) + margin);
  const bottom = Math.min(size[1], ay + Math.max(0, by, cy) + margin);
  const least = -margin - 1e-6;
  const perArea = 1 / area;
  for (let y = top; y < bottom; y++) {
    const dy = y + 0.5 - ay;
    let hasEntered = false;
    for (let x = left; x < right; x++) {
      const dx = x + 0.5 - ax;
      const j = (dx * cy - dy * cx) * perArea;
      const k = (dy * bx - dx * by) * perArea;
      if ((1 - j - k) * overA >= least && j * overB >= least && k * overC >= least) {
        hasEntered = true;
        visit(x, y, j, k, Math.min((1 - j - k) * overA, j * overB, k * overC));
      } else if (hasEntered) break;
    }
  }
}

/** A parallel view of points from the direction `eye`, fitted to a square picture. */
export interface View {
  /** x and y in pixels from the top left, and how near the eye the point is, in nodes. */
  readonly project: (point: Vec3) => Vec3;
  readonly pixelsPerNode: number;
  /** The picture's x is `dot(point, right) + origin[0]`, and its y likewise with `down`. */
  readonly right: Vec3;
  readonly down: Vec3;
  readonly origin: Vec2;
}

export function viewFrom(eye: Vec3, points: readonly Vec3[], size: number): View {
  const towards = unit(eye);
  const across = unit(cross(towards, Math.abs(towards[1]) > 0.999 ? [0, 0, 1] : [0, 1, 0]));
  const below = cross(towards, across);
  const extent = (axis: Vec3): Vec2 => {
    let low = Infinity;
    let high = -Infinity;
    for (const point of points) {
      const value = dot(point, axis);
      low = Math.min(low, value);
      high = Math.max(high, value);
    }
    return [(low + high) / 2, high - low];
  };
  const [[midX, spanX], [midY, spanY]] = [extent(across), extent(below)];
  const pixelsPerNode = (size * 0.94) / Math.max(spanX, spanY);
  const [right, down] = [times(across, pixelsPerNode), times(below, pixelsPerNode)];
  const origin: Vec2 = [size / 2 - midX * pixelsPerNode, size / 2 - midY * pixelsPerNode];
  return {
    pixelsPerNode,
    right,
    down,
    origin,
    project: (point) => [dot(point, right) + origin[0], dot(point, down) + origin[1], dot(point, towards)],
  };
}
