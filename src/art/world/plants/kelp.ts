// Creepvine, stacked node on node at 32 pixels to the node. Each piece is wider than its node, and overlaps the next.
import { blob, Canvas, curve, ellipse, heading, palette, step, stroke, toward } from "../../kit/paint";
import type { Path, Point } from "../../kit/paint";
import { bulb, WARM_LIGHT } from "./luminous";
import { leafShape, part } from "./parts";

const BLADE = palette("#14483c", "#1e683c", "#368c38", "#62ac38", "#9cc840", "#d4e05c", "#f4f090");
const STIPE = palette("#24442c", "#3c6230", "#648434", "#98ac44");
const FLOAT = palette("#6c8c38", "#b0b83c", "#e4dc58", "#fff8b0");

/** Sways once in a node, so that the pieces meet. */
const stemAt = ({ width, height }: Canvas, up: number): Point => [
  width / 2 + Math.sin((up * Math.PI) / 16) * 0.8,
  height - up,
];

function stipe(plant: Canvas, top = plant.height + 2): void {
  stroke(
    plant,
    (t) => stemAt(plant, t * (top + 2) - 2),
    3.4,
    ({ light }) => step(STIPE, light * 3.6),
  );
}

/** A ribbon: how far up it leaves the stem, how far aside and above that it ends, its width, and its shade. */
type Leaf = readonly [up: number, aside: number, rise: number, width: number, lift: number];

function leaves(plant: Canvas, list: readonly Leaf[]): void {
  for (const [up, aside, rise, width, lift] of list) {
    const [x, y] = stemAt(plant, up);
    const length = Math.hypot(aside, rise);
    const spine = curve(
      [x, y],
      [x + aside * 0.75, y - rise * 0.15 - 6],
      [x + aside * 0.4, y - rise * 0.85 - 6],
      [x + aside, y - rise],
    );
    const path: Path = (t) =>
      toward(spine(t), heading(spine, t) + Math.PI / 2, Math.sin(t * 9 + up) * t * 1.3);
    const ruffled = (t: number): number =>
      leafShape(width, 0.42)(t) * (0.9 + 0.12 * Math.sin(t * length * 0.8));
    part(plant, (layer) => {
      stroke(layer, path, ruffled, ({ t, light, side }) => {
        const pucker = Math.sin((t - Math.abs(side) * 0.06) * length * 0.8) > 0.5 ? -0.6 : 0;
        return step(BLADE, lift + 0.8 + t * 2.4 + light * 2 + pucker);
      });
      stroke(layer, (t) => path(t * 0.8), 1, step(BLADE, lift + 4.6));
      blob(layer, path(0.06), 2.4, 2.4, FLOAT);
    });
  }
}

// prettier-ignore
export function creepvineStalk(): Canvas {
  const plant = new Canvas(64);
  leaves(plant, [[26, -27, 30, 9, -0.6], [32, 26, 26, 8, -0.2]]);
  stipe(plant);
  for (const reach of [-26, 26, -16, 17, -6, 7]) {
    const root = curve(stemAt(plant, 24), [32 + reach * 0.15, 56], [32 + reach, 48], [32 + reach, 66]);
    part(plant, (layer) => stroke(layer, root, [5, 3], ({ light }) => step(STIPE, light * 3.8)), 0.12);
  }
  blob(plant, stemAt(plant, 24), 5.5, 6, STIPE);
  return plant;
}

// prettier-ignore
export function creepvineStem(): Canvas {
  const plant = new Canvas(64);
  stipe(plant);
  leaves(plant, [[18, 27, 40, 9, -0.5], [3, -28, 46, 10, 0]]);
  return plant;
}

// prettier-ignore
export function bushyCreepvine(): Canvas {
  const plant = new Canvas(112);
  leaves(plant, [[26, -30, 78, 12, -0.9], [20, 52, 30, 11, -0.7]]);
  stipe(plant, 64);
  leaves(plant, [[4, -52, 44, 13, 0], [10, 42, 84, 14, 0.4]]);
  return plant;
}

// prettier-ignore
export function creepvineWithCluster(): Canvas {
  const plant = new Canvas(64);
  stipe(plant);
  leaves(plant, [[48, -28, -14, 8, -0.3], [48, 28, -14, 8, -0.3]]);
  const seeds: Point[] = [[32, 55], [25, 47], [39, 47], [19, 37], [45, 37], [32, 41], [23, 27], [41, 27], [32, 29]];
  ellipse(plant, [32, 37], 14, 14, step(WARM_LIGHT, 0));
  for (const seed of seeds) bulb(plant, seed, 6.2, 7, WARM_LIGHT);
  return plant;
}

// prettier-ignore
export function creepvineTip(): Canvas {
  const plant = new Canvas(112);
  leaves(plant, [[30, -30, 70, 13, -0.3], [30, 34, 66, 13, -0.3]]);
  stipe(plant, 34);
  leaves(plant, [[12, -52, 34, 12, 0.3], [18, 52, 30, 12, 0.3], [33, 6, 72, 14, 0.9]]);
  return plant;
}
