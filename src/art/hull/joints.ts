// Where pieces meet, on the front of a cell.
import { group, type Shape } from "../kit/mesh";
import { step } from "../kit/paint";
import { cyan, slate, white } from "../lifepod/colours";
import { coat, isNear, panelling, plating, shaded } from "./finishes";
import { duct, PORT } from "./forms";

/** The outer and the inner skin of a corridor. */
export const skin = (from: number, to: number): Shape => duct([from, to].map((z) => [0.5, 1.8, z]));
export const bore = (from: number, to: number): Shape => duct([to, from].map((z) => [1, 0.5, z]));

export const flange = (): Shape =>
  duct([
    [0.5, 1.75, 2.14],
    [0.5, 1.95, 2.24],
    [0.5, 1.95, 2.5],
    [0.85, 0.65, 2.5],
  ]).paint((texel) => shaded(slate, texel, 0.08));

/** The stub of corridor outside a doorway. */
export const collar = (from: number): Shape => group(skin(from, 2.2).paint(plating), flange());

/** A frame that stands proud of the bore. */
export function rib(z: number, depth: number): Shape {
  return duct([
    [1, 0.55, z + depth],
    [0.85, 0.53, z + depth * 0.6],
    [0.85, 0.53, z - depth * 0.6],
    [1, 0.55, z - depth],
  ]).paint((texel) =>
    isNear(texel.local[2], z, 0.07) && texel.local[1] > -0.9 ? step(cyan, 4) : shaded(slate, texel, 0.1),
  );
}

/** The inside of that stub. */
export const threshold = (): Shape => group(bore(1.5, 2.5).paint(panelling), rib(1.56, 0.14));

/** These shut a doorway, round its panel. */
export const outerCap = (): Shape =>
  duct([
    [0.5, 1.85, 2.505],
    [0.45, 1.7, 2.54],
    [0, PORT, 2.56],
  ])
    .projected("z")
    .paint((texel) => (texel.local[1] < -1.4 ? plating(texel) : coat(white, 0.04)(texel)));

export const innerCap = (): Shape =>
  duct([
    [0, PORT, 1.5],
    [1, 0.55, 1.5],
  ])
    .projected("z")
    .twoSided()
    .paint(panelling);
