import { palette } from "../kit/paint";
import { gold, leaf, white } from "./colours";
import { circle, curved, curves, lines, oval, poly, rim, turned, union, within, without } from "./figures";
import { Icon, type Drawings } from "./icon";

const violet = palette("#2c1a66", "#46258f", "#6a35b8", "#9150d8", "#b877ee", "#dcabfb");
const acid = palette("#701c88", "#a82ca8", "#e04cc8", "#ff80dc", "#ffb8ec", "#ffeafb");
const shell = palette("#5a3048", "#8c5458", "#bc8468", "#e0b484", "#f4dcac", "#fff8e0");
const ember = palette("#5c1438", "#931f3a", "#cc3634", "#f05c30", "#ff8a3d", "#ffd890");

const SEEDS = [
  [10, 13],
  [22, 13],
  [16, 12],
  [7.5, 19],
  [24, 19.5],
  [12.5, 19],
  [19, 19],
  [15.5, 25.5],
] as const;

export const samples: Drawings = {
  acidshroom: () =>
    new Icon()
      .round(union(curves(2.6, "15,28 23,28 25,22"), poly("21,19 30,20 25,25")), violet, 2)
      .round(oval(25.5, 19, 4.5, 2.2), acid, 2)
      .round(union(curves(4.6, "13,28 15,23 13,17"), curved("3,9 4,18 13,20", "13,20 22,18 23,9")), violet, 5)
      .carve(curves(1, "7,12 8,16 11,19", "13.5,13 13.5,21", "19,12 18,16 16,19"), violet, -1)
      .round(oval(13, 8.5, 11, 5.5), acid, 2.5, 0.1)
      .flat(oval(13, 8.5, 8, 3.2), violet, 0)
      .flat(within(oval(13, 10.5, 6.5, 2.6), oval(13, 8.5, 8, 3.2)), acid, 2)
      .dots("11,9 12,9 15,10 7,15 10,17 16,16", acid, 5)
      .dots("24,19 25,19 26,19", violet, 0),
  coral_tube_sample: () =>
    new Icon(true)
      .round(poly("-14,-6 -11,-3 -15,0 -12,3 -14,6 0,6 8,8 8,-8 0,-6"), shell, 6)
      .carve(curves(1.2, "-7,-7 -11,0 -7,7", "-2,-7 -6,0 -2,7", "3,-8 -1,0 3,8"), shell, -1)
      .dye(union(circle(-8, 4, 2.4), circle(-4, 6, 2), circle(-1, -4, 1.3)), shell, leaf)
      .round(oval(8, 0, 5.5, 8.6), shell, 2, 0.15)
      .flat(oval(8.3, 0, 3.2, 6.2), shell, 0)
      .flat(without(oval(8.3, 0, 3.2, 6.2), oval(7, -1.5, 3.2, 6.2)), shell, 1),
  table_coral_sample: () => {
    const lobes = [-62, -31, 0, 31, 62].map((angle) => turned(circle(0, -14.5, 5), angle * 0.7, 16, 24));
    const fan = union(...lobes, poly("12,26 3,17 16,8 29,17 20,25 17,23 15,27"));
    return new Icon()
      .flat((x, y) => fan(x, y - 2), ember, 0)
      .plate(fan, ember, 3)
      .carve(union(rim(circle(16, 25, 14), 1.4), rim(circle(16, 25, 9.5), 1.4)), ember, -1)
      .carve(without(fan, circle(16, 25, 17.5)), ember, 2)
      .carve(circle(16, 26, 6), ember, -1)
      .dots("9,11 15,8 22,10 11,15 17,13 22,16 6,14 25,13", ember, 5)
      .flat(lines(1.4, "12.5,25.5 15,27 17,24 19.5,25.5"), white, 4);
  },
  creepvine_sample: () =>
    new Icon()
      .round(curved("12,21 20,15 29,23", "29,23 20,29 12,21"), leaf, 3, -0.1)
      .round(curved("10,22 1,15 6,4", "6,4 15,11 10,22"), leaf, 3)
      .round(curved("12,19 10,3 29,2", "29,2 23,8 28,16 12,19"), leaf, 4)
      .carve(curves(1, "13,18 18,8 26,4", "10,20 7,14 6.5,8", "14,21 20,22 26,23"), leaf, 2)
      .carve(lines(1, "17,14 21,14", "20,10 23,10"), leaf, -1)
      .round(curves(3, "5,28 10,25 12,19"), leaf, 1.5, -0.1)
      .round(circle(12, 20, 2.5), gold, 2.5)
      .dots("4,28 5,29 4,27", leaf, 5),
  creepvine_seeds: () =>
    SEEDS.reduce(
      (icon, [x, y]) => icon.round(oval(x, y, 3.8, 4.4), gold, 4, 0.08).dots(`${x - 2},${y - 2}`, gold, 5),
      new Icon(),
    ).round(
      union(curves(2.4, "16,8 15,3 21,2.5"), poly("16,6 8,8 6,12 13,9 16,12 19,9 26,12 24,8")),
      leaf,
      1.5,
    ),
};
