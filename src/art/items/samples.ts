import { palette } from "../kit/paint";
import { gold, leaf, white } from "./colours";
import {
  circle,
  curved,
  curves,
  lines,
  oval,
  points,
  poly,
  rim,
  grown,
  moved,
  union,
  within,
  without,
} from "./figures";
import { Icon, type Drawings } from "./icon";

const violet = palette("#2c1a66", "#46258f", "#6a35b8", "#9150d8", "#b877ee", "#dcabfb");
const acid = palette("#701c88", "#a82ca8", "#e04cc8", "#ff80dc", "#ffb8ec", "#ffeafb");
const shell = palette("#5a3048", "#8c5458", "#bc8468", "#e0b484", "#f4dcac", "#fff8e0");
const ember = palette("#5c1438", "#931f3a", "#cc3634", "#f05c30", "#ff8a3d", "#ffd890");

const SEEDS = points("16,25.5 11,20.5 21,20.5 7,13.5 25,13.5 16,15");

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
    const shelf = (icon: Icon, x: number, y: number, reach: number): Icon => {
      const plate = union(
        oval(x, y, reach, reach * 0.42),
        ...[-0.62, 0, 0.62].map((at) =>
          oval(x + at * reach, y + reach * (0.3 - Math.abs(at) * 0.2), reach * 0.36, reach * 0.24),
        ),
      );
      return icon
        .round(
          poly(`${x - reach * 0.6},${y + 2} ${x + reach * 0.6},${y + 2} 17,${y + 11} 14,${y + 11}`),
          ember,
          2,
          -0.3,
        )
        .flat(moved(plate, 0, 1.5), ember, 1)
        .flat(plate, ember, 5)
        .flat(grown(moved(plate, 0, -0.4), -1), ember, 3)
        .flat(rim(oval(x, y - 0.3, reach * 0.55, reach * 0.24), 1), ember, 4);
    };
    const stem = new Icon().round(poly("13,14 18,14 19,28 16,27 15,30 12,28"), ember, 3, -0.2);
    return shelf(shelf(stem, 18, 17, 12.5), 11.5, 7, 10).flat(
      lines(1.4, "12.5,28 15,29 16.5,27.5 18.5,28"),
      white,
      4,
    );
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
      (icon, [x, y]) =>
        icon
          .flat(circle(x, y, 5.2), ember, 1)
          .round(circle(x, y, 4.4), gold, 4.4, 0.1)
          .flat(oval(x + 0.5, y + 0.5, 1, 1.7), ember, 4),
      new Icon(),
    )
      .round(curves(2, "16,6 8,5 7,9", "16,6 24,5 25,9", "16,10 15,2 21,2.4"), leaf, 1, 0.05)
      .round(curved("15,5 11,0 5,3", "5,3 9,7 15,5"), leaf, 1.5, 0.1),
};
