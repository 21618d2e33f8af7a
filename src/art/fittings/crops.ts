// Entities, with their roots at the origin.
import { blob, fin, group, lit, series, tube, type Design, type Shape } from "../kit/mesh";
import { copper, leaf } from "../items/colours";
import { step, tone } from "../kit/paint";
import { amber, orange } from "../lifepod/colours";
import { DENSITY } from "../props/parts";
import { rod } from "./parts";

/** A leaf that arches out along z. */
function frond(length: number, width: number): Shape {
  return fin([
    [0, 0, 0],
    [width, length * 0.3, length * 0.45],
    [0, length * 0.15, length],
    [-width, length * 0.3, length * 0.45],
  ]).paint(({ u, v }) => (Math.abs(u - 0.5) < 0.08 ? step(leaf, 5) : tone(leaf, 0.35 + v * 0.45)));
}

const lanternTree = (): Shape =>
  group(
    tube(
      series(5, (i) => [0.025 * Math.sin(i * 1.9), i * 0.18, 0.025 * Math.cos(i * 1.9)]),
      [0.055, 0.035, 0.03, 0.028, 0.02],
      5,
    ).paint((texel) => lit(copper, texel, texel.y % 4 ? -0.15 : -0.3)),
    series(7, (i) =>
      frond(0.32, 0.08)
        .rotate(14, i * 51, 0)
        .move(0, 0.68, 0),
    ),
    series(4, (i) =>
      frond(0.24, 0.07)
        .rotate(-35, i * 90 + 20, 0)
        .move(0, 0.7, 0),
    ),
  );

const creepvine = (): Shape =>
  group(
    rod("0,0,0 0.03,0.25,0 -0.03,0.5,0.02 0.02,0.75,0 0,1,0", 0.018, 4).paint(() => step(leaf, 2)),
    series(16, (i) =>
      frond(0.26 - i * 0.006, 0.04)
        .rotate(-25 - i, i * 137, 0)
        .move(0, 0.08 + i * 0.058, 0),
    ),
  );

const lanterns = series(3, (i) =>
  group(
    rod("0,0.7,0.15 0,0.56,0.17", 0.008, 3).paint(() => step(leaf, 1)),
    blob([0.055, 0.08, 0.055])
      .paint(({ local }) => tone(orange, 1 - Math.abs(local[1]) * 5))
      .move(0, 0.5, 0.17),
  )
    .move(0, -0.04 * i, 0)
    .rotate(0, i * 120, 0),
);

const seeds = series(9, (i) =>
  blob(0.04, 1)
    .paint(({ local }) => step(amber, local[1] > 0 ? 3 : 2))
    .move(0, 0.42 + i * 0.02, 0.065)
    .rotate(0, i * 137, 0),
);

const plant = (...parts: (Shape | Shape[])[]): Design => ({ shape: group(...parts), density: DENSITY });

export const crops = {
  lantern_tree: (): Design => plant(lanternTree()),
  lantern_tree_ripe: (): Design => plant(lanternTree(), lanterns),
  creepvine: (): Design => plant(creepvine()),
  creepvine_ripe: (): Design => plant(creepvine(), seeds),
};
