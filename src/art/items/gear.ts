import { amber, crimson, cyan, gold, navy, orange, slate, steel, water, white } from "./colours";
import {
  box,
  circle,
  curved,
  curves,
  lines,
  oval,
  paired,
  poly,
  rim,
  turned,
  union,
  without,
  type Shape,
} from "./figures";
import { Icon, type Drawings } from "./icon";

function flipper(icon: Icon, x: number, y: number, lift: number): Icon {
  const place = (shape: Shape): Shape => turned(shape, 32, x, y);
  return icon
    .plate(place(curved("-3,6 -6.5,-11.5", "-6.5,-11.5 0,-8 6.5,-11.5", "6.5,-11.5 3,6")), orange, 3 + lift)
    .carve(place(lines(1, "-1,0 -2.4,-9", "1,0 2.4,-9")), orange, 2)
    .round(place(oval(0, 6, 3.8, 7)), navy, 3, 0.25 + lift / 8)
    .flat(place(oval(0, 8.5, 2, 2.8)), navy, 0);
}

export const gear: Drawings = {
  o2_tank: () =>
    new Icon()
      .round(curves(2, "17,5 28,1 27,16"), navy, 1, 0.25)
      .round(box(12, 3, 4, 7, 0), steel, 2, 0.1)
      .plate(box(9, 2, 9, 3, 1), crimson, 3)
      .round(box(7, 8, 14, 22, 6), gold, 6)
      .dye(box(0, 15, 32, 7, 0), gold, white, 1)
      .round(box(7, 26, 14, 4, 1), navy, 3, 0.1)
      .flat(without(box(10, 16, 4, 5, 1), box(11, 17, 2, 3, 0)), navy, 1)
      .dots("15,18 16,18 16,19 15,20 15,21 16,21", navy, 1)
      .round(circle(26.5, 18.5, 3.4), steel, 2)
      .flat(circle(26.5, 18.5, 1.6), cyan, 4),
  double_o2_tank: () =>
    new Icon()
      .round(lines(3, "9,10 9,5.5 23,5.5 23,10"), steel, 1.5, 0.1)
      .round(box(3, 8, 12, 22, 5.5), orange, 5.5)
      .round(box(17, 8, 12, 22, 5.5), orange, 5.5)
      .dye(box(0, 8, 32, 5, 0), orange, white, 1)
      .plate(union(box(2, 16, 28, 3, 0), box(2, 23, 28, 3, 0)), navy, 2)
      .plate(box(13, 15, 6, 12, 1), steel, 3)
      .dots("15,18 16,18 15,23 16,23", navy, 0)
      .round(circle(16, 5, 3.6), steel, 2)
      .flat(circle(16, 5, 1.8), cyan, 4),
  fins: () => flipper(flipper(new Icon(), 10, 14.5, -1), 19.5, 18.5, 0),
  compass: () =>
    new Icon()
      .round(rim(circle(16, 5, 3.8), 2), steel, 1, 0.15)
      .round(circle(16, 18, 12), gold, 3)
      .flat(circle(16, 18, 9), navy, 0)
      .flat(without(circle(16, 18, 9), circle(14.5, 16.5, 9)), navy, 2)
      .flat(union(paired(box(8, 17, 2, 2, 0)), box(15, 10, 2, 2, 0), box(15, 24, 2, 2, 0)), cyan, 3)
      .facets(crimson, [4, "22.5,11.5 13.5,15.5 16,18"], [3, "22.5,11.5 18.5,20.5 16,18"])
      .facets(white, [5, "9.5,24.5 13.5,15.5 16,18"], [2, "9.5,24.5 18.5,20.5 16,18"])
      .flat(circle(16, 18, 1), gold, 4),
};

export const deployables: Drawings = {
  grav_trap: () =>
    new Icon()
      .round(union(box(13, 2, 6, 28, 1.5)), orange, 2)
      .round(circle(16, 16, 10.5), white, 10)
      .dye(turned(box(-12, -4, 24, 8, 0), -20), white, navy, -1)
      .round(
        without(
          turned(rim(oval(0, 0, 15.2, 7), 2), -20),
          without(circle(16, 16, 10.5), turned(box(-20, 0, 40, 20, 0), -20)),
        ),
        cyan,
        1,
        0.15,
      )
      .flat(circle(15.5, 15.5, 3.4), cyan, 2)
      .flat(circle(15.5, 15.5, 2.2), cyan, 4)
      .dots("14,14 15,14", cyan, 5),
  water_locker: () =>
    new Icon()
      .round(without(box(11, 4, 10, 7, 2), box(13, 6, 6, 6, 0)), steel, 1, 0.1)
      .round(box(1, 8, 30, 19, 8), white, 7, 0.05)
      .dye(paired(box(0, 0, 7, 32, 0)), white, orange)
      .flat(box(2, 15, 28, 1, 0), navy, 1)
      .plate(paired(box(7, 7, 3, 21, 1)), navy, 3)
      .plate(box(13, 13, 6, 6, 1), navy, 2)
      .flat(box(15, 15, 2, 2, 0), cyan, 4)
      .flat(lines(1, "12.5,22.5 14,21.5 16,22.5 18,21.5 19.5,22.5"), water, 1),
  light_stick: () =>
    new Icon()
      .round(union(paired(lines(2.2, "15,22 8,29")), box(15, 20, 2, 10, 0)), steel, 1.2, 0.1)
      .round(box(14, 16, 4, 8, 0), navy, 2, 0.2)
      .flat(box(11, 5, 10, 11, 2), cyan, 3)
      .flat(box(12, 5, 7, 10, 1), cyan, 4)
      .flat(box(14, 5, 3, 10, 0), cyan, 5)
      .round(union(box(10, 2, 12, 4, 1.5), poly("10,15 22,15 19,19 13,19")), orange, 2)
      .flat(paired(lines(1.2, "4.5,10.5 7.5,10.5", "5.5,4.5 7.5,6.5", "5.5,16.5 7.5,14.5")), cyan, 4),
  air_bladder: () =>
    new Icon(true)
      .round(box(-18, -2.2, 12, 4.4, 1.5), navy, 2.2, 0.15)
      .round(union(circle(5, 0, 10), poly("-8,-2 0,-7 0,7 -8,2")), water, 8, 0.12)
      .flat(curves(1.4, "2,-7 8,-8 11,-3.5"), water, 5)
      .flat(union(rim(circle(6, 1.5, 3), 1), circle(0.5, -1, 1.2), circle(-2, 2.5, 0.9)), water, 5)
      .round(union(box(-10, -4, 4, 8, 1), lines(2, "-7,-3.5 -3,-7", "-7,3.5 -3,7")), orange, 2)
      .plate(box(-15, -4.4, 3, 2.6, 0.5), crimson, 3),
};

export const navigation: Drawings = {
  beacon: () =>
    new Icon()
      .flat(paired(curves(1.4, "11,2.5 8.5,5.5 11,8.5", "7,2 3,6 7,10.5")), cyan, 4)
      .round(box(15, 6, 2, 9, 0), steel, 1, 0.2)
      .round(circle(16, 5.5, 2.7), amber, 2.7, 0.2)
      .round(poly("11,23 21,23 17,30 15,30"), navy, 3, 0.15)
      .round(poly("14,13 18,13 20,20 12,20", 1.2), white, 3, 0.1)
      .round(box(6, 19, 20, 6, 3), orange, 3)
      .dye(paired(box(10, 18, 3, 8, 0)), orange, white, 1)
      .flat(box(14, 15, 4, 2, 0), slate, 1),
};
