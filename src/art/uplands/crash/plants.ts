// What grows on poisoned ground.
import { blob, Canvas, ellipse, heading, line, palette, Random, step, stroke, toward } from "../../kit/paint";
import type { Point } from "../../kit/paint";
import { bulb } from "../../world/plants/luminous";
import { arc, blade, leafShape, part, stem, wavy } from "../../world/plants/parts";
import { RUST } from "./ground";

const STRAW = palette("#3c3030", "#665030", "#927632", "#bc9e3c", "#e0c858");
const BRUISE = palette("#2c1c34", "#4a2a44", "#6e3c50", "#96585c", "#b87c6c");
const BONE = palette("#6c5c58", "#988878", "#c0b49c", "#e2dac0", "#fcf8e6");
export const BILE = palette("#5c7c1c", "#8cb420", "#bce030", "#e4f860", "#fcffc4");

/** Kinked wires with charred ends. */
export function cinderGrass(): Canvas {
  const plant = new Canvas(32);
  const random = new Random("cinder grass");
  for (const spread of [-4, 4, -3, 3, -2, 2, -1, 1, 0]) {
    const length = random.range(22, 29) - Math.abs(spread) * 2.8;
    const path = arc([16 + spread * 1.3, 33], spread * 0.15, length, spread * 0.1 + random.range(-0.5, 0.5));
    part(plant, (layer) =>
      stroke(layer, path, [2.8, 1.1], ({ t, light }) =>
        t > 0.8 ? step(BRUISE, 0) : t > 0.66 ? step(RUST, 4) : step(STRAW, 1 + t * 3 + light),
      ),
    );
  }
  return plant;
}

/** Sagging stems, swollen with glowing blisters. */
export function blisterWeed(): Canvas {
  const plant = new Canvas(32);
  // prettier-ignore
  const stems = [[-0.4, 20, -0.7], [0.45, 18, 0.7], [0.02, 27, 0.3]] as const;
  for (const [angle, length, bend] of stems) {
    const path = wavy(arc([16, 33], angle, length, bend), 1.2, 1.5);
    part(plant, (layer) => {
      stem(layer, path, [3.6, 2], BRUISE);
      [0.45, 0.7, 1].forEach((t, i) => {
        const centre = toward(path(t), heading(path, t) + (i % 2 === 0 ? 1.5 : -1.5), i === 2 ? 0 : 2.2);
        bulb(layer, centre, 1.9 + i * 0.75, 1.9 + i * 0.85, BILE);
      });
    });
  }
  return plant;
}

/** Barbed leaves under heads of iron-red bristles. */
export function rustThistle(): Canvas {
  const plant = new Canvas(64);
  // prettier-ignore
  const stalks = [[-0.32, 36, -0.2], [0.36, 30, 0.25], [0.02, 48, 0.08]] as const;
  for (const [angle, length, bend] of stalks) {
    const path = arc([32, 65], angle, length, bend);
    part(plant, (layer) => {
      stem(layer, path, [3.6, 2.4], BRUISE);
      for (let t = 0.3, side = 1; t < 0.9; t += 5 / length, side = -side) {
        stroke(layer, arc(path(t), angle + side * 1.2, 6, -side * 0.6), [2.6, 1], step(BRUISE, 3));
      }
      for (let ray = -5; ray <= 5; ray++) {
        const bristle = arc(path(1), angle + ray * 0.29, ray % 2 === 0 ? 12 : 9);
        stroke(layer, bristle, [2.6, 1], ({ t }) => step(RUST, 1.4 + t * 4));
      }
      blob(layer, path(0.98), 4.2, 3.8, STRAW);
    });
  }
  for (const side of [-1, 1, -0.5, 0.5]) {
    const barbed = (t: number): number => leafShape(6)(t) * (0.6 + ((t * 5) % 1) * 0.7);
    blade(plant, arc([32, 65], side * 0.9, 19, side * 0.6), barbed, BRUISE, 0.6);
  }
  return plant;
}

/** A dead coral tree, stained at the foot. */
export function boneCoral(): Canvas {
  const plant = new Canvas(64);
  const random = new Random("bone coral 2");
  const limb = (root: Point, angle: number, forks: number): void => {
    const path = arc(root, angle, 7 + forks * 3 + random.range(-1, 3), -angle * 0.45);
    const snapped = forks === 1 && random.chance(0.3);
    if (forks > 0 && !snapped) {
      for (const side of [-1, 1]) limb(path(1), angle * 0.6 + side * random.range(0.5, 0.8), forks - 1);
    }
    stroke(plant, path, [2.6 + forks * 1.2, 1.8 + forks * 1.1], ({ light, x, y }) =>
      step(y > 52 + (x % 3) * 2 ? STRAW : BONE, 0.8 + light * 3.6 - ((x * 3 + y * 5) % 13 === 0 ? 1.5 : 0)),
    );
    if (snapped) ellipse(plant, path(1), 1.6, 1.2, step(BRUISE, 1));
  };
  limb([32, 66], 0.04, 3);
  return plant;
}

/** Tall straps, eaten into holes and browning at the edges. */
export function tatterKelp(): Canvas {
  const plant = new Canvas(64);
  // prettier-ignore
  const straps = [[-0.26, 46, -0.3], [0.28, 42, 0.45], [0, 59, 0.2]] as const;
  for (const [angle, length, bend] of straps) {
    const path = wavy(arc([32, 65], angle, length, bend), 2, 1.6, length);
    const ragged = (t: number): number => 2 + leafShape(9, 0.6)(t) * (0.7 + ((t * 7) % 1) * 0.4);
    part(plant, (layer) => {
      stroke(layer, path, ragged, ({ t, side }) => {
        const torn = t > 0.35 && Math.abs(side) > 0.25 && (t * 6 + (side > 0 ? 0.5 : 0)) % 1 < 0.2;
        if (torn) return undefined;
        return Math.abs(side) > 0.72 ? step(RUST, 2 + t) : step(STRAW, 1.6 + t * 2.2 - side * 0.8);
      });
      for (let t = 0; t < 0.85; t += 0.05) line(layer, path(t), path(t + 0.05), step(STRAW, 1));
    });
  }
  return plant;
}
