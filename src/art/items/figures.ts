// Short ways to write shapes. Points are given as text, "x,y x,y", to keep a drawing on a few lines.
import { grown, pen, solid, union, type Shape } from "../interface/vector";
import { curve, type Point } from "../kit/paint";

export { bow, box, circle, grown, pen, rim, union, without, type Shape } from "../interface/vector";

export function points(text: string): Point[] {
  return text.split(" ").map((pair) => {
    if (!/^-?[\d.]+,-?[\d.]+$/.test(pair)) throw new Error(`"${pair}" in "${text}" is not a point x,y`);
    const [x, y] = pair.split(",");
    return [Number(x), Number(y)];
  });
}

/** A polygon, grown by `rounding`. */
export const poly = (corners: string, rounding = 0): Shape => grown(solid(...points(corners)), rounding);

/** Straight lines through each run of points. */
export const lines = (width: number, ...runs: string[]): Shape =>
  union(...runs.map((run) => pen(width, ...points(run))));

function bezier(controls: string): Point[] {
  const path = curve(...points(controls));
  return Array.from({ length: 15 }, (_, i) => path(i / 14));
}

/** One Bézier curve for each run of points. */
export const curves = (width: number, ...runs: string[]): Shape =>
  union(...runs.map((run) => pen(width, ...bezier(run))));

/** The area inside Bézier curves laid end to end. */
export const curved = (...runs: string[]): Shape => solid(...runs.flatMap(bezier));

export const oval =
  (cx: number, cy: number, rx: number, ry: number): Shape =>
  (x, y) => {
    const [u, v] = [(x - cx) / rx, (y - cy) / ry];
    const reach = Math.hypot(u, v);
    return reach === 0 ? -Math.min(rx, ry) : (reach * (reach - 1)) / Math.hypot(u / rx, v / ry);
  };

export const within =
  (shape: Shape, bounds: Shape): Shape =>
  (x, y) =>
    Math.max(shape(x, y), bounds(x, y));

export const moved =
  (shape: Shape, dx: number, dy: number): Shape =>
  (x, y) =>
    shape(x - dx, y - dy);

/** A shape drawn about the origin, turned clockwise and put down at `cx`, `cy`. */
export function turned(shape: Shape, degrees: number, cx = 16, cy = 16): Shape {
  const [sin, cos] = [Math.sin((degrees * Math.PI) / 180), Math.cos((degrees * Math.PI) / 180)];
  return (x, y) => shape((x - cx) * cos + (y - cy) * sin, (y - cy) * cos - (x - cx) * sin);
}

/** A shape and its mirror image across the middle of a drawing 32 wide. */
export const paired = (shape: Shape): Shape => union(shape, (x, y) => shape(32 - x, y));
