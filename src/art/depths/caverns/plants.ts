import { Canvas, ellipse, line, step, stroke, tone, toward, type Point } from "../../kit/paint";
import { bulb } from "../../world/plants/luminous";
import { arc, part, stem, wavy } from "../../world/plants/parts";
import { ICE, LILAC, ORCHID } from "../colours";

/** Fine stalks, each with a spark at its tip. */
function sparkMoss(): Canvas {
  const plant = new Canvas(32);
  [9, 15, 11, 20, 14, 18, 10, 13].forEach((length, i) => {
    const path = arc([6 + i * 2.9, 33], (i - 3.5) * 0.09, length, i % 2 === 0 ? -0.4 : 0.4);
    stroke(plant, path, [1.8, 1], ({ t }) => step(ORCHID, t * 2.2 - 0.4));
    bulb(plant, path(1), 1.6, 1.6, ORCHID);
  });
  return plant;
}

function fairyBells(): Canvas {
  const plant = new Canvas(32);
  // prettier-ignore
  for (const [lean, length, size] of [[0.05, 24, 6], [-0.42, 17, 4.6], [0.55, 14, 4.4], [-0.1, 8, 3.4]] as const) {
    const path = arc([16 + lean * 8, 33], lean, length, -lean * 0.6);
    const [x, y] = path(1);
    part(plant, (layer) => {
      stem(layer, path, [2.2, 1.6], LILAC);
      ellipse(layer, [x, y + 1], size, size * 1.2, (u, v, column) => {
        if (v > 0.1 + (column % 2) * 0.2) return undefined;
        return v > -0.12 ? step(ICE, 5) : tone(ICE, 0.72 + v * 0.45 - Math.abs(u) * 0.2 - (column % 2) * 0.1);
      });
    });
  }
  return plant;
}

/** Fronds that never unroll. */
function crozier(): Canvas {
  const plant = new Canvas(32);
  // prettier-ignore
  for (const [x, y, radius, side] of [[18, 7, 6, 1], [7, 16, 5, -1], [25, 21, 4.4, 1]] as const) {
    const start: Point = [x - side * radius, y];
    part(plant, (layer) => {
      const rise = (t: number): Point => [16 + (start[0] - 16) * t ** 0.7, 33 + (y - 33) * t];
      for (let t = 0.3; t < 0.95; t += 3.5 / (33 - y)) {
        for (const way of [-1, 1]) line(layer, rise(t), toward(rise(t), way * 1.05, 3.6), step(ORCHID, 1 + t));
      }
      stroke(layer, rise, 2, ({ t }) => step(ORCHID, t * 2));
      const coil = (t: number): Point => toward([x, y], side * (t * 9 - Math.PI / 2), radius * (1 - t * 0.88));
      stroke(layer, coil, [2.2, 1.4], ({ t }) => step(ORCHID, 2.2 + t * 3.2));
    });
  }
  return plant;
}

/** Beaded threads, each as long as given. They meet the next node's at the top and bottom. */
function threads(plant: Canvas, lengths: readonly number[]): Point[] {
  return lengths.map((length, i) => {
    const path = wavy((t) => [7.5 + i * 8.5, t * length], 0.7, length / 32);
    stroke(plant, path, 1, step(LILAC, 2));
    for (let y = 3 + ((i * 5) % 8); y < length - 2; y += 11) bulb(plant, path(y / length), 1.5, 2, ICE);
    return path(1);
  });
}

function glowThread(): Canvas {
  const plant = new Canvas(32, 32, { y: true });
  threads(plant, [32, 32, 32]);
  return plant;
}

function glowThreadTip(): Canvas {
  const plant = new Canvas(32);
  for (const [x, y] of threads(plant, [8, 21, 13])) {
    stroke(plant, (t) => [x, y - 2 + t * 4], [1, 4], step(ICE, 2));
    bulb(plant, [x, y + 5], 3.6, 4.2, ICE);
  }
  return plant;
}

export const cavernPlants = {
  spark_moss: sparkMoss,
  fairy_bells: fairyBells,
  crozier: crozier,
  glow_thread: glowThread,
  glow_thread_tip: glowThreadTip,
};
