import { palette } from "../kit/paint";
import { copper, crimson, gold, ice, orange, rock, slate, steel, white } from "./colours";
import { circle, curved, curves, lines, oval, poly, union, without } from "./figures";
import { Icon, type Drawings } from "./icon";

const verdigris = palette("#17484c", "#1c6c64", "#2a9480", "#46bc98", "#84e0b4", "#d0f8d8");
const galena = palette("#201c44", "#383466", "#54508c", "#7874ac", "#a4a2cc", "#dcdcf4");
const brimstone = palette("#66561a", "#98881c", "#c8c024", "#ecec3c", "#faff88", "#ffffe0");
const silver = palette("#54547c", "#8686a8", "#b4b6cc", "#dcdee8", "#f4f4f8", "#ffffff");

/** A cube seen from above one corner, which is at `x`, `y`. */
function cube(icon: Icon, x: number, y: number, half: number): Icon {
  const [left, right, rise, drop] = [x - half, x + half, half / 2, half + 1];
  const [top, foot] = [`${x},${y}`, `${x},${y + drop}`];
  return icon
    .round(
      poly(
        `${left},${y - rise} ${x},${y - half} ${right},${y - rise} ${right},${y + drop - rise} ${foot} ${left},${y + drop - rise}`,
      ),
      galena,
      1,
    )
    .facets(
      galena,
      [4, `${top} ${left},${y - rise} ${x},${y - half} ${right},${y - rise}`],
      [2, `${top} ${left},${y - rise} ${left},${y + drop - rise} ${foot}`],
      [1, `${top} ${right},${y - rise} ${right},${y + drop - rise} ${foot}`],
    )
    .flat(lines(1, `${left + 1},${y - rise + 0.1} ${x - 0.5},${y - 0.5}`), galena, 5)
    .flat(lines(1, `${x - 0.5},${y + 0.5} ${x - 0.5},${y + drop - 1}`), galena, 3);
}

export const minerals: Drawings = {
  titanium: () =>
    new Icon()
      .facets(
        steel,
        [2, "2,17 7,8 18,4 27,9 30,19 24,27 10,28"],
        [4, "7,8 18,4 27,9 20,14 10,14"],
        [3, "2,17 7,8 10,14 8,21"],
        [3, "10,14 20,14 17,23 8,21"],
        [2, "20,14 27,9 30,19 24,21"],
        [1, "20,14 24,21 17,23"],
        [1, "8,21 17,23 16,27.6 10,28"],
        [0, "17,23 24,21 30,19 24,27 16,27.6"],
      )
      .flat(lines(1, "7.5,8.5 10.5,13.5 19.5,13.5 25,9.8"), steel, 5)
      .carve(lines(1, "11,19 14,16", "13,20 17,16", "9.5,14.5 8,20"), steel, 1)
      .carve(lines(1, "17.5,6.5 16.5,9.5 19.5,10.5", "26.5,14.5 26.5,17"), steel, -1)
      .glint(10, 13, steel),
  copper: () =>
    new Icon()
      .round(
        union(lines(5, "16,18 24,16 27,11"), circle(26.5, 10, 3.4), lines(4, "21,17 25,23")),
        copper,
        3,
        -0.1,
      )
      .round(union(lines(5, "12,20 8,13"), circle(6.5, 11, 3.8)), copper, 3)
      .round(union(lines(7, "8,25 14,20 16,12"), circle(17, 7, 4.4), circle(15, 23, 5)), copper, 3.5)
      .dye(
        union(
          circle(19, 24, 3.2),
          circle(16, 27, 2.4),
          circle(8, 14, 2),
          circle(28, 13, 2.6),
          circle(19.5, 11, 1.6),
        ),
        copper,
        verdigris,
        1,
      )
      .dots("14,17 11,24 18,7 23,17", copper, 1)
      .glint(15, 5, copper),
  silver: () =>
    new Icon()
      .round(curves(3.4, "19,22 20,12 32,10 28,20 25,17"), silver, 2)
      .round(curves(3.2, "12,23 10,14 2,18 3,9 7,11"), silver, 2)
      .round(curves(4.4, "16,23 15,14 6,3 23,-2 25,9 19,9"), silver, 2.4)
      .plate(poly("5,27 8,22 13,21 17,23 22,21 27,25 26,29 8,30"), rock, 3)
      .facets(rock, [2, "17,24 22,22 26,25 25,29 15,29"], [1, "20,27 26,25 26,29 18,29.5"])
      .flat(lines(1.2, "13,22 12.5,25.5 10,27", "20,23 21.5,25.5"), silver, 3)
      .glint(14, 5, silver),
  gold: () =>
    new Icon()
      .round(union(oval(20, 12, 8, 6.5), circle(25, 17, 4.6)), gold, 5, -0.05)
      .round(union(oval(12, 18, 9, 7), circle(11, 12, 4)), gold, 6)
      .round(oval(19.5, 22.5, 5.5, 4.5), gold, 4.5)
      .round(circle(5, 27, 2.4), gold, 2.4, 0.1)
      .carve(union(oval(11, 19.5, 2, 1.2), oval(22, 11.5, 2, 1), circle(7, 21, 1)), gold, -2)
      .dots("10,21 11,21 21,13 22,13", gold, 4)
      .glint(9, 11, gold)
      .glint(27, 4, gold),
  lead: () =>
    cube(cube(cube(new Icon(), 14, 11, 8), 23, 19, 6), 10, 22, 6).carve(
      lines(1, "7,11.5 11,13.5", "12,7 15,5.5", "18.5,20.5 21,21.7"),
      galena,
      -1,
    ),
  quartz: () =>
    new Icon()
      .facets(ice, [3, "3,12 8,13 15,24 10,28 3,18"], [5, "3,12 8,13 5.5,16"], [1, "3,18 5.5,17 12,27 10,28"])
      .facets(
        ice,
        [1, "29,12 29,18 21,29 16,25 24,13"],
        [4, "29,12 24,13 26,17"],
        [2, "24,13 26,17 19,27 16,25"],
      )
      .facets(
        ice,
        [4, "11,8 14,10 14,28 11,26"],
        [3, "14,10 19,10 19,28 14,28"],
        [0, "19,10 22,8 22,22 19,28"],
      )
      .facets(ice, [5, "17,1 11,8 14,10"], [4, "17,1 14,10 19,10"], [2, "17,1 19,10 22,8"])
      .carve(lines(1.4, "15,19 18,15", "15,23 18,19.5"), ice, 2)
      .facets(
        ice,
        [4, "13,23 16,27 15,30 9,30 9,27"],
        [2, "13,23 16,27 15,30 13,30"],
        [1, "19,26 23,27 23,30 15,30"],
      )
      .glint(7, 5, ice),
  salvage: () =>
    new Icon()
      .plate(without(poly("13,17 23,2 29,6 19,22"), union(circle(24, 7, 1.6), circle(21, 12, 1.6))), steel, 2)
      .round(curves(2, "17,23 27,30 24,19 29,20"), crimson, 1, 0.1)
      .plate(poly("2,12 9,7 11,11 15,9 16,14 21,14 19,18 24,22 20,28 13,26 7,29 7,23 4,21"), white, 3)
      .dye(lines(4, "3,19 20,11"), white, orange)
      .carve(poly("16,14 25,14 25,29 12,28"), white, -2)
      .facets(steel, [5, "7,29 7,23 13,26"], [1, "7,22 14,25 13,26 7,23"])
      .dye(union(circle(20, 26, 3), circle(21, 21, 1.6)), white, copper)
      .dots("5,12 8,10 9,21 12,20 17,20 16,24", slate, 1)
      .dots("29,19 30,20", gold, 4),
};

export const sulfur: Drawings = {
  cave_sulfur: () =>
    new Icon()
      .round(curved("4,21 9,11 16,10", "16,10 23,11 28,21"), brimstone, 5, -0.1)
      .facets(
        brimstone,
        [5, "15,2 10,10 15,12"],
        [3, "15,2 20,9 15,12"],
        [3, "10,10 15,12 15,18"],
        [1, "20,9 15,12 15,18"],
      )
      .facets(brimstone, [4, "26,8 20,13 23,16"], [2, "26,8 27,15 23,16"], [1, "20,13 23,16 27,15 22,20"])
      .facets(brimstone, [5, "5,11 5,17 8,16"], [3, "5,11 11,14 8,16"], [2, "5,17 8,16 11,14 10,20"])
      .round(poly("2,19 8,22 11,20 16,23 21,20 24,22 30,19 26,27 20,30 12,30 6,27"), crimson, 4, -0.15)
      .carve(lines(1, "8,22 11,29", "16.5,23 16.5,30", "24,22 21,29"), crimson, -1)
      .dots("12,17 18,19 13,19", brimstone, 5),
};
