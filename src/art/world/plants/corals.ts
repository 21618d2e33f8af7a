// Corals two nodes high.
import { blob, Canvas, cells, curve, heading, palette, Random, step, stroke, toward } from "../../kit/paint";
import type { Path, Point } from "../../kit/paint";
import { arc, part, wavy } from "./parts";

const MAGENTA = palette("#661a62", "#92207a", "#c22c8e", "#e84aa4", "#fc7cbe", "#ffbede");
const FLAME = palette("#a43a34", "#cf5630", "#f07c2c", "#fda636", "#ffd04e", "#fff2a8");
const INDIGO = palette("#302678", "#4236a4", "#5650cc", "#7478e8", "#a2b0fa", "#e6f0ff");

export function seaFan(): Canvas {
  const plant = new Canvas(64);
  const random = new Random("fan");
  const fork: Point = [32, 56];
  const reach = (angle: number): number =>
    50 - Math.abs(angle) ** 1.1 * 21 + Math.abs(Math.cos(angle * 6.2 + 0.3)) * 5;
  const mesh = cells("fan mesh", 64, 13, 11, 0.95);
  plant.fill((x, y) => {
    const angle = Math.atan2(x + 0.5 - fork[0], fork[1] - y);
    const out = Math.hypot(x + 0.5 - fork[0], fork[1] - y);
    const margin = reach(angle) - out;
    if (Math.abs(angle) > 1.3 || margin < 0 || Math.abs(x - 31.5) > 31) return undefined;
    if (margin < 1.7) return step(MAGENTA, margin < 0.9 && Math.abs(angle) < 0.9 ? 5 : 4);
    return mesh(x, y).edge < 0.27 ? step(MAGENTA, 1.7 + (out / reach(angle)) * 2.1) : undefined;
  });
  const vein = (path: Path, width: number): void =>
    stroke(plant, path, [width, 1.2], ({ t, light }) =>
      step(MAGENTA, light * 1.6 + t * 1.6 + (3 - width) * 0.6),
    );
  for (const angle of [-1.22, 1.22, -0.78, 0.78, -0.28, 0.28]) {
    const path = curve(
      fork,
      toward(fork, angle * 1.15, reach(angle) * 0.5),
      toward(fork, angle, reach(angle) - 3),
    );
    for (const side of Math.abs(angle) < 1 ? [-1, 1] : []) {
      const tip = angle + side * 0.19;
      vein(
        curve(
          path(random.range(0.3, 0.55)),
          toward(fork, tip, reach(tip) * 0.7),
          toward(fork, tip, reach(tip) - 3),
        ),
        2,
      );
    }
    vein(path, 3);
  }
  stroke(plant, curve([32, 65], [31, 60], fork), [6, 3.6], ({ light }) => step(MAGENTA, light * 2.6));
  return plant;
}

export function staghorn(): Canvas {
  const plant = new Canvas(64);
  /** An antler from the base to `tip`, with a tine at each place: how far along, which side, how long. */
  const antler = (tip: Point, lift: number, tines: readonly (readonly [number, number, number])[]): void =>
    part(plant, (layer) => {
      const limb = (path: Path, width: Point, from: number): void =>
        stroke(layer, path, width, ({ t, light, x, y }) => {
          const polyp = (x * 2 + y * 3) % 7 === 0 && y % 2 === 0 ? 0.9 : 0;
          const along = from + t * (1 - from);
          return step(FLAME, t > 0.93 ? 4 + light * 1.6 : lift + along * 2 + light * 2.4 + polyp - 0.2);
        });
      const path = curve([32, 66], [32 + (tip[0] - 32) * 0.9, 52], tip);
      for (const [t, side, length] of tines) {
        limb(arc(path(t), heading(path, t) + side * 0.95, length, -side * 0.75), [4, 3], t * 0.7);
      }
      limb(path, [6, 3.2], 0);
    });
  // prettier-ignore
  {
    antler([18, 10], -0.4, [[0.55, -1, 14], [0.72, 1, 11], [0.85, -1, 7]]);
    antler([48, 11], -0.4, [[0.55, 1, 14], [0.72, -1, 10], [0.84, 1, 7]]);
    antler([33, 4], 0, [[0.5, -1, 13], [0.62, 1, 12], [0.8, -1, 9], [0.88, 1, 6]]);
    antler([5, 35], 0.3, [[0.4, 1, 14], [0.68, 1, 9]]);
    antler([59, 37], 0.3, [[0.36, -1, 14], [0.66, -1, 9]]);
  }
  return plant;
}

export function seaWhip(): Canvas {
  const plant = new Canvas(64);
  // prettier-ignore
  const whips = [[21, 6, -0.8], [44, 4, -0.8], [11, 19, -0.3], [54, 17, -0.3], [32, 3, 0], [18, 33, 0.4], [46, 30, 0.4], [30, 25, 0.6]] as const;
  whips.forEach(([x, y, lift], i) => {
    const path = wavy(curve([32 + (x - 32) / 6, 65], [x, 54], [x, y]), 1.9, (64 - y) / 38, i * 2.2);
    part(plant, (layer) => {
      stroke(layer, path, [3.4, 2.4], ({ t, light }) =>
        step(INDIGO, lift + 0.4 + t ** 2 * 2.8 + light * 1.9),
      );
      for (let t = 0.4, side = 1; t < 0.95; t += 3 / (64 - y), side = -side) {
        layer.set(...toward(path(t), heading(path, t) + (side * Math.PI) / 2, 1.9), step(INDIGO, 3 + t * 2));
      }
      blob(layer, path(1), 2, 2.6, INDIGO.slice(4));
    });
  });
  blob(plant, [32, 64], 6.5, 3.4, INDIGO.slice(0, 4));
  return plant;
}
