import { palette } from "../kit/paint";
import {
  amber,
  copper,
  crimson,
  cyan,
  gold,
  ice,
  leaf,
  navy,
  orange,
  slate,
  steel,
  water,
  white,
} from "./colours";
import {
  box,
  circle,
  curved,
  curves,
  lines,
  oval,
  poly,
  turned,
  union,
  without,
  type Shape,
} from "./figures";
import { Icon, type Drawings } from "./icon";

const board = palette("#0c3438", "#10503f", "#17744c", "#27995a", "#5cc474", "#b0eca0");
const gum = palette("#1c1c30", "#34344c", "#4e506a", "#70748c", "#9ca2b4", "#d8dee0");

const repeated = (offsets: readonly number[], make: (offset: number) => Shape): Shape =>
  union(...offsets.map(make));

function weave(): Icon {
  const icon = new Icon();
  const lanes = [-7.5, -2.5, 2.5, 7.5];
  const tilt = (shape: Shape): Shape => turned(shape, -14);
  for (const lane of lanes) icon.plate(tilt(box(-12.5, lane - 2, 25, 4, 0.5)), leaf, 2);
  lanes.forEach((lane, column) => {
    const under = repeated(
      lanes.filter((_, row) => (row + column) % 2 === 0),
      (y) => box(-20, y - 2, 40, 4, 0),
    );
    icon.plate(tilt(without(box(lane - 2, -12.5, 4, 25, 0.5), under)), leaf, 4);
  });
  return icon;
}

export const materials: Drawings = {
  titanium_ingot: () =>
    new Icon()
      .facets(
        steel,
        [3, "4,14 11,18 11,27 1,21"],
        [1, "11,18 28,10 31,17 11,27"],
        [4, "4,14 21,6 28,10 11,18"],
      )
      .facets(steel, [2, "11,18 28,10 29.3,13 11,22"])
      .flat(lines(1, "4.5,14.2 11,17.6 27,10"), steel, 5)
      .carve(poly("11,13.5 20,9 23,10.5 14,15"), steel, -1)
      .carve(lines(2, "17,19 17,25", "21.5,17 21.5,22"), steel, 1)
      .glint(11, 17, steel),
  fiber_mesh: weave,
  rubber: () =>
    new Icon()
      .plate(poly("9,20 25,13 30,22 14,29"), gum, 3)
      .round(lines(13, "9,17 22,10"), gum, 6.5)
      .carve(lines(1, "12,11.5 21,6.6"), gum, 2)
      .dye(curves(3, "15,6 22,11 20,19"), gum, orange)
      .flat(oval(8.5, 17.5, 6, 6.5), gum, 4)
      .flat(curves(1.2, "12,22 0,24 2,9 13,12", "12,13.5 14,21 6,21 8,16.5"), gum, 0),
  glass: () =>
    new Icon()
      .facets(ice, [0, "9,5 29,3 24,27 4,30"])
      .plate(poly("7,4 27,2 22,26 2,28"), ice, 2)
      .carve(poly("2,28 22,26 24.5,13"), ice, -1)
      .flat(union(lines(3, "8,17 19,6"), lines(1, "8,22.5 22.5,8")), ice, 4)
      .flat(lines(1, "16,23 20,19"), ice, 3)
      .glint(7, 4, ice),
  lubricant: () =>
    new Icon()
      .round(without(oval(7, 19, 5, 5.5), oval(7, 19, 2.6, 3)), navy, 1.5, 0.15)
      .round(curves(2.4, "16,11 17,2 26,4"), steel, 1.2, 0.1)
      .round(poly("13,14 18,14 23,22 23,27 8,27 8,22", 2), gold, 5)
      .dye(box(0, 10, 32, 7, 0), gold, ice)
      .plate(box(12, 9, 8, 4, 1), navy, 3)
      .flat(curved("16,19 10,26 16,26", "16,26 22,26 16,19"), gold, 0)
      .round(union(circle(27.5, 12, 2.2), poly("27.5,7 29,11 26,11")), gold, 2, 0.15),
  copper_wire: () => {
    const icon = new Icon().round(oval(14, 25, 11, 4.5), navy, 2);
    for (const y of [21, 18, 15, 12, 9])
      icon.round(curves(3, `7,${y} 14,${y + 5} 21,${y}`), copper, 1.6, 0.05);
    return icon
      .carve(box(9, 8, 3, 18, 0), copper, 1)
      .carve(box(19, 8, 4, 18, 0), copper, -1)
      .flat(oval(14, 8, 11, 4.2), navy, 1)
      .plate(oval(14, 6.5, 11, 4.2), navy, 4)
      .flat(oval(14, 6.5, 3.2, 1.6), navy, 0)
      .round(curves(1.8, "22,17 32,12 24,24 29,27"), copper, 1, 0.15);
  },
  battery: () =>
    new Icon()
      .round(box(13, 2, 6, 5, 1), steel, 2, 0.15)
      .round(box(8, 5, 16, 25, 2.5), navy, 5, 0.1)
      .dye(box(0, 4, 32, 7, 0), navy, orange)
      .dye(box(0, 27, 32, 4, 0), navy, steel, 1)
      .flat(poly("18,12 11,20 15,20 13.5,26.5 21,17.5 17,17.5"), amber, 2)
      .flat(lines(1, "16.5,13.5 12.5,18.5"), amber, 3)
      .dots("15,8 16,8 17,8 16,7 16,9", white, 5),
  computer_chip: () =>
    new Icon()
      .plate(
        repeated([8, 12, 16, 20], (at) => union(box(at + 1, 2, 2, 28, 0), box(2, at + 1, 28, 2, 0))),
        gold,
        2,
      )
      .plate(poly("9,6 26,6 26,26 6,26 6,9"), board, 2)
      .flat(
        lines(1, "8.5,13.5 23.5,13.5", "8.5,18.5 23.5,18.5", "13.5,8.5 13.5,23.5", "18.5,8.5 18.5,23.5"),
        board,
        4,
      )
      .plate(box(11, 11, 10, 10, 0), slate, 1)
      .plate(box(14, 14, 4, 4, 0), cyan, 3)
      .dots("23,8 8,23 23,23", gold, 4),
  wiring_kit: () =>
    new Icon()
      .round(curves(2.6, "9,20 4,10 6,6"), crimson, 1.4, 0.1)
      .round(curves(2.6, "14,20 12,10 17,6"), gold, 1.4)
      .round(curves(2.6, "19,20 19,11 26,13 26,8"), water, 1.4)
      .plate(union(box(4, 2, 4, 4, 0.5), box(16, 2, 4, 4, 0.5), box(24, 4, 4, 4, 0.5)), steel, 4)
      .plate(
        repeated([7, 12, 17, 22], (x) => box(x, 26, 2, 4, 0)),
        gold,
        3,
      )
      .plate(box(4, 17, 23, 10, 2), white, 3)
      .dye(box(0, 24, 32, 3, 0), white, orange)
      .flat(
        repeated([7, 13, 19], (x) => box(x, 20, 4, 2, 0)),
        navy,
        1,
      ),
};

export const provisions: Drawings = {
  filtered_water: () =>
    new Icon()
      .round(union(box(9, 10, 14, 20, 3.5), poly("14,5 18,5 21,12 11,12")), water, 5)
      .dye(box(0, 0, 32, 13, 0), water, ice)
      .dye(box(0, 17, 32, 8, 0), water, white, 1)
      .plate(box(12, 2, 8, 4, 1), orange, 3)
      .flat(union(circle(16, 22, 2.3), poly("16,17 18,21.5 14,21.5")), water, 1)
      .dots("11,13 11,14 11,15 11,26 18,15", water, 5),
  nutrient_bar: () =>
    new Icon(true)
      .plate(box(0, -4.6, 14, 9.2, 1), copper, 1)
      .carve(lines(0.8, "9.2,-5 9.2,5", "3,0 14,0"), copper, -1)
      .round(poly("-15,-6 -11,-5 3,-6 3,6 -11,5 -15,6 -14,3 -15,0 -14,-3"), leaf, 3)
      .carve(lines(0.8, "-11.3,-6 -11.3,6"), leaf, -2)
      .flat(oval(-4.5, 0, 4.4, 3), white, 4)
      .flat(oval(-4.5, 0, 2.4, 1.3), orange, 3)
      .plate(poly("1,-7.5 4.5,-6 3,-3 5.5,-1 3,2 5,6.5 1,7.5"), steel, 4)
      .dots("21,7 24,7 25,11 22,12", gold, 4),
  medkit: () =>
    new Icon()
      .round(without(box(10, 4, 12, 8, 2.5), box(13, 7, 6, 6, 0)), navy, 1.5, 0.15)
      .round(box(2, 9, 28, 19, 3), white, 2.5, 0.1)
      .dye(union(box(0, 0, 6, 32, 0), box(26, 0, 6, 32, 0)), white, crimson, -1)
      .plate(union(box(14, 12, 4, 12, 0), box(10, 16, 12, 4, 0)), board, 3)
      .plate(union(box(7, 8, 2, 4, 0), box(23, 8, 2, 4, 0)), steel, 2),
};
