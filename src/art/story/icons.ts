import { amber, crimson, cyan, gold, leaf, navy, orange, slate, steel, water, white } from "../items/colours";
import {
  bow,
  box,
  circle,
  curved,
  curves,
  lines,
  oval,
  paired,
  pen,
  poly,
  rim,
  turned,
} from "../items/figures";
import { union, within, without, type Shape } from "../items/figures";
import { Icon, type Drawings } from "../items/icon";

const LEGS = paired(lines(4.6, "13,19 12,28.5"));

const smallTrefoil: Shape = (x, y) => trefoil(16 + (x - 16) * 3, 16 + (y - 16.5) * 3) / 3;

export const icons: Drawings = {
  rebreather: () =>
    new Icon()
      .round(paired(curves(2.6, "13,24 3,27 4,17")), navy, 1.3, 0.3)
      .round(oval(16, 13, 10.5, 11), white, 7)
      .plate(box(7, 7, 18, 9, 4), navy, 1)
      .flat(box(8.5, 8.5, 15, 6, 3), cyan, 3)
      .flat(lines(1.2, "11,13 14,10"), cyan, 5)
      .round(paired(box(1.5, 12, 6, 9, 2.5)), orange, 3)
      .round(circle(16, 23.5, 5.5), steel, 3)
      .flat(lines(1, "13,21.5 19,21.5", "12.5,23.5 19.5,23.5", "13,25.5 19,25.5"), navy, 0),
  reinforced_suit: () =>
    new Icon()
      .round(union(LEGS, paired(lines(3.6, "11,7 6.5,11 4.5,18"))), navy, 2, 0.25)
      .round(poly("11,5 21,5 20,20 12,20", 1), navy, 4, 0.3)
      .plate(union(paired(box(11, 8, 4, 5, 1)), paired(box(10, 22, 4, 3, 1))), steel, 3)
      .flat(box(11, 17, 10, 2, 0), cyan, 3)
      .flat(oval(16, 4.5, 3, 1.6), slate, 0),
  radiation_suit: () =>
    new Icon()
      .round(union(LEGS, paired(lines(4.4, "10,11 6,14 4.5,19"))), gold, 2.4)
      .round(union(box(9.5, 9, 13, 13, 3), oval(16, 6.5, 5.5, 5)), gold, 4)
      .round(paired(union(circle(4.4, 21, 2.4), box(8.5, 27, 6, 4, 1))), slate, 2, 0.2)
      .flat(box(12.5, 4.5, 7, 4, 1.5), leaf, 1)
      .dots("13,5 14,5", leaf, 5)
      .flat(circle(16, 16.5, 4.6), crimson, 2)
      .flat(smallTrefoil, gold, 5),
  abyss_suit: () =>
    new Icon()
      .round(paired(union(lines(6, "12,21 11.5,28"), lines(5, "6,14 4,22"))), water, 3, -0.15)
      .carve(union(box(0, 18, 32, 1, 0), box(0, 25, 32, 1, 0)), water, -2)
      .round(oval(16, 16, 8.5, 8), water, 6, -0.05)
      .round(paired(circle(6.5, 12, 4.2)), white, 4)
      .round(circle(16, 7.5, 6.2), white, 5)
      .flat(circle(16, 8, 4), navy, 0)
      .flat(circle(16, 8, 2.9), amber, 2)
      .facets(orange, [5, "16,15 13,18.5 16,22"], [3, "16,15 19,18.5 16,22"]),
  resonator: () =>
    new Icon()
      .flat(paired(curves(1.3, "5.5,4 2,10 5.5,16")), cyan, 4)
      .round(
        union(paired(curves(3, "10,3 10,8 10,13", "10,13 10,20 16,20")), box(14.5, 20, 3, 6, 0)),
        gold,
        1.6,
        0.1,
      )
      .round(poly("12,25 20,25 22,30 10,30"), navy, 2, 0.3)
      .facets(orange, [5, "16,3 13,10 16,17"], [3, "16,3 19,10 16,17"])
      .glint(15, 8, amber),
  deep_tank: () =>
    new Icon()
      .round(box(13, 2, 6, 6, 1), steel, 2, 0.1)
      .round(union(box(2, 12, 8, 17, 4), box(22, 12, 8, 17, 4)), white, 4)
      .round(box(8, 6, 16, 24, 7.5), water, 7, -0.05)
      .plate(box(1.5, 21, 29, 3, 0), navy, 2)
      .round(circle(16, 14, 4), steel, 2)
      .flat(circle(16, 14, 2.4), navy, 0)
      .flat(lines(1, "16,14 17.5,12.5"), amber, 2),
  glide_fins: () =>
    new Icon()
      .plate(
        curved("12,14 4,18 1.5,29", "1.5,29 10,23 16,27", "16,27 22,23 30.5,29", "30.5,29 28,18 20,14"),
        cyan,
        3,
      )
      .carve(paired(curves(1, "13,17 8,20 6,24", "15,18 14,21 13,24")), cyan, 1)
      .round(paired(oval(12.5, 10, 3.6, 8)), navy, 3, 0.3)
      .flat(paired(oval(12.5, 6.5, 1.8, 2.8)), navy, 0)
      .plate(box(9, 12, 14, 2.4, 0), orange, 3),
  launch_platform: () =>
    new Icon()
      .round(paired(lines(5.5, "4,20 15,26.5")), orange, 2.7)
      .facets(white, [3, "2,15 16,23 16,25 2,17"], [1, "30,15 16,23 16,25 30,17"])
      .facets(gold, [3, "16,7 30,15 16,23 2,15"])
      .facets(steel, [2, "16,9 26.5,15 16,21 5.5,15"])
      .flat(oval(16, 15, 5.5, 3.2), cyan, 3)
      .flat(oval(16, 15, 4, 2.1), slate, 1)
      .flat(paired(box(3, 9, 1, 6, 0)), steel, 3)
      .flat(paired(circle(3.5, 8, 1.6)), amber, 2),
  base_radio_icon: () =>
    new Icon()
      .round(box(22, 3, 2, 10, 0), steel, 1, 0.1)
      .flat(circle(23, 3.5, 1.8), crimson, 4)
      .round(box(3, 11, 26, 17, 3), white, 3)
      .flat(box(6, 14, 13, 7, 1), navy, 0)
      .flat(lines(1, "7,18 10,18 11.5,15.5 13.5,19.5 15,17.5 18,17.5"), cyan, 4)
      .flat(lines(1, "21.5,14.5 26,14.5", "21.5,17.5 26,17.5", "21.5,20.5 26,20.5"), slate, 1)
      .round(union(circle(9, 24.5, 2), circle(15, 24.5, 2)), orange, 2),
  rocket_gantry_icon: () =>
    new Icon()
      .flat(lines(1.2, "9,29 17,23 9,17 17,11 9,6"), white, 4)
      .plate(union(box(7, 5, 3, 25, 0), box(16, 5, 3, 25, 0)), orange, 3)
      .plate(union(box(18, 9, 10, 3, 0), box(18, 19, 8, 3, 0), box(4, 28, 18, 3, 0)), navy, 3)
      .plate(box(6, 4, 14, 3, 1), white, 4)
      .flat(circle(13, 2.6, 1.6), crimson, 4),
  rocket_engine_icon: () =>
    new Icon()
      .plate(paired(poly("10,7 2,19 2,28 10,18")), orange, 3)
      .round(poly("14,19 18,19 22,29 10,29"), steel, 4)
      .round(box(9, 3, 14, 17, 1.5), white, 6)
      .dye(box(0, 6, 32, 3, 0), white, orange)
      .flat(lines(1, "13,13.5 19,13.5", "13,15.5 19,15.5"), slate, 1),
  rocket_tanks_icon: () =>
    new Icon()
      .round(box(9, 2, 14, 28, 1.5), navy, 6, 0.25)
      .dye(union(box(0, 0, 32, 5, 0), box(0, 27, 32, 5, 0)), navy, white, 1)
      .flat(box(14.5, 8, 3, 16, 1), amber, 2)
      .round(paired(box(3, 8, 7, 21, 3.4)), white, 3.5)
      .dye(paired(box(0, 7, 10, 6, 0)), white, orange),
  rocket_cabin_icon: () =>
    new Icon()
      .round(curved("16,1.5 6,11 7,29", "7,29 16,31 25,29", "25,29 26,11 16,1.5"), white, 8)
      .dye(union(box(0, 0, 32, 9, 0), box(0, 26, 32, 6, 0)), white, orange)
      .flat(circle(16, 17, 4.6), navy, 1)
      .flat(circle(16, 17, 3.2), cyan, 3)
      .dots("14,15 15,15 14,16", cyan, 5),
};

const blade = within(without(circle(0, 0, 14), circle(0, 0, 4.6)), poly("0,0 -9,-16 9,-16"));

export const trefoil: Shape = union(
  circle(16, 16, 2.8),
  ...[60, 180, 300].map((angle) => turned(blade, angle)),
);

export const journalTab: Shape = union(
  rim(box(6, 3, 20, 26, 2.5), 2),
  lines(2, "10.5,11 12.5,13 16,9", "19,11.5 21.5,11.5", "11,18 21.5,18", "11,23 18,23"),
);

export const emblems: Record<string, Shape> = {
  signal: union(
    circle(16, 22, 2.4),
    ...[6.5, 11.5].map((radius) => pen(2, ...bow(16, 21.5, radius, -45, 45))),
  ),
  rocket: union(
    without(curved("16,5 10.5,12 13,23", "13,23 16,23 19,23", "19,23 21.5,12 16,5"), circle(16, 13.5, 1.7)),
    paired(poly("13,17 9,23 9,25.5 13,22.5")),
  ),
};
