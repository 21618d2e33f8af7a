// Smooth shapes, each given as the distance in pixels to its edge, negative inside.
import { clamp, fade, toShader, type Canvas, type Colour, type Point, type Shader } from "../kit/paint";

export type Shape = (x: number, y: number) => number;

export const circle =
  (cx: number, cy: number, radius: number): Shape =>
  (x, y) =>
    Math.sqrt((x - cx) ** 2 + (y - cy) ** 2) - radius;

export function box(left: number, top: number, width: number, height: number, radius: number): Shape {
  return (x, y) => {
    const dx = Math.abs(x - left - width / 2) - width / 2 + radius;
    const dy = Math.abs(y - top - height / 2) - height / 2 + radius;
    return Math.hypot(Math.max(dx, 0), Math.max(dy, 0)) + Math.min(Math.max(dx, dy), 0) - radius;
  };
}

/** A line through the points, with round ends. */
export function pen(width: number, ...points: Point[]): Shape {
  return (x, y) => {
    let least = Infinity;
    for (let i = 1; i < points.length; i++) {
      const from = points[i - 1]!;
      const dx = points[i]![0] - from[0];
      const dy = points[i]![1] - from[1];
      const t = clamp(((x - from[0]) * dx + (y - from[1]) * dy) / (dx * dx + dy * dy || 1));
      least = Math.min(least, (x - from[0] - dx * t) ** 2 + (y - from[1] - dy * t) ** 2);
    }
    return Math.sqrt(least) - width / 2;
  };
}

/** A filled polygon. */
export function solid(...corners: Point[]): Shape {
  const border = pen(0, ...corners, corners[0]!);
  return (x, y) => {
    // No arrays are made here: it runs for every pixel of every frame of a film.
    let crossings = 0;
    for (let i = 0; i < corners.length; i++) {
      const from = corners[i]!;
      const to = corners[(i + 1) % corners.length]!;
      if (from[1] > y !== to[1] > y && x < from[0] + ((y - from[1]) / (to[1] - from[1])) * (to[0] - from[0]))
        crossings++;
    }
    return crossings % 2 === 1 ? -border(x, y) : border(x, y);
  };
}

/** Points on a circle, between angles in degrees clockwise from the top. */
export function bow(cx: number, cy: number, radius: number, from: number, to: number): Point[] {
  const steps = Math.ceil(Math.abs(to - from) / 12);
  return Array.from({ length: steps + 1 }, (_, i) => {
    const angle = ((from + ((to - from) * i) / steps) * Math.PI) / 180;
    return [cx + Math.sin(angle) * radius, cy - Math.cos(angle) * radius];
  });
}

export const union =
  (...shapes: Shape[]): Shape =>
  (x, y) =>
    shapes.reduce((least, shape) => Math.min(least, shape(x, y)), Infinity);

export const without =
  (shape: Shape, hole: Shape): Shape =>
  (x, y) =>
    Math.max(shape(x, y), -hole(x, y));

export const grown =
  (shape: Shape, by: number): Shape =>
  (x, y) =>
    shape(x, y) - by;

/** A band just inside the shape's edge. */
export const rim =
  (shape: Shape, width: number): Shape =>
  (x, y) =>
    Math.abs(shape(x, y) + width / 2) - width / 2;

/** Paints a shape whose edge fades over `softness` pixels. */
export function ink(canvas: Canvas, shape: Shape, paint: Colour | Shader, softness = 1): Canvas {
  const shader = toShader(paint);
  return canvas.fill((x, y) => {
    const cover = 0.5 - shape(x + 0.5, y + 0.5) / softness;
    const colour = cover > 0 ? shader(x, y) : undefined;
    return colour && fade(colour, cover);
  });
}
