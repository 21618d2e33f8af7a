import { circle, curved, curves, lines, oval, poly, rim, union, type Shape } from "../../items/figures";
import type { Ramp } from "../../kit/paint";
import { amber, cobalt, coral, lime, moss, neon, ochre, orchid, pearl, teal, violet } from "../colours";

/** A fish from the side, drawn about the origin with its head to the right. */
export interface Figure {
  /** From back to front; `depth` is how far in from its edge a part curves. */
  readonly parts: readonly (readonly [outline: Shape, shades: Ramp, depth: number])[];
  readonly markings: readonly (readonly [area: Shape, from: Ramp, to: Ramp])[];
  readonly eyes: readonly (readonly [x: number, y: number, radius: number, iris: Ramp])[];
  /** Where on the x axis a string can be tied. */
  readonly waist: number;
}

const bothSides = (shape: Shape): Shape => union(shape, (x, y) => shape(x, -y));

export const figures: Record<string, () => Figure> = {
  peeper: () => ({
    parts: [
      [bothSides(poly("-7,0 -15,7 -12,0")), amber, 1.5],
      [bothSides(poly("4,7 -7,12 -4,4")), cobalt, 1.5],
      [poly("10,-2 15,1 10,4"), amber, 2],
      [union(oval(3, 0, 9.5, 8.5), poly("-10,0 -2,-7 -2,7")), cobalt, 6],
    ],
    markings: [[curves(1.3, "-2,-6 -6,0 -2,6"), cobalt, neon]],
    eyes: [[4.5, -0.5, 5.4, amber]],
    waist: -8,
  }),
  bladderfish: () => ({
    parts: [
      [poly("-8,0 -15,-4 -13,0 -15,4"), violet, 1.5],
      [bothSides(union(oval(1.5, 5.5, 6, 5.8), oval(-6, 3.6, 4, 3.6))), orchid, 4],
      [union(lines(3, "-10,0 14,0"), oval(8.5, 0, 4.5, 3.4)), violet, 2],
    ],
    markings: [[bothSides(curves(1, "1,2 -1,6 0,10", "4,2 5,6 4,9")), orchid, violet]],
    eyes: [[9, -0.5, 2.4, amber]],
    waist: -9,
  }),
  boomerang: () => ({
    parts: [
      [bothSides(curved("9,0 6,11 -11,13.5", "-11,13.5 -2,7 -3,0")), teal, 3],
      [union(oval(4, 0, 8, 4.4), poly("-8,0 0,-3 0,3")), teal, 4],
    ],
    markings: [
      [bothSides(circle(-9, 13, 6)), teal, neon],
      [bothSides(lines(1.8, "-4,6 2,11")), teal, amber],
    ],
    eyes: [[7, -0.5, 2.6, amber]],
    waist: -3,
  }),
  garryfish: () => ({
    parts: [
      [union(oval(-11.5, 1, 3.5, 5), poly("2,6 -4,11 -3,5"), poly("1,-2 -7,-6 -7,1")), moss, 2],
      [curves(2.2, "5,0 5,-5 2,-8", "8,1 10,-3 10,-7"), ochre, 1],
      [curved("-10,1 9,-8 13,4", "13,4 6,13 -10,1"), ochre, 5],
    ],
    markings: [[lines(2.2, "-4,-3 -5,6", "1,-3 0,8"), ochre, moss]],
    eyes: [
      [2, -8.5, 2.9, pearl],
      [10, -7, 2.9, pearl],
    ],
    waist: -8,
  }),
  spadefish: () => ({
    parts: [
      [union(lines(3, "-11,0 0,0"), poly("-10,0 -14.5,-5 -14.5,5")), amber, 1.5],
      [bothSides(curved("14,-1 6,9 -3,11", "-3,11 -12,10 -4,-1")), moss, 6],
    ],
    markings: [[lines(1.8, "-3,-9 3,0 -3,9"), moss, amber]],
    eyes: [[7, -0.5, 2.8, coral]],
    waist: -9,
  }),
  hoopfish: () => ({
    parts: [
      [rim(oval(-1, 0, 11, 11.5), 2.4), neon, 1.2],
      [poly("-8,0 -15,-4 -15,4"), violet, 1.5],
      [oval(2, 0, 12.5, 3.8), violet, 3],
    ],
    markings: [[lines(1.6, "-4,-4 -4,4", "0,-4 0,4", "4,-4 4,4"), violet, pearl]],
    eyes: [[9, -0.4, 2.4, lime]],
    waist: -10,
  }),
  hoverfish: () => ({
    parts: [
      [bothSides(lines(1.6, "5,0 7,8", "0,0 -1,9", "-4,0 -8,7")), teal, 1],
      [bothSides(union(circle(7, 8.5, 2.9), circle(-1, 9.5, 2.9), circle(-8.5, 7.5, 2.6))), coral, 2],
      [union(oval(4, 0, 9.5, 4.6), poly("-14,0 0,-3.5 0,3.5", 0.6)), lime, 4],
    ],
    markings: [[lines(1.5, "-10,0 6,0"), lime, teal]],
    eyes: [
      [9.5, -3, 2.2, pearl],
      [9.5, 3, 2.2, pearl],
    ],
    waist: -10,
  }),
  eyeye: () => ({
    parts: [
      [union(bothSides(curves(2.6, "0,6 -7,11 -12,7")), curves(2.6, "-4,0 -10,-2 -14,1")), orchid, 1.4],
      [circle(3.5, 0, 10), violet, 4],
      [circle(4, 0, 7.6), pearl, 3],
    ],
    markings: [],
    eyes: [[4.5, 0, 5.2, lime]],
    waist: -8,
  }),
  reginald: () => ({
    parts: [
      [union(poly("-7,0 -14,-7 -12.5,0 -14,7", 0.5), poly("7,-6 2,-12 -6,-10 -5,-3")), orchid, 2],
      [oval(2, 1, 11, 8.5), teal, 6],
      [oval(12.5, 2.5, 2.2, 2.6), coral, 1.5],
    ],
    markings: [
      [oval(3, 9, 12, 5), teal, amber],
      [curves(2.2, "3,-8 0,-1 2,5", "-3,-7 -6,-1 -4,4"), teal, coral],
    ],
    eyes: [[7.5, -1.5, 2.7, amber]],
    waist: -9,
  }),
};
