import { ink } from "../interface/vector";
import { Canvas, step } from "../kit/paint";
import { amber } from "./colours";
import {
  bow,
  box,
  circle,
  curves,
  grown,
  lines,
  moved,
  oval,
  paired,
  pen,
  poly,
  rim,
  union,
  within,
  without,
  type Shape,
} from "./figures";
import { inkDoubled } from "./glyphs";

const five = union(
  lines(1.6, "18.3,11.5 14.2,11.5 13.9,14.6 16,14.4"),
  pen(1.6, ...bow(16, 16.8, 2.5, 0, 235)),
);

export const markers: Record<string, Shape> = {
  lifepod5: union(
    without(poly("13,9.5 19,9.5 22,14 22,20 10,20 10,14", 1), five),
    lines(2.4, "8.5,23 23.5,23"),
    box(13.5, 6, 5, 2, 0.8),
  ),
  beacon: union(
    circle(16, 12, 2.3),
    poly("16,14 19.5,25 12.5,25", 0.3),
    paired(union(pen(1.5, ...bow(16, 12.5, 5.2, 235, 315)), pen(1.5, ...bow(16, 13, 8.6, 240, 310)))),
  ),
  seamoth: union(
    without(oval(16.5, 17, 9, 5.6), within(oval(18, 16, 6, 3.6), box(17, 8, 12, 8.6, 0))),
    poly("12.5,13 13.5,9 17,9 18,12", 0.4),
    poly("10,17 6.5,12.5 6.5,21.5", 0.4),
  ),
  cache: union(
    without(box(7.5, 12, 17, 11, 3), paired(box(11, 11, 1.3, 13, 0))),
    curves(1.7, "12.5,12 12.5,6.5 19.5,6.5 19.5,12"),
  ),
  default: union(rim(poly("16,7 25,16 16,25 7,16", 0.5), 2.2), circle(16, 16, 2.4)),
};

/** A white emblem on a dark badge, which stays dark when the picture is tinted. */
export function marker(emblem: Shape): Canvas {
  const badge = inkDoubled(new Canvas(64), circle(16, 16, 15.7), "#06121eb8");
  return inkDoubled(badge, union(rim(circle(16, 16, 14.6), 1.4), emblem), "#ffffff");
}

/** Strokes about the letter's centre. */
const LETTERS: Record<string, readonly string[]> = {
  N: ["-4,6 -4,-6 4,6 4,-6"],
  E: ["4,-6 -3,-6 -3,6 4,6", "-3,0 3,0"],
  S: ["4,-5 2,-6 -2,-6 -4,-4 -4,-2 -2,-0.5 2,0.5 4,2 4,4 2,6 -2,6 -4,5"],
  W: ["-6,-6 -3.5,6 0,-3 3.5,6 6,-6"],
};
const BEARINGS = ["N", "NE", "E", "SE", "S", "SW", "W", "NW"];
const PIXELS_PER_DEGREE = 2;
const TICK_DEGREES = 5;
const SMALL = 2 / 3;

function label(name: string): Shape {
  if (name.length === 1) return lines(2, ...LETTERS[name]!);
  const letters = [...name].map((letter, i) => moved(lines(2.1, ...LETTERS[letter]!), i * 14 - 7, 0));
  const word = union(...letters);
  return (x, y) => word(x / SMALL, y / SMALL) * SMALL;
}

/** The whole horizon, with north on the seam. */
export function compassStrip(): Canvas {
  const strip = new Canvas(360 * PIXELS_PER_DEGREE, 28, { x: true });
  for (let degrees = 0; degrees < 360; degrees += TICK_DEGREES) {
    const name = degrees % 45 === 0 ? BEARINGS[degrees / 45] : undefined;
    const half = name ? 16 : 3;
    const height = name ? 7 : degrees % 15 === 0 ? 5 : 2;
    const tick = box(half - 1, 27 - height, 2, height, 0);
    const mark = name ? union(tick, moved(label(name), half, 9)) : tick;
    const tile = ink(new Canvas(half * 2, strip.height), grown(mark, 1), "#06121e90");
    ink(tile, mark, degrees === 0 ? step(amber, 2) : "#ffffff");
    strip.draw(tile, degrees * PIXELS_PER_DEGREE - half, 0);
  }
  return strip;
}
