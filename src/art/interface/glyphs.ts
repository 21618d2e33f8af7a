import { Canvas, type Point } from "../kit/paint";
import { bow, circle, grown, ink, pen, rim, solid, union, without, type Shape } from "./vector";

const swell = Array.from({ length: 25 }, (_, i): Point => [4 + i, 6 + Math.cos((i * Math.PI) / 6) * 1.6]);

const SHAPES: Record<string, Shape> = {
  oxygen: union(
    rim(circle(13, 19, 10.5), 3),
    pen(2, ...bow(13, 19, 4.6, 275, 345)),
    rim(circle(25, 7, 5), 2.4),
    circle(28, 17, 2),
  ),
  health: without(
    union(
      circle(10, 11.5, 7.6),
      circle(22, 11.5, 7.6),
      grown(solid([5.4, 16], [16, 10], [26.6, 16], [16, 27.5]), 1),
    ),
    pen(2.2, [1, 16], [10, 16], [13, 11], [18, 21], [21, 16], [31, 16]),
  ),
  food: without(
    union(
      (x, y) => Math.max(circle(12.5, 21, 13)(x, y), circle(12.5, 11, 13)(x, y), 1.5 - x),
      grown(solid([22, 16], [29.5, 9.5], [27.5, 16], [29.5, 22.5]), 1),
      grown(solid([11, 9], [17.5, 5.5], [18, 11]), 0.6),
    ),
    union(circle(7, 14.5, 1.6), pen(1.5, ...bow(5, 16, 7.5, 55, 125))),
  ),
  water: without(
    grown(solid([16, 3], ...bow(16, 20, 8.8, 60, 300)), 1),
    pen(2, ...bow(16, 20, 5.8, 190, 265)),
  ),
  depth: union(pen(2.8, ...swell), pen(3.2, [16, 13], [16, 28]), pen(3.2, [9, 21], [16, 28], [23, 21])),
  arrow: grown(solid([16, 4], [27, 27], [16, 20], [5, 27]), 1.2),
  scan: union(
    ...[45, 135, 225, 315].map((angle) => pen(3, ...bow(16, 16, 13, angle - 24, angle + 24))),
    pen(3, [3, 16], [29, 16]),
    circle(16, 16, 5),
  ),
  signal: union(
    circle(16, 16, 3.4),
    ...[90, 270].flatMap((side) =>
      [8, 14].map((radius) => pen(2.6, ...bow(16, 16, radius, side - 40, side + 40))),
    ),
  ),
  options: union(
    ...[10, 22, 14].flatMap((knob, row) => [
      pen(2, [4, 7 + 9 * row], [28, 7 + 9 * row]),
      circle(knob, 7 + 9 * row, 3.4),
    ]),
  ),
  warning: without(
    grown(solid([16, 5], [28, 26], [4, 26]), 2.5),
    union(pen(3.2, [16, 11.5], [16, 18.5]), circle(16, 24, 1.9)),
  ),
};

export const glyphs = Object.fromEntries(
  Object.entries(SHAPES).map(([name, shape]) => [
    `glyph_${name}`,
    () => ink(new Canvas(32), shape, "#ffffff"),
  ]),
);
