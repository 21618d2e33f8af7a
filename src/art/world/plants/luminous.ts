// Plants that light the reef at night.
import { Canvas, curve, ellipse, heading, palette, step, stroke, tone } from "../../kit/paint";
import type { Point, Ramp } from "../../kit/paint";
import { arc, blade, leafShape, part, stem } from "./parts";

const CYAN = palette("#1c3478", "#1f58a0", "#1e8cc4", "#2ac4e0", "#74f2f2", "#dcfffa");
const DUSK = palette("#1c4450", "#23645c", "#348868", "#5aac74");
const LILAC = palette("#4a3480", "#6c4ca4", "#9470c8", "#c0a0e6");
const VIOLET_LIGHT = palette("#7a34c8", "#a850f0", "#d084ff", "#eec0ff", "#fff2ff");
export const WARM_LIGHT = palette("#e0661e", "#fa9426", "#ffc23c", "#ffe878", "#fffcd4");

/** A ball lit from within. */
export function bulb(plant: Canvas, centre: Point, rx: number, ry: number, shades: Ramp): void {
  ellipse(plant, centre, rx, ry, (u, v) => tone(shades, 1.14 - Math.hypot(u + 0.1, v + 0.12) ** 1.4 * 0.95));
}

export function glowFrond(): Canvas {
  const plant = new Canvas(32);
  for (const [angle, length, bend] of [
    [-0.45, 21, -0.45],
    [0.45, 20, 0.5],
    [0, 28, 0.1],
  ] as const) {
    const path = arc([16 + angle * 3, 33], angle, length, bend);
    part(plant, (layer) => {
      for (let t = 0.42; t < 1; t += 3.3 / length) {
        for (const side of [-1, 1]) {
          const reach = 2 + Math.sin((t - 0.25) * 4) * (length / 8);
          stroke(
            layer,
            arc(path(t), heading(path, t) + side * 1.15, reach, -side * 0.5),
            [1.8, 1.2],
            (pixel) => step(CYAN, 1.5 + pixel.t * 3 + t * 0.7),
          );
        }
      }
      stroke(layer, path, [2.4, 1.4], ({ t }) => step(CYAN, 0.4 + t ** 2 * 4.6));
    });
  }
  return plant;
}

export function seaLantern(): Canvas {
  const plant = new Canvas(32);
  // prettier-ignore
  const lanterns = [[22, 10, 4.4, 14], [6, 16, 3.8, 14], [26, 23, 3, 19]] as const;
  for (const [x, y, radius, rise] of lanterns) {
    const top = y - radius;
    stem(
      plant,
      curve([16, 33], [rise - 3, top + 2], [rise, top - 7], [x, top - 6], [x, top]),
      [2.6, 1.5],
      DUSK,
    );
  }
  for (const side of [-1, 1]) blade(plant, arc([16, 33], side * 0.6, 10, side * 0.8), leafShape(3.6), DUSK);
  for (const [x, y, radius] of lanterns) {
    bulb(plant, [x, y], radius, radius * 1.15, WARM_LIGHT);
    plant.stamp(x - 2, y - radius * 1.15 - 0.5, [".aa.", "abba"], { a: step(DUSK, 3), b: step(DUSK, 1) });
    plant.rect(x - 1, y + radius * 1.15, 2, 1, step(WARM_LIGHT, 0));
  }
  return plant;
}

/** Two strands that wind round each other, and meet the next node's at the top and bottom centre. */
function strands(plant: Canvas, length: number): void {
  for (const side of [-1, 1]) {
    const path = (t: number): Point => [16 + side * Math.sin((t * length * Math.PI) / 16) * 2.6, t * length];
    stroke(plant, path, side > 0 ? 2.6 : 1.6, ({ light }) => step(LILAC, light * 2.6 + side * 0.5));
  }
  for (let y = 7; y < length - 4; y += 8) {
    const side = y % 16 < 8 ? 1 : -1;
    const barb = arc([16 + side * 2, y], side * 1.7, 6, side * 1.1);
    stroke(plant, barb, [1.8, 1], step(LILAC, 2));
    bulb(plant, barb(1), 1.4, 1.4, VIOLET_LIGHT);
  }
}

export function droopingStinger(): Canvas {
  const plant = new Canvas(32, 32, { y: true });
  strands(plant, 32);
  return plant;
}

export function droopingStingerTip(): Canvas {
  const plant = new Canvas(32);
  strands(plant, 11);
  for (const side of [-1, -0.35, 0.35, 1]) {
    const sting = arc([16 + side * 4, 20], Math.PI - side * 0.7, 11 - Math.abs(side) * 2, side * 0.9);
    stroke(plant, sting, [2, 1], ({ t }) => step(VIOLET_LIGHT, t * 3.4));
  }
  bulb(plant, [16, 17], 6.4, 6.8, VIOLET_LIGHT);
  for (const side of [-1, 1, 0]) {
    const sepal = arc([16, 9], Math.PI - side * 1.1, 5 + Math.abs(side) * 3, side * 0.6);
    stroke(plant, sepal, [3.2, 1], ({ light }) => step(LILAC, light * 2.6));
  }
  return plant;
}
