import { table } from "../kit/anatomy";
import { clamp } from "../kit/paint";

const strokes = (...lines: string[]): number[][][] => lines.map((line) => table(line, 2));

/** The lifepods' numbers, as lines about the origin. */
// prettier-ignore
const NUMERALS = {
  2: strokes("-0.48,0.6 -0.25,0.85 0.25,0.85 0.48,0.6 0.45,0.25 -0.48,-0.6 -0.48,-0.85 0.5,-0.85"),
  3: strokes("-0.45,0.85 0.45,0.85 0,0.15 0.3,0.1 0.5,-0.2 0.5,-0.55 0.22,-0.85 -0.25,-0.85 -0.48,-0.68"),
  5: strokes("0.5,0.85 -0.42,0.85 -0.46,0.14 0.2,0.14 0.42,0.03 0.52,-0.2 0.52,-0.5 0.42,-0.74 0.2,-0.85 -0.28,-0.85 -0.48,-0.7"),
  7: strokes("-0.5,0.85 0.5,0.85 -0.15,-0.85"),
  8: strokes("0.22,0.06 0.44,0.3 0.44,0.62 0.22,0.85 -0.22,0.85 -0.44,0.62 -0.44,0.3 -0.22,0.06 0.22,0.06 0.5,-0.22 0.5,-0.6 0.25,-0.85 -0.25,-0.85 -0.5,-0.6 -0.5,-0.22 -0.22,0.06"),
  11: strokes("-0.62,0.55 -0.32,0.85 -0.32,-0.85", "0.14,0.55 0.44,0.85 0.44,-0.85"),
};

export type Numeral = keyof typeof NUMERALS;

/** The distance to the middle of a numeral's nearest stroke. */
export function fromNumeral(number: Numeral, x: number, y: number): number {
  if (Math.abs(x) > 1 || Math.abs(y) > 1.3) return Infinity;
  let least = Infinity;
  for (const line of NUMERALS[number]) {
    for (let index = 1; index < line.length; index++) {
      const [ax, ay] = line[index - 1] as [number, number];
      const [dx, dy] = [line[index]![0]! - ax, line[index]![1]! - ay];
      const t = clamp(((x - ax) * dx + (y - ay) * dy) / (dx * dx + dy * dy));
      least = Math.min(least, Math.hypot(x - ax - t * dx, y - ay - t * dy));
    }
  }
  return least;
}
