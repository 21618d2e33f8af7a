import type { Figure } from "../fish/icons/species";
import { circle, curved, curves, lines, oval, poly, union } from "../items/figures";
import { amber, ash, blood, cobalt, coral, indigo, neon, pearl, teal, wax } from "./colours";

export const figures: Record<string, () => Figure> = {
  sootwhisker: () => ({
    parts: [
      [union(poly("-8,0 -15,-8 -13,0 -14,4"), poly("4,-4 0,-12 -4,-2"), poly("4,4 -2,9 -1,3")), coral, 1.5],
      [union(oval(6, 0, 7.5, 5.8), poly("-12,0 4,-5.5 4,5.5", 0.6)), ash, 4],
      [curves(1.4, "12,1 16,9 7,12", "9,3 9,8 4,9", "12,-2 16,-8 9,-10"), amber, 1],
    ],
    markings: [[union(circle(2, -1.5, 1.4), circle(-2, 1, 1.4), circle(-6, -0.5, 1.2)), ash, amber]],
    eyes: [[8, -1.5, 2.6, amber]],
    waist: -8,
  }),
  skiff: () => ({
    parts: [
      [curved("7,2 5,-6 2,-13", "2,-13 -7,-8 -9,2"), pearl, 2],
      [union(poly("-9,4 -15,-1 -13,4 -14,9"), poly("3,6 -2,12 -2,6"), poly("9,2 16,2.5 9,5.5")), blood, 1.5],
      [oval(0.5, 4, 11.5, 3.8), cobalt, 3],
    ],
    markings: [[curves(2.4, "-9,-1 -2,-4 7,-2", "-6,-7 -1,-10 6,-8"), pearl, blood]],
    eyes: [[7.5, 3.4, 2.3, amber]],
    waist: -9,
  }),
  glimwhorl: () => ({
    parts: [
      [
        union(oval(5, 5, 5.5, 5), curves(1.9, "8,3 11,-1 13,0", "8,5 11,6 13,4.5", "7,8 8,11 11,10")),
        coral,
        2.5,
      ],
      [union(circle(-4, -2, 10), oval(-3, 5, 6, 5.5)), indigo, 6],
    ],
    markings: [
      [curves(2, "1,7 -14,9 -11,-4", "-11,-4 -7,-12 1,-7", "1,-7 5,0 -3,2", "-3,2 -8,0 -4,-3"), indigo, neon],
    ],
    eyes: [[6, 4.5, 2.8, amber]],
    waist: 2,
  }),
  wickling: () => ({
    parts: [
      [union(curved("4,-8 0,-12 7,-15", "7,-15 9,-10 4,-8"), poly("-2,2 -9,-4 -10,4")), amber, 2],
      [union(oval(-1, 3.5, 5, 5), curves(2.8, "-3,6 -10,14 -2,14", "-2,14 3,13 0,11")), teal, 3],
      [union(circle(3, -4, 4.6), lines(2.8, "5,-3 12,1"), circle(0.5, -0.5, 3.4)), wax, 3],
    ],
    markings: [[lines(1.2, "-7,2 4,5", "-7,5 3,8"), teal, amber]],
    eyes: [[3.4, -4.2, 2.4, teal]],
    waist: -4,
  }),
};
