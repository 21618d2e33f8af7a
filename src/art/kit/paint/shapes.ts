import { NEIGHBOURS, toShader, type Canvas, type Shader } from "./canvas";
import { clamp, lerp, shade, tone, type Colour, type Ramp } from "./colour";

/** Pixel (0, 0) covers the square from [0, 0] to [1, 1]. */
export type Point = readonly [number, number];

/** A position for each `t` from 0 to 1. */
export type Path = (t: number) => Point;

/** The Bézier curve that starts and ends at the outer points and is pulled by those between. */
export function curve(...points: Point[]): Path {
  const xs = new Float64Array(points.length);
  const ys = new Float64Array(points.length);
  return (t) => {
    for (let i = 0; i < points.length; i++) {
      xs[i] = points[i]![0];
      ys[i] = points[i]![1];
    }
    for (let last = points.length - 1; last > 0; last--) {
      for (let i = 0; i < last; i++) {
        xs[i] = lerp(xs[i]!, xs[i + 1]!, t);
        ys[i] = lerp(ys[i]!, ys[i + 1]!, t);
      }
    }
    return [xs[0]!, ys[0]!];
  };
}

/** The point `length` away. The angle is in radians, clockwise from straight up. */
export const toward = ([x, y]: Point, angle: number, length: number): Point => [
  x + Math.sin(angle) * length,
  y - Math.cos(angle) * length,
];

/** Which way a path runs at `t`, as an angle for `toward`. */
export function heading(path: Path, t: number): number {
  const [from, to] = [path(t - 0.005), path(t + 0.005)];
  return Math.atan2(to[0] - from[0], from[1] - to[1]);
}

/** Brightness from 0 to 1 of a ball lit from the upper left, at `u`, `v` from -1 to 1 across it. */
export function ballLight(u: number, v: number): number {
  const facing = Math.sqrt(Math.max(0, 1 - u * u - v * v));
  return clamp(0.32 - 0.24 * u - 0.44 * v + 0.38 * facing);
}

/** A pixel of a stroke: `t` runs from 0 to 1 along it and `side` from -1 (left, looking along) to 1. */
export interface StrokePixel {
  readonly x: number;
  readonly y: number;
  readonly t: number;
  readonly side: number;
  /** Brightness from 0 to 1 if the stroke were a round tube. */
  readonly light: number;
}

/** Draws along a path. The width is a number, a taper `[start, end]` or a function of `t`. */
export function stroke(
  canvas: Canvas,
  path: Path,
  width: number | Point | ((t: number) => number),
  paint: Colour | ((pixel: StrokePixel) => Colour | undefined),
): void {
  const widthAt = (t: number): number =>
    typeof width === "function" ? width(t) : typeof width === "number" ? width : lerp(width[0], width[1], t);
  let length = 0;
  for (let i = 0; i < 16; i++) {
    const [a, b] = [path(i / 16), path((i + 1) / 16)];
    length += Math.hypot(a[0] - b[0], a[1] - b[1]);
  }
  const steps = Math.ceil(length * 3) + 1;
  const nearest = new Map<number, { distance: number; pixel: StrokePixel }>();
  for (let i = 0; i <= steps; i++) {
    const t = i / steps;
    const [cx, cy] = path(t);
    const angle = heading(path, t);
    const radius = Math.max(0.53, widthAt(t) / 2);
    for (let y = Math.floor(cy - radius); y <= cy + radius; y++) {
      for (let x = Math.floor(cx - radius); x <= cx + radius; x++) {
        const u = (x + 0.5 - cx) / radius;
        const v = (y + 0.5 - cy) / radius;
        const distance = Math.sqrt(u * u + v * v);
        const key = y * 65536 + x;
        if (distance > 1 || distance >= (nearest.get(key)?.distance ?? Infinity)) continue;
        const side = u * Math.cos(angle) + v * Math.sin(angle);
        nearest.set(key, { distance, pixel: { x, y, t, side, light: ballLight(u, v) } });
      }
    }
  }
  for (const { pixel } of nearest.values()) {
    const colour = typeof paint === "function" ? paint(pixel) : paint;
    if (colour !== undefined) canvas.dot(pixel.x, pixel.y, colour);
  }
}

/** A one-pixel line without doubled corners. */
export function line(canvas: Canvas, from: Point, to: Point, colour: Colour): void {
  const [x0, y0, x1, y1] = [Math.floor(from[0]), Math.floor(from[1]), Math.floor(to[0]), Math.floor(to[1])];
  const steps = Math.max(1, Math.abs(x1 - x0), Math.abs(y1 - y0));
  for (let i = 0; i <= steps; i++) {
    canvas.dot(Math.round(lerp(x0, x1, i / steps)), Math.round(lerp(y0, y1, i / steps)), colour);
  }
}

/** A painter function gets `u` and `v`, from -1 to 1 across the ellipse, and then the pixel. */
export function ellipse(
  canvas: Canvas,
  [cx, cy]: Point,
  rx: number,
  ry: number,
  paint: Colour | ((u: number, v: number, x: number, y: number) => Colour | undefined),
): void {
  canvas.rect(cx - rx, cy - ry, rx * 2, ry * 2, (x, y) => {
    const u = (x + 0.5 - cx) / rx;
    const v = (y + 0.5 - cy) / ry;
    if (u * u + v * v > 1) return undefined;
    return typeof paint === "function" ? paint(u, v, x, y) : paint;
  });
}

/** An ellipse shaded as a ball. */
export function blob(canvas: Canvas, centre: Point, rx: number, ry: number, shades: Ramp): void {
  ellipse(canvas, centre, rx, ry, (u, v) => tone(shades, ballLight(u, v) * 1.1));
}

export function polygon(canvas: Canvas, corners: readonly Point[], paint: Colour | Shader): void {
  const shader = toShader(paint);
  const heights = corners.map((corner) => corner[1]);
  for (let y = Math.floor(Math.min(...heights)); y < Math.max(...heights); y++) {
    const crossings = corners
      .flatMap(([x0, y0], i) => {
        const [x1, y1] = corners[(i + 1) % corners.length]!;
        return y0 > y + 0.5 === y1 > y + 0.5 ? [] : [Math.round(lerp(x0, x1, (y + 0.5 - y0) / (y1 - y0)))];
      })
      .sort((a, b) => a - b);
    for (let i = 0; i < crossings.length; i += 2) {
      canvas.rect(crossings[i]!, y, crossings[i + 1]! - crossings[i]!, 1, shader);
    }
  }
}

/** Rings all that is drawn with one pixel of `colour`, or of a darker shade of what it touches. */
export function outline(canvas: Canvas, colour?: Colour): Canvas {
  const before = canvas.clone();
  return canvas.fill((x, y) => {
    if (before.has(x, y)) return undefined;
    const touching = NEIGHBOURS.find(([dx, dy]) => before.has(x + dx, y + dy));
    return touching && (colour ?? shade(before.get(x + touching[0], y + touching[1]), -0.65));
  });
}
