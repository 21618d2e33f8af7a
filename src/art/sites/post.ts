// A listening post: a mast with a dish that points down, on a round platform whose nodes are at y = 0.
import { around, group, lathe, series, TAU } from "../kit/mesh";
import { hoop, round } from "./loft";
import { BAND, bulb, GIRDER, mast, PIPES, strut } from "./machinery";
import { FLOOR, fromAbove, PLATED_ROOF } from "./outpost-plating";
import type { Site } from "./site";
import { solid } from "./swatch";

export function post(): Site {
  // prettier-ignore
  const dish = fromAbove(PLATED_ROOF, lathe([[3, 0], [2.4, 0.7], [1.4, 1.25], [0, 1.45]], 16));
  const stays = series(3, (index) => strut(GIRDER, 0.07, around((index * TAU) / 3, 2.9, 0), [0, -1.7, 0]));
  const listener = group(
    solid(dish),
    stays,
    PIPES[1].on(
      lathe(
        [
          [0, -2.2],
          [0.3, -1.7],
          [0, -1.4],
        ],
        6,
      ),
    ),
  );
  const shape = group(
    solid(
      fromAbove(
        FLOOR,
        lathe(
          [
            [3.6, 0.47],
            [0, 0.47],
          ],
          16,
        ),
      ),
    ),
    BAND.on(hoop(round(3.6), 0, 1.2, 0.25, 8)).rotate(0, 0, 90),
    solid(strut(GIRDER, 0.3, [0, 0, 1], [0, 7, 1])),
    listener.rotate(18, 0, 0).move(0, 6.2, 0.6),
    mast(4).move(0, 11, 1),
    bulb([0, 11, 1], 0.4),
  );
  return { shape, carriers: [[0, 10, 1]], light: 13 };
}
