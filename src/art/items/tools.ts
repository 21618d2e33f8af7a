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
      .round(lines(5.5, "5.5,27 10,18"), navy, 2.7, 0.15)
      .dye(circle(3, 30, 4.6), navy, orange)
      .flat(curves(1.4, "23,6 27,11 24,17", "26,2.5 32.5,11 27.5,20"), cyan, 4)
      .round(poly("17,9 20,7 22,12 21,18 17,17", 0.6), orange, 2)
      .round(box(3, 7, 16, 14, 3), white, 2.5, 0.08)
      .flat(box(5, 9, 11, 8, 1), cyan, 0)
      .flat(lines(1, "6.5,13.5 8.5,13.5 9.5,10.5 11.5,15.5 12.5,13.5 14.5,13.5"), cyan, 4)
      .dots("6,18 7,18", orange, 3)
      .dots("10,18 12,18 14,18", navy, 2)
      .dots("21,11 21,12 21,13", cyan, 5)
      .round(box(6, 3, 2, 4, 0), navy, 1, 0.3),
  repair_tool: () =>
    new Icon(true)
      .round(box(-18, -2.8, 14, 5.6, 2), navy, 2.8, 0.15)
      .round(box(-9, 3, 10, 5.4, 2.6), crimson, 2.6, 0.1)
      .round(union(box(2, -2.6, 6, 5.2, 0), poly("8,-1.8 12,-0.8 12,0.8 8,1.8")), steel, 2, 0.1)
      .round(box(-9, -4.8, 13, 9, 2.4), gold, 4)
      .dye(lines(1.4, "-6,-5 -6,5", "-3.2,-5 -3.2,5"), gold, navy, -2)
      .flat(poly("11,0 12.4,-2 12,-5.6 14.6,-2.4 20,0 14.6,2.4 12,5.6 12.4,2"), cyan, 3)
      .flat(circle(14, 0, 2), cyan, 5)
      .dots("17,3 29,15", gold, 4),
  pathfinder: () =>
    new Icon(true)
      .round(box(-18, -2.6, 12, 5.2, 2), navy, 2.6, 0.15)
      .round(poly("-8,-3 -3,-7.5 2,-7.5 -1,-3 -1,3 2,7.5 -3,7.5 -8,3", 0.8), white, 2.5, 0.08)
      .dye(union(box(-3, -10, 8, 4.6, 0), box(-3, 5.4, 8, 4.6, 0)), white, orange)
      .flat(circle(-4.6, 0, 1.9), navy, 1)
      .plate(poly("2,-2.2 9,-2.2 9,-7.2 18,0 9,7.2 9,2.2 2,2.2"), amber, 2)
      .flat(lines(1, "3,0 13,0"), amber, 3),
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
