import { palette } from "../kit/paint";
import { copper, crimson, gold, ice, orange, slate, steel } from "./colours";
import { box, circle, curved, lines, oval, poly, turned, union, without } from "./figures";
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
      .facets(copper, [1, "2,24 5,15 10,14 12,7 20,2 26,6 25,13 30,17 27,25 18,26 12,30"])
      .facets(
        copper,
        [4, "12,7 20,2 26,6 18,10"],
        [3, "12,7 18,10 17,18 10,15"],
        [2, "18,10 26,6 25,13 20,17 17,18"],
      )
      .facets(
        copper,
        [4, "5,15 10,14 16,19 9,21"],
        [3, "5,15 9,21 8,27.5 2,24"],
        [2, "9,21 16,19 16,25 12,30 8,27.5"],
      )
      .facets(copper, [3, "25,13 30,17 23,20 19,18"], [0, "23,20 30,17 27,25 22,25.5"])
      .flat(lines(1, "12.5,7.5 17.5,9.5 24,6.5", "5.5,15.5 8.5,20.5 14,19.4"), copper, 5)
      .dye(
        union(
          poly("15,17 19,15 21,18 20,22 22,26 15,28 13,24 16,22"),
          poly("22,9 26,7 25,13 23,13"),
          poly("2,22 5,22 6,27 2,25"),
        ),
        copper,
        verdigris,
        1,
      )
      .glint(17, 9, copper),
  silver: () =>
    new Icon()
      .facets(silver, [1, "2,21 7,16 12,16 14,9 22,3 28,5 30,11 23,16 22,22 15,25 11,30 4,28"])
      .facets(
        silver,
        [5, "14,9 22,3 28,5 21,10"],
        [2, "21,10 28,5 30,11 22,14"],
        [3, "14,9 21,10 17,19 12,16"],
      )
      .facets(
        silver,
        [4, "2,21 7,16 12,16 17,19 9,22"],
        [2, "2,21 9,22 8,29 4,28"],
        [0, "15,21 22,19 22,22 15,25 11,30 11,25"],
      )
      .facets(
        silver,
        [4, "22,26 26,22 30,24 26,26"],
        [2, "22,26 26,26 25,30 23,29"],
        [0, "26,26 30,24 29,29 25,30"],
      )
      .flat(lines(1, "3.5,21.2 9,21.5 16.5,18.5 20.5,10.5"), silver, 5)
      .carve(lines(1, "15,13.5 17,11.5", "24,11 27,9"), silver, 2)
      .glint(7, 8, silver),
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
      .plate(
        without(
          union(
            circle(11, 10, 6),
            ...[0, 45, 90, 135].map((angle) => turned(box(-8.2, -1.5, 16.4, 3, 0), angle, 11, 10)),
          ),
          circle(11, 10, 2.4),
        ),
        copper,
        2,
      )
      .plate(poly("15,17 21,5 24,7 26,3 27,8 30,8 23,25"), steel, 2)
      .flat(union(circle(24, 11.5, 1.5), circle(22, 16, 1.5)), steel, 0)
      .plate(poly("1,19 19,17 24,22 30,21 27,25 30,28 21,30 17,27 3,30 5,26 2,24 4,22"), steel, 4)
      .dye(lines(2.8, "6,29 10,17", "12,29 16,17"), steel, orange, -1)
      .carve(poly("19,17 24,22 21,30 17,27"), steel, -3)
      .carve(poly("24,20 31,20 31,30 21,30"), steel, -1)
      .dots("25,24 24,27", slate, 0),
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
