import { blob, Canvas, curve, heading, line, palette, step, stroke, toward } from "../../kit/paint";
import { arc, blade, leafShape, part, wavy } from "./parts";

const LIME = palette("#1f7a5c", "#2c9a58", "#4fba52", "#86d552", "#bfea66", "#ecf9a0");
const FOREST = palette("#17493f", "#1f6644", "#318546", "#55a348", "#8cc255", "#c8dc78");
const PINK = palette("#94306c", "#bd4180", "#e25c94", "#f884ac", "#ffb2c6", "#ffe2e2");
const RED = palette("#661638", "#8f1c3c", "#bb263e", "#e03c42", "#f76a52", "#ffa578");
const GOLD = palette("#286440", "#42843c", "#6ba43a", "#9cc03e", "#cfd650", "#f6ec88");

/** A blade: root x, angle, length, bend. Listed back to front. */
type Blade = readonly [x: number, angle: number, length: number, bend: number];

/** A fountain of bright, arching blades. */
export function shallowsGrass(): Canvas {
  const plant = new Canvas(32);
  // prettier-ignore
  const blades: Blade[] = [
    [12, -0.2, 25, -0.5], [20, 0.15, 27, 0.6], [16, 0, 29, -0.25], [9, -0.3, 17, -0.8], [23, 0.25, 17, 0.8],
    [14, -0.15, 20, -0.6], [18, 0.05, 22, 0.5], [12, -0.4, 13, -1.1], [20, 0.35, 14, 1.1], [16, 0, 14, -0.3],
  ];
  blades.forEach(([x, angle, length, bend], i) =>
    blade(plant, arc([x, 33], angle, length, bend), leafShape(3.2, 0.3), LIME, i < 3 ? 0 : 0.5),
  );
  return plant;
}

/** Broad, dark straps that the current combs one way. */
export function forestGrass(): Canvas {
  const plant = new Canvas(32);
  // prettier-ignore
  const blades: Blade[] = [
    [8, -0.3, 27, 0.7], [19, 0, 27, 0.9], [13, -0.12, 31, 0.6], [23, 0.15, 14, 0.9],
    [6, -0.3, 14, 0.5], [16, 0.05, 19, 0.8], [11, -0.15, 17, 0.6],
  ];
  blades.forEach(([x, angle, length, bend], i) => {
    const path = wavy(arc([x, 33], angle, length, bend), 0.9, length / 20, 1);
    const strap = (t: number): number => Math.min(3.6, 2 + t * 5, (1 - t) * 16);
    blade(plant, path, strap, FOREST, i < 3 ? 0.2 : 1);
  });
  return plant;
}

/** Thin stalks that end in soft, nodding tassels. */
export function pinkBloodGrass(): Canvas {
  const plant = new Canvas(32);
  // prettier-ignore
  const stalks: Blade[] = [
    [13, -0.25, 24, -0.5], [19, 0.2, 25, 0.5], [16, 0, 29, -0.1], [11, -0.45, 15, -0.6], [21, 0.45, 15, 0.5],
    [17, 0.1, 18, 0.2], [14, -0.15, 14, -0.2],
  ];
  for (const [x, angle, length, bend] of stalks) {
    const path = arc([x, 32], angle, length, bend);
    part(plant, (layer) => stroke(layer, path, [1.6, 1], ({ t }) => step(PINK, 1 + t * 2.5)));
    const tassel = (t: number): ReturnType<typeof path> => path(1 - (9 / length) * (1 - t));
    part(plant, (layer) =>
      stroke(layer, tassel, leafShape(4.4, 0.5), ({ t, light, x: px, y }) =>
        step(PINK, 1.4 + t * 2 + light * 2 - ((px + 2 * y) % 4 === 0 ? 0.8 : 0)),
      ),
    );
  }
  return plant;
}

/** A dense stand of stiff red spikes. */
export function bloodGrass(): Canvas {
  const plant = new Canvas(32);
  // prettier-ignore
  const blades: Blade[] = [
    [7, -0.15, 22, 0], [12, -0.1, 29, 0.15], [17, 0, 31, 0.2], [22, 0.05, 27, 0.25], [26, 0.1, 19, 0.2],
    [5, -0.2, 13, -0.2], [10, -0.15, 20, -0.1], [15, -0.05, 23, 0], [20, 0.05, 21, 0.3], [24, 0.2, 14, 0.4],
    [8, -0.1, 10, 0], [13, -0.15, 14, -0.2], [18, 0.1, 13, 0.2],
  ];
  blades.forEach(([x, angle, length, bend], i) =>
    blade(plant, arc([x, 33], angle, length, bend), (t) => 3.8 * (1 - t ** 1.6), RED, i < 5 ? 0.2 : 0.7),
  );
  return plant;
}

/** Tall ribbons that twist, showing a gold face and a green one in turn. */
export function ribbonWeed(): Canvas {
  const plant = new Canvas(64);
  // prettier-ignore
  const ribbons = [[28, 17, 8], [36, 47, 6], [32, 33, 1], [26, 7, 27], [38, 57, 25], [30, 24, 22], [35, 42, 30]];
  ribbons.forEach(([x, tipX, tipY], i) => {
    const twists = (64 - tipY!) / 17;
    const path = wavy(
      curve([x!, 65], [(x! + tipX! * 2) / 3, 48], [tipX!, tipY!]),
      2.4,
      twists / 1.6,
      i * 1.9,
    );
    const facing = (t: number): number => Math.sin(t * twists * Math.PI + i);
    const width = (t: number): number =>
      (2 + 4.4 * Math.abs(facing(t))) * Math.min(1, (1 - t) * 7, 0.5 + t * 3);
    part(plant, (layer) =>
      stroke(layer, path, width, ({ t, side }) =>
        step(GOLD, (facing(t) > 0 ? 2.3 : 1) + t * 1.5 + (side < -0.45 ? 1 : side > 0.6 ? -0.6 : 0)),
      ),
    );
  });
  return plant;
}

/** Jointed canes under tall plumes. */
export function bloodReed(): Canvas {
  const plant = new Canvas(64);
  // prettier-ignore
  const canes: Blade[] = [
    [29, -0.18, 53, -0.3], [35, 0.15, 55, 0.35], [32, -0.03, 60, 0.12], [27, -0.35, 34, -0.5], [37, 0.3, 37, 0.55],
  ];
  for (const [x, angle, length, bend] of canes) {
    const path = arc([x, 65], angle, length, bend);
    part(plant, (layer) => {
      stroke(layer, path, [2.6, 1.4], ({ y, light }) => step(RED, (y + x) % 7 === 0 ? 3 : 0.4 + light * 2));
      for (let along = 0; along < 1; along += 8.5 / length) {
        const t = 0.42 + along * 0.54;
        for (const side of [1, -1]) {
          const reach = 3.5 + Math.sin((0.12 + along * 0.88) ** 0.8 * Math.PI) * (length / 9);
          const barb = arc(path(t), heading(path, t) + side * (1.3 - along * 0.6), reach, -side * 0.7);
          stroke(layer, barb, [2.3, 1.1], (pixel) =>
            step(RED, 1.4 + pixel.t * 2.6 + along * 1.1 - side * 0.3),
          );
        }
      }
      line(layer, path(0.9), toward(path(1), heading(path, 1), 1), step(RED, 5));
    });
  }
  for (const side of [-1, 1]) blade(plant, arc([32, 65], side * 0.4, 18, side * 0.9), leafShape(4), RED);
  blob(plant, [32, 64], 5, 2.5, RED.slice(0, 4));
  return plant;
}
