import { around, box, cushion, group, lathe, radiusOf, series, sheet, TAU, tube } from "../kit/mesh";
import type { Painter, Shape, Vec2, Vec3 } from "../kit/mesh";
import { step } from "../kit/paint";
import { cyan, orange, slate, white } from "../lifepod/colours";
import type { Hull } from "./corridors";
import {
  coat,
  cut,
  decking,
  glazing,
  hazard,
  isNear,
  isSeam,
  lamp,
  panelling,
  plating,
  shaded,
  withLamp,
} from "./finishes";
import { ALL_SIDES, hoop, isOpening, onSides, pastSquare } from "./forms";
import { collar, threshold } from "./joints";

const CORE = 3.5;
const POOL = 3.5;
const OPENINGS = { doorways: ALL_SIDES, bays: [] };

/** A long window wraps each corner. It is measured along the corner at this radius. */
const BAND = { radius: 3.4, half: 1.6, height: 0.62, y: 0.2 };

function isBand([x, y, z]: Vec3): boolean {
  const [dx, dz] = [Math.abs(x) - CORE, Math.abs(z) - CORE];
  const along = Math.abs(Math.atan2(dx, dz) - TAU / 8) * BAND.radius;
  return dx > 0 && dz > 0 && Math.hypot(Math.max(0, along - BAND.half), y - BAND.y) < BAND.height + 0.05;
}

function onCorner([along, y]: Vec2, radius: number): Vec3 {
  const [x, , z] = around(TAU / 8 + along / BAND.radius, radius, 0);
  return [CORE + x, BAND.y + y, CORE + z];
}

/** The window's outline, grown by a margin, at a radius. */
function bandOutline(margin: number, radius: number): Vec3[] {
  const size = BAND.height + margin;
  const half = [
    ...series(6, (at): Vec2 => [BAND.half * (at / 3 - 1), size]),
    ...series(6, (at): Vec2 => [
      BAND.half + size * Math.sin((at * TAU) / 12),
      size * Math.cos((at * TAU) / 12),
    ]),
  ];
  return [...half, ...half.map(([along, y]): Vec2 => [-along, -y]), half[0]!].map((point) =>
    onCorner(point, radius),
  );
}

const frame = (...profile: Vec2[]): Shape =>
  sheet(profile.map(([margin, radius]) => bandOutline(margin, radius))).twoSided();

const roofed: Painter = (texel) => {
  const [x, y, z] = texel.local;
  if (y > 3.49)
    return shaded(
      isNear(radiusOf(texel.local), 2.6, 0.35) ? orange : white,
      texel,
      isSeam(x, 2.8) || isSeam(z, 2.8) ? -0.25 : -0.1,
    );
  return y > 2.72 && y < 3.08 ? shaded(slate, texel, isSeam(x + z, 0.4, 0.14) ? -0.3 : 0) : plating(texel);
};

function hall(isPool: (point: Vec3) => boolean, floor: Painter): Hull {
  const wall: Vec2[] = [
    [2.2, -2.5],
    [3.15, -2.25],
    [3.7, -1.55],
    [3.88, -0.6],
    [3.88, 0.9],
    [3.68, 1.65],
    [3.15, 2.25],
    [2.3, 2.55],
  ];
  const dome: Vec2[] = [
    [2.3, 2.55],
    [1.5, 2.68],
    [1.35, 3.15],
    [1.15, 3.42],
    [0.8, 3.5],
  ];
  const walls = (profile: Vec2[]): Shape =>
    hoop(
      profile.map(([radius, y]) => [CORE, radius, y]),
      8,
    );
  const disc = (radius: number, y: number): Shape =>
    hoop(
      [
        [CORE, radius, y],
        [0, 0, y],
      ],
      8,
    ).projected("y");
  const vault = hoop(
    [
      [0, 0, 2.45],
      [1.5, 2, 2.35],
      [CORE, 0.9, 1.95],
      [CORE, 1.3, 1.5],
      [CORE, 2.75, 1.5],
    ],
    8,
  ).projected("y");
  const lit = withLamp(panelling, (point) =>
    Math.min(
      Math.abs(pastSquare(point[0], point[2], CORE, 1.55)) - 0.1,
      Math.abs(radiusOf(point) - 1.9) - 0.16,
    ),
  );
  const pane = sheet(
    [1, -1].map((y) => series(9, (at) => onCorner([(at / 4 - 1) * 2.3, y * 0.7], 3.8))),
  ).twoSided();
  const far = (shape: Shape): Shape[] => onSides(shape.move(0, 0, 5), ALL_SIDES);
  return {
    ...OPENINGS,
    reach: 7,
    shell: group(
      walls(wall).paint(cut(plating, (point) => isBand(point) || isOpening(point, OPENINGS, 6.5, 0.3))),
      group(walls(dome), disc(0.8, 3.5)).paint(roofed),
      disc(2.2, -2.5).insideOut().detail(0.5).paint(cut(plating, isPool)),
      far(collar(1.55)),
      onSides(frame([0.2, 3.84], [0.14, 3.98], [0.02, 3.98]).paint(coat(slate)), ALL_SIDES),
    ),
    lining: group(
      vault.paint(lit),
      // It runs on over the doorways: a cut through it would hang, ragged, in front of their frames.
      walls([
        [2.75, 1.5],
        [3, 1.25],
      ]).paint(panelling),
      walls([
        [3, 1.25],
        [3, -1.3],
        [2.9, -1.5],
      ]).paint(cut(panelling, (point) => isBand(point) || isOpening(point, OPENINGS, 6.2))),
      disc(3, -1.5).paint(cut(floor, isPool)),
      far(threshold()),
      onSides(
        group(
          frame([0.16, 3.02], [0.12, 2.92], [0, 2.92]).paint(coat(slate, 0.1)),
          frame([0, 2.92], [0, 3.7]).paint(() => "#fff0c8"),
          frame([0, 3.7], [0.02, 3.98]).paint(lamp),
        ),
        ALL_SIDES,
      ),
    ),
    glass: group(onSides(pane.paint(cut(glazing, (point) => !isBand(point))), ALL_SIDES)),
  };
}

export function room(): Hull {
  return hall(
    () => false,
    ({ local }) => {
      const radius = radiusOf(local);
      if (isNear(radius, 2.4, 0.14)) return step(orange, 3);
      return radius < 2.33 ? step(white, isNear(radius, 1.2, 0.07) ? 1 : 2) : decking(local);
    },
  );
}

/** An arm of the clamp that holds a vehicle. */
function arm(): Shape {
  const path: Vec3[] = [
    [0.5, 2.2, 0],
    [1.5, 1.95, 0],
    [2.05, 1.3, 0],
    [1.75, 0.45, 0],
  ];
  return group(
    tube(path, [0.2, 0.17, 0.15, 0.1], 6).paint(coat(orange)),
    path.slice(1, 3).map((joint) =>
      cushion(0.42, 0.42, 0.5, 0.14)
        .move(...joint)
        .paint(coat(slate)),
    ),
    cushion(0.3, 0.5, 0.9, 0.1).move(1.66, 0.3, 0).paint(coat(slate)),
  );
}

export function moonpool(): Hull {
  const fromPool = ([x, , z]: Vec3): number => Math.max(Math.abs(x), Math.abs(z)) - POOL;
  const hull = hall(
    (point) => fromPool(point) < 0,
    ({ local }) => (fromPool(local) < 0.55 ? hazard(local[0] + local[2]) : decking(local)),
  );
  const well = hoop(
    [
      [POOL, 0.2, -1.5],
      [POOL, 0.15, -1.38],
      [POOL - 0.04, 0.01, -1.38],
      [POOL - 0.04, 0.01, -2.6],
      [POOL, 0.3, -2.6],
      [POOL, 0.35, -2.5],
    ],
    2,
  );
  const hub = lathe(
    [
      [0, 1.75],
      [0.6, 1.8],
      [0.95, 2.1],
      [0.95, 2.45],
    ],
    12,
  );
  return {
    ...hull,
    lining: group(
      hull.lining!,
      well
        .faceted()
        .paint((texel) =>
          isNear(texel.local[1], -1.8, 0.14) || texel.local[1] < -2.55
            ? lamp(texel)
            : shaded(white, texel, -0.1),
        ),
      hub.paint((texel) => (texel.local[1] < 1.79 ? lamp(texel) : shaded(slate, texel, 0.2))),
      arm().mirrored(),
    ),
  };
}

export function foundation(): Hull {
  const top = hoop([
    [6.9, 0.4, 3.5],
    [0, 0, 3.5],
  ]).projected("y");
  const edge = hoop([
    [0, 0, 2.5],
    [6.6, 0.5, 2.5],
    [6.9, 0.6, 2.9],
    [6.9, 0.6, 3.35],
    [6.9, 0.4, 3.5],
  ]);
  return {
    doorways: [],
    bays: [],
    reach: 7,
    shell: group(
      top.paint((texel) => {
        const [x, , z] = texel.local;
        if (pastSquare(x, z, 6.4, 0.4) > 0) return hazard((x + z) / 2);
        return shaded(
          white,
          texel,
          isSeam(x, 5, 0.12) || isSeam(z, 5, 0.12) ? -0.6 : isSeam(x, 1) ? -0.4 : -0.3,
        );
      }),
      edge.detail(0.6).paint((texel) => shaded(texel.local[1] > 2.9 ? white : slate, texel)),
    ),
  };
}

/** One node's length of the stilts that a piece stands on. */
export function leg(): Shape {
  // It overlaps the next, to reach a rounded belly.
  return lathe(
    [
      [0.16, -0.5],
      [0.16, 0.5],
      [0.15, 0.51],
      [0.15, 1],
    ],
    8,
  ).paint((texel) => shaded(slate, texel, texel.local[1] < -0.42 ? 0.1 : 0.3));
}

export function dockConsole(): Shape {
  const screen = box(0.8, 0.06, 0.5).paint(({ local: [x, y, z] }) => {
    if (y < 0.029 || pastSquare(x / 1.7, z, 0.16, 0.04) > 0) return step(slate, 2);
    return step(
      cyan,
      isNear(Math.hypot(x + 0.14, z), 0.12, 0.04) || (x > 0.08 && x < 0.3 && isSeam(z, 0.09, 0.035)) ? 4 : 1,
    );
  });
  return group(
    lathe(
      [
        [0.34, -0.5],
        [0.3, -0.4],
        [0.13, -0.3],
        [0.13, 0.3],
        [0.24, 0.48],
      ],
      10,
    ).paint((texel) => shaded(isNear(texel.local[1], 0.1, 0.14) ? orange : white, texel)),
    screen.detail(2).rotate(-32, 45, 0).move(0, 0.56, 0),
  );
}
