// Held things point to the upper right, with the grip at the lower left.
import { palette } from "../kit/paint";
import { amber, crimson, cyan, gold, navy, orange, steel, white } from "./colours";
import { box, circle, curved, curves, lines, oval, poly, rim, union, without } from "./figures";
import { Icon, type Drawings } from "./icon";

const prism = palette("#481c84", "#7430bc", "#a84ce4", "#d484f8", "#f0c0ff", "#ffffff");

export const tools: Drawings = {
  knife: () =>
    new Icon(true)
      .flat(curved("-3,-3 10,-3", "10,-3 15,-2 20,-2", "20,-2 14,5 7,4 -3,3.6"), steel, 3)
      .dye(curves(3, "-2,3.5 8,4 14,4 20,-2"), steel, steel, 2)
      .carve(lines(0.8, "-2,0 10,0"), steel, -1)
      .flat(union(...[0, 2.83, 5.66].map((x) => poly(`${x - 1},-2.5 ${x},-5 ${x + 1.8},-2.5`))), steel, 4)
      .round(box(-17, -2.6, 14, 5.6, 2), navy, 2.8, 0.15)
      .dye(lines(1.4, "-12.4,-4 -12.4,4", "-8.1,-4 -8.1,4"), navy, orange)
      .round(union(box(-5, -5, 2.8, 11, 1), circle(-16.5, 0.3, 2.8)), orange, 1.6),
  flashlight: () =>
    new Icon(true)
      .round(box(-17, -3.3, 20, 6.6, 2), navy, 3.3, 0.15)
      .carve(lines(0.8, "-12,-4 -12,4", "-9.2,-4 -9.2,4", "-6.4,-4 -6.4,4"), navy, -2)
      .dye(box(-19, -5, 5, 10, 0), navy, orange)
      .plate(box(-4, -5, 4, 2.6, 0.5), orange, 3)
      .round(poly("0,-3.6 6,-7 10,-7 10,7 6,7 0,3.6"), white, 5)
      .round(oval(10, 0, 4.2, 7.6), orange, 2)
      .flat(oval(10.6, 0, 2.8, 5.6), gold, 4)
      .flat(oval(10.6, -0.4, 1.6, 3.4), white, 5),
  flare: () =>
    new Icon(true)
      .flat(poly("5,-2 6,-8 9,-4.5 14,-7 13,-3 20,0 13,2.5 15,7 9,4.5 7,8 5,2"), crimson, 3)
      .flat(poly("5,-2 8,-4 11,-3 16,0 11,3 8,4 5,2"), gold, 4)
      .round(box(-18, -3, 24, 6, 1), crimson, 3)
      .dye(box(-7, -4, 6, 8, 0), crimson, white, 1)
      .dye(union(box(-19, -4, 5, 8, 0), box(3.5, -4, 3, 8, 0)), crimson, navy)
      .flat(oval(8.5, 0, 3.2, 2), white, 5)
      .dots("18,2 29,17", gold, 4),
  scanner: () =>
    new Icon()
      .round(lines(5.5, "6,27 11,18"), navy, 2.7, 0.15)
      .dye(circle(4, 30, 4.6), navy, orange)
      .flat(curves(1.5, "21,5 26,6 27,11", "22,1.8 29,3 30,10"), cyan, 4)
      .round(poly("5,15 13,8 18,8 24,14 24,18 16,22 9,21", 1), white, 3.5, 0.08)
      .round(lines(4, "16,7 25,16"), orange, 2)
      .flat(lines(1.6, "18.5,6.5 25.5,13.5"), cyan, 3)
      .flat(poly("8,15 13,11 19,17 14,20 11,19"), cyan, 0)
      .flat(lines(1, "10.5,16.5 12.5,16.5 13.5,13.5 14.5,17.5 16.5,16.5"), cyan, 4),
  repair_tool: () =>
    new Icon(true)
      .round(box(-18, -2.8, 14, 5.6, 2), navy, 2.8, 0.15)
      .round(box(-9, 3, 11, 5.4, 2.6), crimson, 2.6)
      .round(lines(2.4, "3,-3 8,-5.6 14,-3.4", "3,3 8,5.6 14,3.4"), steel, 1.2, 0.15)
      .round(box(-8, -4.6, 13, 9, 2.4), gold, 4)
      .dye(lines(1.5, "-5,-5 -5,5", "-1.8,-5 -1.8,5"), gold, navy, -2)
      .round(box(4, -1.6, 4, 3.2, 0), white, 1.6)
      .flat(poly("10,0 13,-1.6 19,0 13,1.6"), cyan, 4)
      .glint(25, 6, cyan),
  pathfinder: () =>
    new Icon(true)
      .round(box(-18, -2.6, 12, 5.2, 2), navy, 2.6, 0.15)
      .round(circle(-2, 0, 8), white, 3, 0.05)
      .flat(circle(-2, 0, 5.4), navy, 0)
      .flat(rim(circle(-2, 0, 5.4), 1.2), orange, 3)
      .flat(poly("2,0 -4.6,-3 -3,0 -4.6,3"), amber, 3)
      .plate(poly("6,-6 12,0 6,6 6,2.6 8.4,0 6,-2.6"), amber, 2)
      .plate(poly("12,-5.4 18.5,0 12,5.4 12,2.6 14.8,0 12,-2.6"), amber, 2),
};

export const wand: Drawings = {
  magic_stick: () =>
    new Icon(true)
      .round(box(-19, -1.9, 24, 3.8, 1), white, 1.9, 0.1)
      .dye(union(box(-10, -3, 3, 6, 0), box(-4, -3, 3, 6, 0)), white, crimson)
      .round(box(-19, -2.4, 6.5, 4.8, 1.5), navy, 2.4, 0.15)
      .round(without(rim(circle(9, 0, 7.4), 2.2), poly("9,0 20,-9 20,9")), gold, 1.2, 0.1)
      .facets(
        prism,
        [4, "5,0 10,-3.8 10,0"],
        [5, "10,-3.8 18,0 10,0"],
        [1, "5,0 10,3.8 10,0"],
        [2, "10,3.8 18,0 10,0"],
      )
      .glint(10, 6, prism)
      .glint(26, 21, prism),
};
