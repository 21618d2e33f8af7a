import { blob, Canvas, curve, heading, palette, step, stroke, toward, type Point } from "../../kit/paint";
import { bulb, WARM_LIGHT } from "../../world/plants/luminous";
import { arc, blade, leafShape, part, stem } from "../../world/plants/parts";
import { BARK, BLOSSOM, TURF } from "./ground";

const AGAVE = palette("#2c5468", "#3c7c84", "#5ca49c", "#90ccb0", "#d4ecc4");
const IRIS = palette("#38247c", "#5838b4", "#8458e0", "#b488f8", "#e4c8ff");

export function tuftGrass(): Canvas {
  const plant = new Canvas(32);
  for (const spread of [-1, 1.2, 0, -3, 3, -2, 2, -4, 4, 0.4]) {
    const path = arc([16 + spread * 2, 33], spread * 0.1, 20 - Math.abs(spread) * 2.4, spread * 0.2);
    blade(plant, path, (t) => 3 * (1 - t * t), TURF, 1.2);
    if (Math.abs(spread) === 2 || spread === 0) blob(plant, path(1), 1.6, 2.4, IRIS.slice(2));
  }
  return plant;
}

/** Fronds round violet shoots that are still rolled up. */
export function coilFern(): Canvas {
  const plant = new Canvas(64);
  // prettier-ignore
  for (const [x, y, side] of [[22, 22, -1], [41, 12, 1]] as const) {
    const coil = (t: number): Point => toward([x, y], side * (t * 10 - Math.PI / 2), 7.5 * (1 - t * 0.9));
    stem(plant, curve([32, 65], [x - side * 7.5, 40], coil(0)), [3.2, 3], IRIS);
    stroke(plant, coil, [3, 2], ({ light, t }) => step(IRIS, 1.4 + light * 2 + t * 1.4));
  }
  for (const angle of [-0.35, 0.4, -0.75, 0.8]) {
    const path = arc([32, 65], angle, 40 - Math.abs(angle) * 14, angle * 1.4);
    part(plant, (layer) => {
      for (let t = 0.25; t < 1; t += 0.1) {
        for (const side of [-1, 1]) {
          const leaflet = arc(path(t), heading(path, t) + side * 1.1, 2 + (1.05 - t) * 8);
          stroke(layer, leaflet, [3, 1.2], (pixel) => step(TURF, 2.2 + pixel.t * 1.6 + t * 1.4));
        }
      }
      stroke(layer, path, [2, 1], step(TURF, 1));
    });
  }
  return plant;
}

export function torchFlower(): Canvas {
  const plant = new Canvas(32);
  // prettier-ignore
  for (const [angle, length] of [[-0.4, 14], [0.42, 16], [0, 21]] as const) {
    const path = arc([16, 33], angle, length);
    stem(plant, path, [2, 1.5], TURF);
    part(plant, (layer) => {
      for (const ray of [-2, 2, -1, 1, 0]) {
        stroke(layer, arc(path(1), angle + ray * 0.5, 9 - Math.abs(ray) * 1.5, -ray * 0.3), leafShape(3.2), ({ t }) =>
          ray === 0 ? step(WARM_LIGHT, 1 + t * 3) : step(BLOSSOM, 1.5 + t * 3),
        );
      }
    });
  }
  for (const side of [-1, 1]) blade(plant, arc([16, 33], side * 0.7, 12, side * 0.7), leafShape(4), TURF, 1);
  return plant;
}

/** A rosette of thick spikes with red points. */
export function duneSpike(): Canvas {
  const plant = new Canvas(32);
  for (const ray of [0, -1, 1, -2, 2, -3, 3, -0.5, 0.5]) {
    const length = Number.isInteger(ray) ? 25 - Math.abs(ray) * 3.4 : 13;
    part(plant, (layer) =>
      stroke(layer, arc([16, 32], ray * 0.42, length, -ray * 0.12), leafShape(5, 0.3), ({ t, side }) =>
        t > 0.76 ? step(BLOSSOM, 3) : step(AGAVE, 1 + t * 2 + (side < 0 ? 1.2 : 0)),
      ),
    );
  }
  return plant;
}

/** Hangs from the node above. */
export function lanternFruit(ripe: boolean): Canvas {
  const plant = new Canvas(32);
  stem(plant, curve([16, -1], [14, 5], [16, 11]), [2.4, 2], BARK);
  if (ripe) {
    bulb(plant, [16, 20], 8.5, 9.5, WARM_LIGHT);
    for (const side of [-1, 1])
      stroke(plant, curve([16, 11], [16 + side * 8, 20], [16, 29]), 1, step(WARM_LIGHT, 1));
    plant.rect(15, 29, 2, 2, step(BLOSSOM, 2));
  } else blob(plant, [16, 14], 3, 3.6, TURF.slice(2));
  for (const side of [-1, 1, 0]) {
    blade(plant, arc([16, 9], Math.PI - side * 1.2, ripe ? 8 : 5, side * 0.6), leafShape(3.6), TURF, 0.6);
  }
  return plant;
}
