import { gold, leaf } from "../items/colours";
import { circle, curved, curves, lines, oval, poly, union } from "../items/figures";
import { Icon, type Drawings } from "../items/icon";
import { RUST } from "./crash/ground";
import { ALLOY } from "./crash/models";
import { BLOSSOM } from "./island/ground";
import { BASALT } from "./mountains/ground";
import { LITHIUM } from "./mountains/models";

const seed = (icon: Icon, x: number, y: number): Icon =>
  icon
    .round(
      curved(
        `${x},${y - 8} ${x - 11},${y + 6} ${x},${y + 6}`,
        `${x},${y + 6} ${x + 11},${y + 6} ${x},${y - 8}`,
      ),
      RUST,
      4,
      0.1,
    )
    .flat(lines(1.2, `${x - 0.5},${y - 3} ${x - 0.5},${y + 3}`), gold, 4);

export const icons: Drawings = {
  hull_alloy: () =>
    new Icon()
      .facets(ALLOY, [1, "2,19 13,25 30,14 30,19 13,30 2,24"], [2, "2,19 13,25 13,30 2,24"])
      .plate(poly("2,19 5,11 9,11 11,6 15,7 19,2 30,9 30,14 13,25"), ALLOY, 3)
      .carve(
        lines(1, "11,12 15,10 19,12 19,15 15,17 11,15 11,12", "19,12 23,9.5 23,6", "11,15 6,18"),
        ALLOY,
        -1,
      )
      .flat(poly("11,21 28,10.5 29.5,13.5 13,24"), RUST, 5)
      .flat(lines(1.6, "15,19 17,21", "20,16 22,18", "25,13 27,15"), ALLOY, 0)
      .glint(18, 6, ALLOY),
  lithium: () =>
    new Icon()
      .facets(LITHIUM, [3, "2,9 7,10 14,23 9,25"], [1, "7,10 11,6 18,20 14,23"], [4, "2,9 4,4 9,3 11,6 7,10"])
      .facets(
        LITHIUM,
        [3, "17,5 21,10 13,27 8,23"],
        [2, "21,10 26,12 18,28 13,27"],
        [1, "26,12 30,10 22,26 18,28"],
      )
      .facets(LITHIUM, [4, "17,5 21,2 27,4 30,10 26,12 21,10"])
      .flat(lines(1, "17.5,5.5 21,10 26,11.5", "21,10 15,23"), LITHIUM, 5)
      .plate(poly("3,29 5,23 11,22 16,25 23,23 28,29"), BASALT, 3)
      .glint(21, 9, LITHIUM),
  lantern_fruit: () =>
    new Icon()
      .round(union(oval(16, 19, 11.5, 10), circle(16, 12, 6)), gold, 9, 0.08)
      .carve(curves(1, "14,9 4,19 13,28", "18,9 28,19 19,28", "16.5,10 16.5,28"), gold, -1)
      .round(oval(16, 29, 2.5, 1.5), BLOSSOM, 1)
      .round(poly("16,5 24,7 26,12 19,10 16,14 13,10 6,12 8,7"), leaf, 2, 0.1)
      .round(curves(2.2, "16,7 16,3 20,2"), leaf, 1)
      .glint(10, 17, gold),
  lantern_seeds: () =>
    seed(seed(seed(new Icon(), 16, 13), 8, 22), 23, 23).round(
      union(curves(1.6, "16,7 16,4 19,3"), oval(22, 3.5, 3.6, 2)),
      leaf,
      2,
      0.2,
    ),
};
