import {
  bearingOf,
  radiusOf,
  dot,
  fraction,
  group,
  lathe,
  lit,
  mottle,
  spotAt,
  TAU,
  tube,
  unit,
} from "../kit/mesh";
import type { Design, Painter, Shape, Texel } from "../kit/mesh";
import { palette, step, type Ramp } from "../kit/paint";
import { GROUND, plant } from "./growth";

const ember = palette("#5c1438", "#931f3a", "#cc3634", "#f05c30", "#ff8a3d", "#ffbb62", "#ffeab0");
const teal = palette("#123a54", "#135a66", "#168074", "#25a880", "#55cc8a", "#9be79a", "#e6fcbc");
const azure = palette("#1d2680", "#2146b8", "#2674e4", "#35a8fa", "#6cdcff", "#bcf8ff", "#ffffff");

/** A dish with a wavy edge: growth rings and a pale rim above, ribs beneath. */
function plate(radius: number, sides: number, shades: Ramp, seed: number): Shape {
  const out = ({ local }: Texel): number => 1 - (radius * 0.08 - local[1]) / (radius * 0.16);
  const top: Painter = (texel) => {
    const inwards = (1 - out(texel)) * radius;
    if (inwards < 0.04) return step(shades, 6);
    if (inwards < 0.085) return step(shades, 5);
    if ((spotAt(texel, 6, 0.9)?.id ?? 1) < 0.4) return lit(shades, texel, 0.1);
    const ring = fraction(inwards / 0.14 + mottle(texel.local, 0.12, seed) * 0.45);
    return lit(shades, texel, (ring < 0.3 ? -0.28 : -0.1) - inwards * 0.25);
  };
  const under: Painter = (texel) => {
    if (texel.y >= texel.height - 2) return step(shades, 5);
    return lit(shades, texel, texel.v * 0.36 - (texel.x % 4 < 2 ? 0.16 : 0));
  };
  const rim = radius * 0.08;
  return group(
    lathe(
      [
        [radius, rim],
        [0, -rim],
      ],
      sides,
    )
      .projected("y")
      .paint(top),
    lathe(
      [
        [0, -radius * 0.42],
        [radius, rim],
      ],
      sides,
    ).paint(under),
  ).warp((position) => {
    const [angle, reach] = [bearingOf(position), radiusOf(position)];
    const lobe = 1 + 0.09 * Math.sin(3 * angle + seed) + 0.05 * Math.sin(5 * angle + 2 * seed);
    return [
      position[0] * lobe,
      position[1] + reach * 0.08 * Math.sin(4 * angle + seed * 3),
      position[2] * lobe,
    ];
  });
}

function tableCoral(): Design {
  const shelves: readonly (readonly [x: number, y: number, radius: number])[] = [
    [-0.04, -0.2, 0.52],
    [0.17, 0.08, 0.39],
    [-0.2, 0.28, 0.3],
    [0.2, 0.44, 0.19],
  ];
  const shelf = ([x, y, radius]: readonly [number, number, number], index: number): Shape =>
    plate(radius, index < 2 ? 12 : 8, ember, index + 1)
      .without(([, , z]) => z > -1e-6)
      .scale(1, 1, 1.3)
      .rotate(-6, 0, index % 2 ? 5 : -4)
      .move(x, y, 0.52);
  return { shape: group(shelves.map(shelf)) };
}

function plateCoral(): Design {
  const stem = tube(
    [
      [0, GROUND, 0],
      [0.03, -0.3, 0],
      [-0.05, 0.2, 0.05],
      [0.08, 0.66, -0.03],
    ],
    [0.26, 0.13, 0.1, 0.05],
    5,
  ).paint((texel) => lit(teal, texel, texel.x % 4 < 2 ? 0.16 : 0));
  return {
    shape: group(
      stem,
      plate(0.74, 14, teal, 1).rotate(4, 0, -5).move(0.06, -0.08, -0.03),
      plate(0.54, 12, teal, 2).rotate(-5, 0, -8).move(-0.16, 0.34, 0.1),
      plate(0.35, 10, teal, 3).rotate(-4, 0, 9).move(0.12, 0.72, -0.05),
    ),
  };
}

/** Lit from within: bright at the crown, with a glint. */
function globe(radius: number): Shape {
  const sides = radius > 0.2 ? 8 : 6;
  const latitudes = radius > 0.2 ? [-50, -8, 28, 60, 90] : [-55, 0, 48, 90];
  const ring = (degrees: number): [number, number] => [
    radius * Math.cos((degrees * TAU) / 360),
    radius * Math.sin((degrees * TAU) / 360),
  ];
  return lathe(latitudes.map(ring), sides).paint((texel) => {
    const facing = unit(texel.local);
    const glint = Math.max(dot(facing, unit([-0.5, 0.7, -0.5])), dot(facing, unit([0.5, 0.6, 0.6])));
    return glint > 0.965
      ? step(azure, 6)
      : lit(azure, texel, 0.02 + facing[1] * 0.06 + (glint > 0.88 ? 0.12 : 0));
  });
}

function bubbleCoral(): Design {
  const heap: readonly (readonly [radius: number, bearing: number, out: number, height: number])[] = [
    [0.28, 0, 0.14, 0.22],
    [0.22, 140, 0.27, 0.17],
    [0.19, 245, 0.28, 0.15],
    [0.19, 190, 0.1, 0.48],
    [0.13, 75, 0.4, 0.1],
    [0.11, 305, 0.41, 0.09],
  ];
  return {
    shape: group(
      heap.map(([radius, bearing, out, height]) =>
        plant(globe(radius).move(0, height, 0), [bearing, out, 0]),
      ),
    ),
    density: 40,
  };
}

export const corals = { table_coral: tableCoral, plate_coral: plateCoral, bubble_coral: bubbleCoral };
