// Creepvine, stacked node on node. Its stem crosses the top and bottom edges at the centre.
import {
  blob,
  Canvas,
  curve,
  ellipse,
  heading,
  palette,
  step,
  stroke,
  toward,
  type Path,
  type Point,
} from "../../kit/paint";
import { bulb, WARM_LIGHT } from "./luminous";
import { arc, leafShape, part } from "./parts";

const BLADE = palette("#1a5240", "#276f3e", "#3f8f3c", "#66ad40", "#9bca4c", "#d2e474");
const STIPE = palette("#2c4c30", "#476a32", "#6c8c38", "#9cb04a");
const FLOAT = palette("#6c8c38", "#a2b442", "#d2d660", "#f4f2a4");

const stemX = (y: number): number => 16 + Math.sin((y * Math.PI) / 16) * 1.3;

function stipe(plant: Canvas, top = -2): void {
  const path = (t: number): Point => [stemX(34 + (top - 34) * t), 34 + (top - 34) * t];
  stroke(plant, path, 3, ({ light }) => step(STIPE, light * 3.6));
}

/** A leaf: where it leaves the stem, angle, length, bend and width. */
type Leaf = readonly [y: number, angle: number, length: number, bend: number, width: number];

function leaves(plant: Canvas, list: readonly Leaf[], lift = 0): void {
  for (const [y, angle, length, bend, width] of list) {
    const spine = arc([stemX(y), y], angle, length, bend);
    const path: Path = (t) =>
      toward(
        spine(t),
        heading(spine, t) + Math.PI / 2,
        Math.sin(t * 8) * t * Math.sign(angle) * (length / 15),
      );
    const ruffled = (t: number): number => leafShape(width, 0.45)(t) * (0.9 + 0.12 * Math.sin(t * 19));
    part(plant, (layer) => {
      stroke(layer, path, ruffled, ({ t, light, side }) => {
        const pucker = Math.sin((t - Math.abs(side) * 0.1) * 19) > 0.55 ? -0.6 : 0;
        return step(BLADE, lift + 0.7 + t * 1.5 + light * 2.2 + pucker);
      });
      stroke(layer, (t) => path(t * 0.7), 1, step(BLADE, lift + 4));
    });
  }
}

function floats(plant: Canvas, list: readonly Point[]): void {
  for (const [side, y] of list)
    part(plant, (layer) => blob(layer, [stemX(y) + side * 3, y], 1.9, 1.9, FLOAT));
}

// prettier-ignore
export function creepvineStalk(): Canvas {
  const plant = new Canvas(32);
  leaves(plant, [[19, -1.1, 17, 0.7, 5.5], [14, 1.1, 14, -0.6, 5]]);
  stipe(plant);
  for (const reach of [-12, 12, -7, 7, -2, 3]) {
    const root = curve([stemX(20), 20], [16 + reach * 0.2, 28], [16 + reach, 25], [16 + reach, 33]);
    part(plant, (layer) => stroke(layer, root, [3.4, 2.2], ({ light }) => step(STIPE, light * 3.8)), 0.12);
  }
  blob(plant, [stemX(20), 20], 3.4, 3.6, STIPE);
  return plant;
}

// prettier-ignore
export function creepvineStem(): Canvas {
  const plant = new Canvas(32);
  leaves(plant, [[27, 1.1, 22, -0.9, 5], [17, -0.9, 18, 0.7, 4.6]], -0.7);
  stipe(plant);
  leaves(plant, [[31, -1.15, 24, 1.1, 6], [17, 0.95, 19, -0.75, 5.4]], 0.2);
  floats(plant, [[-1, 29], [1, 15]]);
  return plant;
}

// prettier-ignore
export function bushyCreepvine(): Canvas {
  const plant = new Canvas(32);
  leaves(plant, [[16, -0.6, 17, 0.4, 5.5], [16, 0.6, 17, -0.4, 5.5], [23, -1.15, 22, 0.9, 6], [24, 1.15, 23, -0.9, 6]], -0.9);
  stipe(plant);
  leaves(plant, [[31, -1.45, 18, 0.9, 5.5], [31, 1.4, 19, -0.9, 5.5]], -0.2);
  leaves(plant, [[20, 0.5, 19, -0.4, 5], [29, -0.6, 22, 0.5, 6], [30, 0.6, 16, -0.3, 5]], 0.5);
  floats(plant, [[1, 28], [-1, 11]]);
  return plant;
}

// prettier-ignore
export function creepvineWithCluster(): Canvas {
  const plant = new Canvas(32);
  stipe(plant);
  leaves(plant, [[8, -1.1, 16, -1, 5], [8, 1.1, 16, 1, 5]], -0.3);
  const seeds: Point[] = [[16, 27], [12.5, 23], [19.5, 23], [9.5, 18], [22.5, 18], [16, 20], [11.5, 13], [20.5, 13], [16, 14]];
  ellipse(plant, [16, 18], 7, 7, step(WARM_LIGHT, 0));
  for (const seed of seeds) bulb(plant, seed, 3.2, 3.6, WARM_LIGHT);
  for (const side of [-1, 1]) stroke(plant, arc([16, 7], side * 2.1, 7, side * 0.3), leafShape(3.4), step(BLADE, 3));
  return plant;
}

// prettier-ignore
export function creepvineTip(): Canvas {
  const plant = new Canvas(32);
  leaves(plant, [[22, -0.7, 19, 0.4, 5.5], [22, 0.8, 18, -0.3, 5.5]], -0.3);
  stipe(plant, 19);
  leaves(plant, [[30, -1.2, 15, 0.4, 5], [29, 1.3, 14, -0.4, 5], [20, -0.1, 18, 0.5, 6]], 0.5);
  floats(plant, [[-1, 27], [1, 21]]);
  return plant;
}
