import { Canvas, heading, step, stroke, type Point } from "../../kit/paint";
import { bulb } from "../../world/plants/luminous";
import { arc, blade, leafShape, part, wavy } from "../../world/plants/parts";
import { BRINE, PALLOR } from "../colours";

function ghostWeed(): Canvas {
  const plant = new Canvas(32);
  [20, 28, 24, 15, 12].forEach((length, i) => {
    const lean = [-0.35, 0, 0.3, -0.6, 0.6][i]!;
    blade(
      plant,
      wavy(arc([16 + lean * 8, 33], lean, length, -lean), 1.6, 1.8, i * 2),
      leafShape(3.4, 0.6),
      PALLOR,
    );
  });
  return plant;
}

/** A bare white shrub that forks three times, with a green light on each twig. */
function wraithBush(): Canvas {
  const plant = new Canvas(32);
  const branch = (from: Point, angle: number, length: number, forks: number): void => {
    const path = arc(from, angle, length, -angle * 0.35);
    stroke(plant, path, [1.2 + forks * 0.7, 0.8 + forks * 0.6], ({ light }) =>
      step(PALLOR, 2.6 + light * 2 - forks * 0.5),
    );
    if (forks === 0) return bulb(plant, path(1), 1.5, 1.7, BRINE.slice(2));
    for (const side of [-1, 1]) {
      branch(
        path(1),
        heading(path, 0.99) + side * (0.4 + forks * 0.12),
        length * (0.85 + side * 0.1),
        forks - 1,
      );
    }
  };
  branch([15, 33], 0, 8.6, 3);
  return plant;
}

function brineLily(): Canvas {
  const plant = new Canvas(32);
  stroke(plant, arc([16, 33], 0, 10), 2.6, ({ light }) => step(PALLOR, light * 2));
  for (const spread of [-1, 0, 1]) {
    const stamen = arc([16, 23], spread * 0.3, 16 - Math.abs(spread) * 3, spread * 0.3);
    stroke(plant, stamen, 1, step(BRINE, 3));
    bulb(plant, stamen(1), 2, 2.2, BRINE.slice(2));
  }
  for (const spread of [-1.3, 1.3, -0.65, 0.65]) {
    blade(plant, arc([16, 25], spread * 0.8, 14, spread * 0.7), leafShape(5), BRINE, 1);
  }
  bulb(plant, [16, 22], 3.4, 3.6, BRINE.slice(1));
  return plant;
}

/** Ragged ribbons, each as long as given. They meet the next node's at the top and bottom. */
function ribbons(plant: Canvas, lengths: readonly number[]): void {
  lengths.forEach((length, i) => {
    const path = (t: number): Point => [
      6 + i * 10 + Math.sin((t * length * Math.PI) / 16 + i * 2) * 1.6,
      t * length,
    ];
    const width = (t: number): number => 3.4 + Math.sin((t * length * Math.PI) / 8 + i) * 1.4;
    part(plant, (layer) =>
      stroke(layer, path, width, ({ side }) => step(PALLOR, Math.abs(side) > 0.5 ? 3 : 1.5)),
    );
    if (length < 32) bulb(plant, path(1), 3, 4.4, BRINE.slice(1));
  });
}

function shroud(lengths: readonly number[]): Canvas {
  const plant = new Canvas(32);
  ribbons(plant, lengths);
  return plant;
}

function glimmer(): Canvas {
  const swarm = new Canvas(32);
  const legend = { a: step(BRINE, 5), b: step(BRINE, 3) };
  for (const [x, y] of [
    [6, 7],
    [22, 19],
  ] as const)
    swarm.stamp(x, y, [".b.", "bab", ".b."], legend);
  for (const [x, y] of [
    [19, 4],
    [12, 16],
    [5, 26],
    [27, 10],
  ] as const)
    swarm.set(x, y, legend.a);
  return swarm;
}

export const boneyardPlants = {
  glimmer,
  ghost_weed: ghostWeed,
  wraith_bush: wraithBush,
  brine_lily: brineLily,
  shroud_moss: () => shroud([32, 32, 32]),
  shroud_moss_tip: () => shroud([12, 26, 18]),
};
