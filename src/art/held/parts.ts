import { navy, orange } from "../items/colours";
import { drawn, panel, tube, type Girth, type Painter, type Shape, type Vec3 } from "../kit/mesh";
import { step, type Canvas, type Ramp } from "../kit/paint";
import { cyan } from "../player/suit";
import { material } from "../player/view";

/** A round body along z, by its girth at each station. */
export function barrel(stations: readonly (readonly [z: number, girth: Girth])[], sides = 12): Shape {
  return tube(
    stations.map(([z]): Vec3 => [0, 0, z]),
    stations.map(([, girth]) => girth),
    sides,
  );
}

/** One material, with bands of others between two values of z. */
export function banded(base: Ramp, ...bands: (readonly [from: number, to: number, shades: Ramp])[]): Painter {
  const plain = material(base, 0.05);
  const painters = bands.map(([, , shades]) => material(shades));
  return (texel) => {
    const z = texel.local[2];
    return (painters[bands.findIndex(([from, to]) => z >= from && z < to)] ?? plain)(texel);
  };
}

/** Lit from within: brightest where it faces the eye. */
export const glowing = (shades: Ramp): Painter => material(shades, 0.3);

/** The ribbed handle that every tool has, upright at the origin. */
export function handle(): Shape {
  const ribs = material(navy, -0.15);
  const rest = banded(navy, [-0.4, -0.26, orange]);
  return barrel(
    [
      [-0.36, 0],
      [-0.35, 0.11],
      [-0.26, 0.125],
      [-0.24, 0.1],
      [0.34, 0.1],
    ],
    8,
  )
    .paint((texel) => (texel.local[2] > -0.24 && texel.y % 4 === 0 ? ribs : rest)(texel))
    .rotate(-90, 0, 0);
}

/** A lit display that faces -z. */
export function display(width: number, height: number, draw: (canvas: Canvas) => void): Shape {
  return panel(width, height)
    .detail(1.5)
    .paint(drawn((canvas) => draw(canvas.fill((_, y) => step(cyan, y % 2)))));
}
