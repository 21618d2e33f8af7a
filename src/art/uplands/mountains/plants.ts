// Filter feeders of cold, fast water.
import { blob, Canvas, curve, heading, palette, step, stroke } from "../../kit/paint";
import { bulb } from "../../world/plants/luminous";
import { arc, blade, leafShape, part, stem, wavy } from "../../world/plants/parts";

export const FROST = palette("#28448c", "#3470c0", "#4ca8e8", "#88dcfc", "#ccf8ff", "#ffffff");
const SILVER = palette("#2c4468", "#3c6c88", "#589ca8", "#88c8c4", "#c8ece0");
const SALMON = palette("#8c2850", "#c83c54", "#f46458", "#ff9468", "#ffc890", "#fff4d0");
const NIGHT = palette("#201c54", "#34308c", "#4c50b8", "#7080dc");

export function silverSedge(): Canvas {
  const plant = new Canvas(32);
  for (const spread of [0, -1, 1, -2, 2, -3, 3, -0.5, 0.6]) {
    const length = Number.isInteger(spread) ? 28 - Math.abs(spread) * 3.6 : 15;
    const path = arc([16 + spread, 33], spread * 0.13, length, spread * 0.42 + 0.15);
    blade(plant, path, leafShape(3, 0.3), SILVER, 0.7);
  }
  return plant;
}

/** Two quills, lit along their edges. */
export function frostPlume(): Canvas {
  const plant = new Canvas(64);
  // prettier-ignore
  for (const [angle, length, bend] of [[-0.34, 40, -0.45], [0.08, 59, 0.32]] as const) {
    const path = arc([32, 65], angle, length, bend);
    part(plant, (layer) => {
      for (let t = 0.28; t < 1; t += 3.4 / length) {
        const reach = 2 + leafShape(length / 5.2, 0.4)((t - 0.26) / 0.75);
        for (const side of [-1, 1]) {
          const barb = arc(path(t), heading(path, t) + side * 1.35, reach, -side * 0.8);
          stroke(layer, barb, [2.3, 1.3], (pixel) => step(FROST, 1 + pixel.t * 3.2 + t));
        }
      }
      stroke(layer, path, [4, 1.4], ({ t, light }) => step(FROST, t * 4 + light));
    });
  }
  return plant;
}

/** A jointed stalk that holds a cup of feathered arms. */
export function starLily(): Canvas {
  const plant = new Canvas(64);
  // prettier-ignore
  for (const [x, y, size] of [[47, 42, 11], [27, 25, 20]] as const) {
    part(plant, (layer) => {
      stroke(layer, curve([32, 65], [x - 7, y + 18], [x, y]), [3.6, 2.4], (pixel) =>
        step(NIGHT, pixel.y % 4 === 0 ? 3 : 0.6 + pixel.light * 1.8),
      );
      for (const ray of [-3, 3, -2, 2, -1, 1, 0]) {
        const arm = arc([x, y], ray * 0.4, size, ray * 0.22);
        const feathered = (t: number): number => 1.2 + leafShape(size / 6, 0.6)(t) * (1 + 0.4 * Math.sin(t * size * 2));
        stroke(layer, arm, feathered, ({ t, side }) => step(SALMON, 0.8 + t * 3.2 + (Math.abs(side) < 0.35 ? 0.8 : 0)));
      }
      bulb(layer, [x, y], size / 5.5, size / 6, SALMON);
    });
  }
  return plant;
}

/** Dark cords strung with beads of light. */
export function pearlWhip(): Canvas {
  const plant = new Canvas(64);
  // prettier-ignore
  for (const [angle, length] of [[-0.36, 40], [0.38, 36], [-0.12, 58], [0.16, 50]] as const) {
    const path = wavy(arc([32, 65], angle, length, -angle * 0.7), 2.4, 1.4, length);
    stem(plant, path, [2.8, 1.4], NIGHT);
    for (let t = 1; t > 0.3; t -= 8 / length) {
      bulb(plant, path(t), 1 + t * 1.8, 1 + t * 1.8, FROST);
    }
  }
  blob(plant, [32, 64], 5, 3, NIGHT);
  return plant;
}
