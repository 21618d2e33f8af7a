import { Canvas, fade, gradient, palette, type Point } from "../../kit/paint";
import { NIGHT } from "../glass";
import { bow, circle, grown, ink, pen, rim, union, type Shape } from "../vector";

const WEIGHT = 15;
const SPACING = 31;
const TOP = 44;
const line = (...points: Point[]): Shape => pen(WEIGHT, ...points);

/** Each letter's width and its strokes, 72 pixels high. */
// prettier-ignore
const LETTERS: Record<string, readonly [number, Shape]> = {
  S: [48, line([44, 0], ...bow(18, 18, 18, 360, 180), ...bow(30, 54, 18, 0, 180), [2, 72])],
  U: [52, line([0, 0], ...bow(26, 46, 26, 270, 90), [52, 0])],
  B: [50, line([0, 34], ...bow(28, 17, 17, 180, 0), [0, 0], [0, 72], ...bow(31, 53, 19, 180, 0), [20, 34])],
  N: [52, line([0, 72], [0, 0], [52, 72], [52, 0])],
  O: [72, union(rim(circle(36, 36, 44), WEIGHT - 2), pen(6, ...bow(36, 36, 21, 280, 345)))],
  D: [54, line([0, 0], ...bow(18, 36, 36, 0, 180), [0, 72], [0, 0])],
  E: [44, union(line([44, 0], [0, 0], [0, 72], [44, 72]), line([0, 36], [34, 36]))],
  I: [0, line([0, 0], [0, 72])],
  C: [52, line([52, 0], ...bow(36, 36, 36, 360, 180), [52, 72])],
  A: [60, union(line([0, 72], [30, 0], [60, 72]), pen(WEIGHT - 3, [11, 52], [49, 52]))],
};

const ABOVE_WATER = palette("#ffffff", "#c8f8ff");
const BELOW_WATER = palette("#5fe9f2", "#1f9fe0");
const SUN = palette("#fff0b0", "#ffb845", "#f58a2e");

/** The game's name, half under water. Its O is a bubble. */
export function header(): Canvas {
  const canvas = new Canvas(832, 144);
  let left = 32;
  for (const letter of "SUBNODEICA") {
    const [width, strokes] = LETTERS[letter]!;
    const bubbles = letter === "O" ? [rim(circle(74, -20, 9), 4), circle(57, -32, 4)] : [];
    const whole = union(strokes, ...bubbles);
    const shape: Shape = (x, y) => whole(x - 28, y - TOP);
    const tile = new Canvas(width + 56, canvas.height);
    ink(tile, (x, y) => shape(x, y - 4) - 5, fade(NIGHT, 0.5), 12);
    ink(tile, grown(shape, 3), "#0a3054");
    ink(tile, shape, (x, y) => {
      const down = (y - TOP) / 76;
      if (letter === "O") return gradient(SUN, down);
      const under = y - TOP - 24 - Math.sin((left + x) / 17) * 4;
      return gradient([gradient(ABOVE_WATER, down * 3), gradient(BELOW_WATER, down * 1.4 - 0.4)], under);
    });
    canvas.draw(tile, left - 28, 0);
    left += width + SPACING - (letter === "C" ? 5 : 0);
  }
  return canvas;
}
