import {
  around,
  bearingOf,
  between,
  curve,
  distance,
  fraction,
  group,
  lathe,
  lit,
  radiusOf,
  series,
  sheet,
  TAU,
} from "../kit/mesh";
import type { Painter, Shape, Vec2, Vec3 } from "../kit/mesh";
import { step } from "../kit/paint";
import { amber, cyan, orange, slate, white } from "./colours";
import { GIRTH, hullRoof, hullSide, ROOF_HATCH_Z, WINDOW_BEARINGS, WINDOW_HEIGHT } from "./livery";
import type { Numeral } from "./numerals";

const SIDES = 32;
const STEP = TAU / SIDES;
/** A window takes the two by two faces about its centre. */
const BAY = 0.8;
/** The cube nodes inside reach a radius of 3.81 from y 0.5 to 5.5. */
const PROFILE: readonly Vec2[] = [
  [3.92, 0.5],
  [4.2, 1.3],
  [GIRTH - 0.04, WINDOW_HEIGHT - BAY],
  [GIRTH, WINDOW_HEIGHT],
  [GIRTH - 0.04, WINDOW_HEIGHT + BAY],
  [4.25, 4.55],
  [4.08, 5.16],
  [3.87, 5.53],
  [3.5, 5.68],
];

const roofHeight = (radius: number): number => 5.8 - 0.12 * (radius / 3.5) ** 2;

/** The skin between a square bay and its round window, at bearing 0. */
function bay(solid: object): Shape {
  const border: readonly Vec2[] = [
    [0, 1],
    [1, 1],
    [1, 0],
    [1, -1],
    [0, -1],
    [-1, -1],
    [-1, 0],
    [-1, 1],
    [0, 1],
  ];
  const outer = border.map(([column, row]) =>
    around(column * STEP, PROFILE[3 + row]![0], PROFILE[3 + row]![1]),
  );
  const inner = border.map(([column, row]): Vec3 => {
    const scale = 0.72 / Math.hypot(column, row);
    return [column * scale, WINDOW_HEIGHT + row * scale, GIRTH - 0.07];
  });
  return sheet([inner, outer], solid).projected("z");
}

function sides(number: Numeral): Shape {
  const solid = {};
  const bays = WINDOW_BEARINGS.map((degrees) => bay(solid).rotate(0, degrees, 0));
  const centres = WINDOW_BEARINGS.map((degrees) => around((degrees * TAU) / 360, GIRTH, WINDOW_HEIGHT));
  const strips = series(8, (strip) =>
    sheet(
      PROFILE.map(([radius, y]) => series(5, (column) => around((strip * 4 + column) * STEP, radius, y))),
      solid,
    ),
  );
  const pierced = group(strips).without((point) => centres.some((centre) => distance(point, centre) < 1.25));
  return group(pierced, bays).paint(hullSide(number));
}

function roof(number: Numeral): Shape {
  const row = (inwards: number): Vec3[] =>
    series(SIDES + 1, (side) => {
      const [x, , z] = around(side * STEP, 0.66, 0);
      const point = between(around(side * STEP, 3.5, 0), [x, 0, z + ROOF_HATCH_Z], inwards);
      return [point[0], roofHeight(radiusOf(point)), point[2]];
    });
  return sheet([0, 0.35, 0.7, 1].map(row)).projected("y").paint(hullRoof(number)).detail(0.85);
}

/** A bolted collar about the y axis, with a lit throat that reaches `depth` down to the node inside. */
function collar(depth: number): Shape {
  const frame = lathe(
    [
      [0.86, -0.16],
      [0.82, 0.08],
      [0.66, 0.11],
    ],
    16,
  ).paint((texel) =>
    texel.v > 0.6 && texel.v < 0.85 && fraction(texel.u * 16) < 0.25
      ? step(white, 4)
      : lit(slate, texel, texel.v * 0.2),
  );
  const throat = lathe(
    [
      [0.66, 0.11],
      [0.6, 0],
      [0.49, -depth],
    ],
    16,
  ).paint((texel) => {
    if (texel.y < 3) return step(white, 5);
    return texel.y < 6 ? step(cyan, 3) : step(white, texel.y % 6 === 0 ? 2 : 3);
  });
  return group(frame, throat);
}

/** Twelve air bags. They hide cubes that reach a radius of 4.74 from y -0.5 to 0.5. */
function floats(): Shape {
  const section: readonly Vec2[] = [
    [3.75, -0.62],
    [4.4, -0.78],
    [4.98, -0.6],
    [5.3, -0.15],
    [5.28, 0.3],
    [4.95, 0.66],
    [4.4, 0.78],
    [3.85, 0.62],
  ];
  const swell: readonly Vec2[] = [
    [0, 0.76],
    [0.1, 0.95],
    [0.5, 1.02],
    [0.9, 0.95],
    [1, 0.76],
  ];
  const rubber: Painter = (texel) => {
    const [fromEnd, y] = [Math.min(texel.u, 1 - texel.u), texel.local[1]];
    if (fromEnd < 0.055) return lit(slate, texel, 0);
    if (Math.abs(texel.u - 0.5) < 0.1 && y > 0.3 && radiusOf(texel.local) > 4.5)
      return lit(white, texel, 0.15);
    const crease = fromEnd < 0.17 && texel.y % 7 === 0 ? -0.2 : 0;
    return lit(orange, texel, (y < 0 ? 0.22 : 0.04) + crease + (Math.abs(y) < 0.04 ? -0.3 : 0));
  };
  const bag = sheet(
    section.map(([radius, y]) =>
      swell.map(([along, size]) => around((along * TAU) / 12, 4.3 + (radius - 4.3) * size, y * size)),
    ),
  );
  return group(series(12, (index) => bag.rotate(0, index * 30, 0)))
    .paint(rubber)
    .detail(0.8);
}

/** The heat shield, with a well that leads up to the floor hatch. */
function keel(): Shape {
  const shield = lathe(
    [
      [2.3, -1.4],
      [2.75, -1.34],
      [3.5, -1],
      [4.1, -0.56],
    ],
    24,
  ).paint((texel) => {
    if (texel.v < 0.2) return fraction(texel.u * 24 + texel.v * 2) < 0.5 ? step(amber, 2) : step(slate, 1);
    return fraction(texel.u * 24) < 0.1 || Math.abs(texel.v - 0.6) < 0.03
      ? step(white, 1)
      : step(white, texel.v > 0.6 ? 3 : 4);
  });
  const well = lathe(
    [
      [1.9, 0.44],
      [2.02, -1.15],
      [2.3, -1.4],
    ],
    24,
  ).paint(({ u, v }) =>
    Math.abs(v - 0.68) < 0.05 && fraction(u * 12) < 0.7
      ? step(cyan, 4)
      : step(slate, fraction(u * 12) > 0.85 ? 3 : 4),
  );
  const underside = lathe(
    [
      [0.8, 0.44],
      [1.9, 0.44],
    ],
    24,
  )
    .projected("y")
    .paint(({ local }) => {
      const pointer = Math.abs(fraction((bearingOf(local) * 8) / TAU) - 0.5) * 1.2;
      return Math.abs(radiusOf(local) - 1.2 - pointer) < 0.13 && pointer < 0.4
        ? step(orange, 4)
        : step(white, 4);
    });
  return group(shield, well, underside).detail(0.5);
}

/** The hull's outline from the water to the roof at bearing 0, `gap` off the skin. */
export function outline(gap: number, count: number): Vec3[] {
  return curve(
    PROFILE.map(([radius, y]) => [0, y + (y > 5 ? gap * (y - 5) * 1.4 : 0), radius + gap]),
    count,
  );
}

/** All that shows of a pod that stands on the ground. */
export function topsides(number: Numeral): Shape {
  const window = collar(GIRTH - 3.5)
    .rotate(90, 0, 0)
    .move(0, WINDOW_HEIGHT, GIRTH);
  return group(
    sides(number),
    roof(number),
    floats(),
    WINDOW_BEARINGS.map((degrees) => window.rotate(0, degrees, 0)),
    collar(0.28).move(0, 5.78, ROOF_HATCH_Z),
  );
}

export const hull = (): Shape =>
  group(topsides(5), keel(), collar(0.2).rotate(180, 0, 0).move(0, 0.3, 0).detail(0.7));
