import { circle, curves, union } from "../../items/figures";
import { Icon } from "../../items/icon";
import { palette, textures } from "../../kit/paint";
import { lime, moss } from "../colours";
import { cooked, cured, raw } from "./servings";
import { figures } from "./species";

const brine = palette("#6c5c90", "#9c8cb4", "#c8bcd4", "#e8e0e8", "#faf6f4", "#ffffff");

const gasPod = (): Icon =>
  new Icon()
    .round(curves(4, "17,10 18,5 23,4"), moss, 2)
    .round(circle(15, 19, 10.5), lime, 8, 0.18)
    .dye(curves(1.4, "17,9 4,14 9,27", "17,9 13,18 16,30", "17,9 26,15 22,27"), lime, moss, -1)
    .round(union(circle(14, 9.5, 2.6), circle(19, 10, 2.8)), moss, 2)
    .round(union(circle(5, 5, 2), circle(28, 11, 1.6)), lime, 2, 0.3)
    .glint(11, 17, lime);

function salt(): Icon {
  const icon = new Icon();
  const crystal = (x: number, y: number, size: number): void => {
    const corners = (...pairs: [number, number][]): string =>
      pairs.map(([across, down]) => `${x + across * size},${y + down * size}`).join(" ");
    icon.facets(
      brine,
      [5, corners([0, 0], [-1, -0.5], [0, -1], [1, -0.5])],
      [3, corners([0, 0], [-1, -0.5], [-1, 0.6], [0, 1.1])],
      [1, corners([0, 0], [1, -0.5], [1, 0.6], [0, 1.1])],
    );
  };
  crystal(16, 11, 8);
  crystal(24, 21, 6);
  crystal(8, 21, 6);
  crystal(16, 26, 4);
  return icon.glint(28, 5, brine);
}

export const icons = [
  ...Object.entries(figures).flatMap(([name, figure]) => [
    ...textures("sub_mobs", { [`item_${name}`]: () => raw(figure()).outlined() }),
    ...textures("sub_crafts", {
      [`cooked_${name}`]: () => cooked(figure()).outlined(),
      [`cured_${name}`]: () => cured(figure()).outlined(),
    }),
  ]),
  ...textures("sub_mobs", { item_gas_pod: () => gasPod().outlined() }),
  ...textures("sub_core", { salt: () => salt().outlined() }),
];
