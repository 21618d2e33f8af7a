// Plants that light the lower plateaus.
import { Canvas, curve, ellipse, palette, step, stroke, tone } from "../kit/paint";
import { bulb } from "../world/plants/luminous";
import { arc, blade, leafShape, part, stem } from "../world/plants/parts";

const WINE = palette("#3c1438", "#661a44", "#942450", "#c43858");
const EMBER = palette("#c42c3c", "#f05438", "#ff8c40", "#ffc868", "#fff4c4");
const MOON = palette("#8c50c0", "#c080e4", "#ecb4f8", "#ffe4ff", "#ffffff");

/** Rushes whose heads smoulder. */
export function emberRush(): Canvas {
  const plant = new Canvas(64);
  // prettier-ignore
  for (const [angle, length] of [[-0.14, 52], [0.2, 46], [0.02, 59], [-0.36, 36], [0.42, 31]] as const) {
    const path = arc([32 + angle * 8, 65], angle, length, angle * 0.5);
    stem(plant, path, [2.6, 1.4], WINE);
    part(plant, (layer) =>
      stroke(layer, (t) => path(1 - (15 / length) * (1 - t)), leafShape(6.4, 0.4), ({ side, y }) =>
        tone(EMBER, 1.05 - Math.abs(side) * 0.75 - (y % 3 === 0 ? 0.22 : 0)),
      ),
    );
  }
  for (const side of [-1, 1]) blade(plant, arc([32, 65], side * 0.5, 20, side), leafShape(4), WINE, 0.5);
  return plant;
}

/** Pale bells that nod from hooked stems. */
export function moonBell(): Canvas {
  const plant = new Canvas(32);
  // prettier-ignore
  for (const [x, y, size] of [[23, 11, 5.5], [7, 18, 4.6]] as const) {
    stem(plant, curve([16, 33], [15, y], [16, y - 13], [x, y - 11], [x, y - size]), [2.6, 1.4], WINE);
    for (const side of [-1, 0, 1]) {
      const length = side === 0 ? 6 : 4;
      stroke(plant, curve([x + side * 2.5, y], [x + side * 3, y + length]), 1, step(MOON, 1));
      bulb(plant, [x + side * 3, y + length], 1.3, 1.3, EMBER.slice(2));
    }
    ellipse(plant, [x, y], size, size * 1.1, (u, v, px) =>
      v > (px % 2) * 0.25 + 0.1 ? undefined : tone(MOON, 1.1 + v * 0.55 - Math.abs(u) * 0.55),
    );
  }
  for (const side of [-1, 1])
    blade(plant, arc([16, 33], side * 0.6, 10, side * 0.8), leafShape(4), WINE, 0.6);
  return plant;
}
