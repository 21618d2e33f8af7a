import { circle, points, union } from "../../items/figures";
import { Icon } from "../../items/icon";
import { palette, textures } from "../../kit/paint";
import { lime, moss } from "../colours";
import { servings } from "./servings";
import { figures } from "./species";

const brine = palette("#6c5c90", "#9c8cb4", "#c8bcd4", "#e8e0e8", "#faf6f4", "#ffffff");

const gasPod = (): Icon =>
  points("15,8 23,13 8,14 22,22 10,23 16,16")
    .reduce(
      (icon, [x, y]) => icon.round(circle(x, y + 1, 4.6), lime, 4.6, 0.2).dots(`${x - 1},${y - 1}`, lime, 5),
      new Icon().round(circle(16, 17, 11), moss, 6, -0.25),
    )
    .round(union(circle(4.5, 4.5, 2), circle(27, 4, 1.6)), lime, 2, 0.3);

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
  ...servings(figures),
  ...textures("sub_mobs", { item_gas_pod: () => gasPod().outlined() }),
  ...textures("sub_core", { salt: () => salt().outlined() }),
];
