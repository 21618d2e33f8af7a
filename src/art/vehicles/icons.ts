import { amber, cyan, gold, green, ice, navy, orange, red, steel, white } from "../items/colours";
import {
  bow,
  box,
  circle,
  curves,
  lines,
  oval,
  paired,
  pen,
  poly,
  rim,
  union,
  within,
  without,
} from "../items/figures";
import type { Shape } from "../items/figures";
import { Icon, type Drawings } from "../items/icon";
import type { Ramp } from "../kit/paint";

const bolt = poly("18,5 9,18 15,18 13,27 23,13 17,13");
const shield = poly("16,5 25,8 24,19 16,27 8,19 7,8", 0.6);

/** A cartridge with gold contacts. Its emblem and its colour both tell which it is. */
function cartridge(shades: Ramp, emblem: Shape): Icon {
  return new Icon()
    .plate(box(7, 25, 18, 5, 0.5), gold, 3)
    .carve(lines(1, "10.5,25 10.5,31", "14.5,25 14.5,31", "17.5,25 17.5,31", "21.5,25 21.5,31"), gold, -3)
    .round(poly("5,4 23,4 27,8 27,25 5,25", 1.5), white, 2)
    .dye(box(0, 0, 32, 5.5, 0), white, shades, shades.length - 6)
    .flat(box(6.5, 7, 19, 17, 2), navy, 0)
    .flat(emblem, shades, shades.length - 2);
}

export const icons: Drawings = {
  seaglide: () =>
    new Icon(true)
      .flat(curves(2.4, "-6,-4 -10,-12 1,-12 1,-4", "-6,4 -10,12 1,12 1,4"), navy, 3)
      .round(oval(1, 0, 15, 5.8), white, 5.5, 0.1)
      .dye(box(5, -8, 4, 16, 0), white, orange)
      .flat(box(-5, -2.2, 7.5, 4.4, 1), cyan, 1)
      .flat(lines(1.2, "-3.5,0 1,0"), cyan, 4)
      .round(box(-15, -6.4, 6, 12.8, 1.5), orange, 2.5)
      .flat(oval(-14.6, 0, 1.6, 5), navy, 1)
      .round(oval(14, 0, 2.6, 3.6), amber, 2, 0.4),
  power_cell: () =>
    new Icon()
      .plate(paired(box(9, 2, 5, 4, 0.5)), steel, 3)
      .round(paired(box(5, 5, 11.5, 24, 3)), white, 4)
      .dye(box(0, 0, 32, 10, 0), white, orange)
      .dye(box(0, 25, 32, 7, 0), white, navy)
      .flat(box(10, 11, 12, 13, 2), navy, 0)
      .flat(poly("18,11.5 12,18.5 15.5,18.5 14,23.5 20,16.5 16.5,16.5"), amber, 2),
  bay: () =>
    new Icon()
      .round(lines(3, "8,21 7,12 13,5 23,4"), white, 1.5, 0.1)
      .dye(box(8, 4, 6, 7, 0), white, orange)
      .flat(poly("24,8 20,18 29,18"), cyan, 2)
      .flat(lines(1, "24,8 24.5,17"), cyan, 5)
      .round(box(21, 2, 6, 6, 2), navy, 2, 0.2)
      .plate(box(3, 20, 24, 3, 0.5), white, 3)
      .round(box(1, 23, 30, 7, 3.5), orange, 3.5)
      .dye(paired(box(7, 22, 2.5, 10, 0)), orange, navy),
  seamoth: () =>
    new Icon()
      .plate(poly("4,15 2,7 6,8 11,13"), orange, 3)
      .round(union(oval(18, 17, 12.5, 8), poly("2,16 12,10 12,23", 1)), white, 5, 0.1)
      .dye(lines(2, "8,10 8,17", "12,8 12,17"), white, orange)
      .dye(box(0, 22, 32, 8, 0), white, navy)
      .round(within(oval(19, 17, 11.5, 9), poly("15,4 32,4 32,19 15,17")), ice, 5, -0.1)
      .flat(lines(1.2, "15,17.5 30,19"), orange, 3)
      .round(poly("17,20 10,19 3,26 9,27", 1), orange, 2)
      .dots("8,23 9,23 8,24 9,24", cyan, 4)
      .dots("28,21 29,21", amber, 3)
      .glint(22, 12, ice),
  angler: () =>
    new Icon()
      .round(box(1, 12, 4, 12, 1.5), navy, 2, 0.2)
      .round(circle(14, 8, 4), ice, 3)
      .flat(curves(1.3, "18,10 22,1 28,2 28,6"), navy, 4)
      .round(oval(21, 17.5, 5.5, 6), ice, 4, -0.1)
      .round(within(union(circle(15, 18, 9.5), poly("4,16 12,10 12,26 4,20")), box(0, 0, 22, 32, 0)), gold, 6)
      .dye(union(box(0, 22, 32, 10, 0), box(20, 0, 3, 32, 0)), gold, navy)
      .dots("9,19 12,19 15,19 18,19", cyan, 4)
      .plate(poly("21,24 31,27 21,30"), steel, 3)
      .carve(lines(0.9, "23,24 24,30", "26,24 27,30"), steel, -2)
      .round(circle(28, 8, 2.4), cyan, 2, 0.4),
  depth_module: () => cartridge(cyan, lines(2.4, "16,10 16,20", "11,16 16,21 21,16")),
  abyss_module: () => cartridge(red, lines(2.2, "11,10 16,14 21,10", "11,16 16,20 21,16")),
  storage_module: () =>
    cartridge(orange, without(box(10, 10, 12, 11, 1), union(box(9, 13, 14, 1, 0), box(15, 13, 2, 4, 0)))),
  armour_module: () => cartridge(steel, poly("16,9 22,11 21,17 16,22.5 11,17 10,11")),
  efficiency_module: () => cartridge(amber, poly("18,8 11,17 15.5,17 14,23 21,14 16.5,14")),
  sonar_module: () =>
    cartridge(
      green,
      union(circle(16, 20, 1.8), ...[5, 9].map((radius) => pen(1.6, ...bow(16, 20, radius, -48, 48)))),
    ),
};

export const gaugeGlyphs: Record<string, Shape> = {
  glyph_hull: union(rim(shield, 2.6), within(shield, box(0, 0, 16, 32, 0))),
  glyph_power: (x, y) => bolt(16 + (x - 16) / 1.25, 16 + (y - 16) / 1.25) - 0.4,
};

export const categoryGlyphs: Record<string, Shape> = {
  category_vehicles: union(
    rim(oval(18, 19, 12, 7), 2),
    lines(2, "6,19 2,14 2,24 6,19", "14,12 15,7 20,7 21,12"),
    circle(23, 19, 2),
  ),
  category_modules: union(
    rim(poly("7,4 21,4 25,8 25,23 7,23"), 2),
    lines(2, "11,24 11,29", "16,24 16,29", "21,24 21,29", "16,9 16,18", "12,13.5 20,13.5"),
  ),
};

export const emblems: Record<string, Shape> = {
  angler: union(
    without(circle(15.5, 18, 6.5), poly("17,18.5 24,15 24,22")),
    poly("10,18 5.5,14 5.5,22", 0.3),
    curves(1.3, "16,12 18,6 23,7 23,10"),
    circle(23, 11, 1.8),
  ),
  bay: union(lines(3.4, "9,22 23,22"), lines(1.9, "11,20 11,12 15,8.5 21,8.5 21,13")),
};
