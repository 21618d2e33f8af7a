// The Petrel lies along x with her bow at +x, and y = 0 is the sea's surface.
import { group, type Shape, type Vec3 } from "../kit/mesh";
import { Random } from "../kit/paint";
import { bulkhead, deck, lining, peeled, ribs } from "./breach";
import { bothSides, grown, hoop, lofted, onSection, spaced } from "./loft";
import { BAND, bulb, driveCore, engine, mast, PIPES, strut, sweptFin, truss } from "./machinery";
import { FLAME, IRON, PEARL } from "./plating";
import {
  STERN,
  AFT_BULKHEAD,
  FORE_BULKHEAD,
  BOW,
  TOP,
  REARING,
  PLATING,
  SHREDS,
  CUTS,
  COWL,
  FIN,
  AMIDSHIPS,
  aftLines,
  foreLines,
  type Livery,
  stripes,
  plated,
  nameplates,
  tier,
} from "./ship-hull";
import type { Site } from "./site";
import { solid } from "./swatch";

/** Everything past a bulkhead at the origin, but for the plating. */
function innards(
  decks: readonly (readonly [y: number, reach: number])[],
  seed: string,
  door?: readonly [number, number],
): Shape {
  const random = new Random(seed);
  return group(
    group(lining(AMIDSHIPS, PLATING, CUTS), ribs(AMIDSHIPS, 16, 4, 0.55, random)).warp(peeled(AMIDSHIPS, 18)),
    bulkhead(AMIDSHIPS, door),
    decks.map(([y, reach]) => deck(AMIDSHIPS, y, reach, random)),
  );
}

/** Of all three engines, one part. */
const drives = (part: Shape): Shape =>
  group(part.scale(6, 9.5, 9.5).move(-85, 7, 0), bothSides(part.scale(7.8).move(-80, 15, -20)));

function aftPart(): Shape {
  const whole = [STERN, STERN + 0.4, STERN + 1.6, ...spaced(STERN + 4, -44, 4), -34, -24, AFT_BULKHEAD];
  const torn = spaced(AFT_BULKHEAD, AFT_BULKHEAD + SHREDS, 4).slice(1);
  const plates = plated(
    aftLines,
    [...whole, ...torn],
    (x) => AFT_BULKHEAD + PLATING - x,
    (x, y) => (x < STERN + 3 ? IRON : stripes(y)),
    [-48, -20],
  );
  const conduits = PIPES.map((swatch, index) => {
    const [, y, z] = onSection(grown(AMIDSHIPS, 0.3), 0, 0.17 + index * 0.022);
    return strut(
      swatch,
      0.5,
      [-56, y - 3, z + 2],
      [-44, y, z],
      [-16, y, z],
      [-6 + 3 * index, y + 3 - 5 * index, z - 3],
    );
  });
  return group(
    plates.move(-AFT_BULKHEAD, 0, 0).warp(peeled(AMIDSHIPS, 18)).move(AFT_BULKHEAD, 0, 0),
    solid(lofted(aftLines, whole, CUTS)),
    innards(
      [
        [-12, 9],
        [-6, 6],
        [6, 15],
        [12, 12],
        [18, 9],
      ],
      "aft",
      [-3, -3],
    ).move(AFT_BULKHEAD, 0, 0),
    [-47, -18].map((x) => BAND.on(hoop(aftLines(x), x, 1.8, 0.6, CUTS))),
    bothSides(group(conduits)),
    nameplates(),
    tier(-54, -15, TOP - 1, 9.5, 10),
    tier(-46, -22, TOP + 7, 8.5, 6.5),
    mast(11).move(-35, TOP + 26, 0),
    mast(6).move(-29, TOP + 21, 0),
    sweptFin(FIN, 21, 33).move(-69, TOP - 4, 0),
    drives(engine(COWL, 10)),
    bothSides(sweptFin(FIN, 11, 14).rotate(-24, 0, 0).move(-67, 22, -21)),
    truss([AFT_BULKHEAD, TOP - 2, 3], [0, TOP + 5, 5], 1.8),
  );
}

const reared = ([x, y, z]: Vec3): Vec3 => [x, y + (x - FORE_BULKHEAD) / REARING, z];

function forePart(): Shape {
  const whole = [FORE_BULKHEAD, ...spaced(30, 78, 8), 82, 84.5, 85.6, BOW];
  const torn = spaced(FORE_BULKHEAD - SHREDS, FORE_BULKHEAD, 4).slice(0, -1);
  const livery: Livery = (x, y) => {
    const chevron = x - y * 0.7;
    if (x > BOW - 5 || y < -6) return IRON;
    if (chevron > 53) return chevron < 68 ? FLAME : PEARL;
    return chevron > 47 && chevron < 50 ? FLAME : chevron > 47 || y < 3 ? PEARL : stripes(y);
  };
  const fromBreak = (shape: Shape): Shape => shape.scale(-1, 1, 1).move(FORE_BULKHEAD, 0, 0);
  const plates = plated(foreLines, [...torn, ...whole], (x) => x - FORE_BULKHEAD + PLATING, livery, [28, 56]);
  return group(
    fromBreak(fromBreak(plates).warp(peeled(AMIDSHIPS, 18))),
    solid(lofted(foreLines, whole, CUTS)),
    fromBreak(
      innards(
        [
          [-6, 6],
          [6, 12],
          [12, 10],
          [18, 8],
        ],
        "fore",
      ),
    ),
    BAND.on(hoop(AMIDSHIPS, 25, 1.8, 0.6, CUTS)),
    tier(44, 66, TOP - 3, 6.5, 6),
    sweptFin(FIN, 10, 10).move(32, TOP - 0.5, 0),
    bothSides(sweptFin(FIN, 13, 15).rotate(-100, 0, 0).move(42, 1, -14)),
  ).warp(reared);
}

export function ship(): Site {
  const beacons: Vec3[] = [
    [-35, TOP + 26, 0],
    [-29, TOP + 21, 0],
    [-75, TOP + 29.3, 0],
    [-70, 35, 26.8],
    [-70, 35, -26.8],
  ];
  const side: Vec3[] = [
    [-62, 3, 13],
    [-36, 3, 18],
    [-12, 3, 18],
    [24, 3, 18],
    [52, 12, 15],
  ];
  return {
    shape: group(aftPart(), forePart()),
    carriers: side.flatMap(([x, y, z]): Vec3[] => [
      [x, y, z],
      [x, y, -z],
    ]),
    light: 5,
    lamps: [
      group(
        drives(driveCore()),
        beacons.map((at) => bulb(at, 0.7)),
      ),
      [-62, 22, 0],
    ],
  };
}
