import { line, step, type Canvas, type Ramp } from "../kit/paint";
import { cyan, slate } from "./colours";

export type Area = readonly [left: number, top: number, width: number, height: number];

/** A plate of the shade `base`, lit on its upper and left edges. */
export function bevel(canvas: Canvas, [left, top, width, height]: Area, shades: Ramp, base: number): Canvas {
  return canvas.rect(left, top, width, height, (x, y) => {
    if (y === top + height - 1 || x === left + width - 1) return step(shades, base - 1);
    return step(shades, y === top || x === left ? base + 1 : base);
  });
}

/** Dark glass with scan lines. */
export function screen(canvas: Canvas, [left, top, width, height]: Area): Canvas {
  canvas.rect(left, top, width, height, step(slate, 0));
  return canvas.rect(left + 1, top + 1, width - 2, height - 2, (_, y) => step(cyan, y % 2));
}

/** A signal that swells and dies away across a screen. */
export function trace(canvas: Canvas, [left, top, width, height]: Area): Canvas {
  const point = (x: number): [number, number] => {
    const swell = Math.sin((Math.PI * x) / (width - 1)) ** 2;
    return [left + x, top + height / 2 + Math.sin(x * 1.1) * swell * (height / 2 - 0.6)];
  };
  for (let x = 1; x < width; x++) line(canvas, point(x - 1), point(x), step(cyan, 4));
  return canvas;
}
