// A length of hull from x = 0, its closed end, to the bulkhead at which it tore off. The game fills it with rooms.
import { fraction, group, series, type Shape } from "../kit/mesh";
import { clamp, dither, Random } from "../kit/paint";
import { bulkhead, deck, lining, peeled, ribs } from "./breach";
import { strands, tuft } from "./growth";
import { bothSides, hoop, lofted, onSection, spaced, type Lines, type Section } from "./loft";
import { BAND, bulb, cowling, driveCore, engine, finSkin, mast, PIPES, strut, sweptFin } from "./machinery";
import {
  daylight,
  EDGE,
  FLAME,
  fromTear,
  IRON,
  PEARL,
  relief,
  tornEdge,
  weathered,
  WEED,
  windows,
} from "./plating";
import type { Site } from "./site";
import { solid, Swatch } from "./swatch";

const ROOM = 6;
/** How far the plating and the ribs reach past the bulkhead. */
const [PLATING, RIBS] = [4, 9];
/** The stretch of hull that a skin's picture shows, from the bulkhead. */
const SKIN = { from: -36, to: 7 };
const CUTS = 12;

const [COWL, FIN, SEAWEED] = [cowling(0.3), finSkin(0.42), strands(WEED)];

type Livery = (x: number, turn: number) => boolean;

function skin({ halfHeight, halfWidth }: Section, isPainted: Livery): Swatch {
  const girth = Math.round((halfHeight + halfWidth) * 1.7);
  return new Swatch(SKIN.to - SKIN.from, girth, 12, (across, down, x, y) => {
    const [along, turn] = [across + SKIN.from, down / girth];
    const intact = fromTear(PLATING - along - 1.6 * Math.cos(turn * Math.PI), across, down, 2.2);
    if (intact < EDGE) return tornEdge(intact);
    const port = along > -18 && along < -3 ? windows(along, (0.4 - turn) * girth, 3, 0.3, 0.55) : undefined;
    const light = daylight(turn) + relief(x, y, 44, 22);
    const shades = turn > 0.66 ? IRON : isPainted(along, turn) ? FLAME : PEARL;
    const growth = 0.27 + 0.9 * Math.abs(turn - 0.36) ** 1.3;
    return port ?? weathered(shades, light, 0.85 - intact / 9, intact < 3 ? 0 : growth, across, down, x, y);
  });
}

const CANOPY = new Swatch(12, 10, 14, (across, down, x, y) => {
  const light = daylight(down / 10);
  const pane = across > 1.2 && across < 9.5 ? windows(across - 1.1, 2.9 - down, 2.1, 0.3, 0.6) : undefined;
  if (pane === undefined && Math.abs(down - 2.9) < 0.95) return dither(IRON, light * 0.5, x, y);
  return (
    pane ?? weathered(down < 1.1 ? FLAME : PEARL, light + relief(x, y, 44, 28), 0, 0.3, across, down, x, y)
  );
});

interface Body {
  readonly section: Section;
  readonly length: number;
  readonly top: number;
}

const drive = (radius: number): Shape => group(engine(COWL, 7), driveCore()).scale(radius);

/** How long the closed end is and how far it droops, and what is mounted there. */
const ENDS: readonly { taper: number; droop: number; parts: (body: Body) => Shape }[] = [
  {
    taper: 12,
    droop: 2,
    parts: ({ section }) => {
      const tip = section.middle - 2;
      return strut(PIPES[1], 0.3, [-11, tip, 0], [-16, tip - 0.4, 0]);
    },
  },
  {
    taper: 5,
    droop: 0,
    parts: ({ section }) =>
      drive(4.8)
        .scale(0.68, 1, 1)
        .move(-14.2, section.middle + 2, 0),
  },
  {
    taper: 8,
    droop: 0,
    parts: ({ section }) => bothSides(drive(3.5).move(-8, section.middle + 2, -section.halfWidth - 1.6)),
  },
];

const TOPS: readonly ((body: Body) => Shape)[] = [
  ({ top }) => group(sweptFin(FIN, 9, 9), bulb([-2.6, 9.1, 0], 0.45)).move(1, top - 0.5, 0),
  ({ top }) =>
    bothSides(
      group(sweptFin(FIN, 8, 9), bulb([-2.3, 9.1, 0], 0.4))
        .rotate(-28, 0, 0)
        .move(1, top - 1, -2.5),
    ),
  ({ top }) => {
    const lines: Lines = (x) => {
      const swell = Math.sqrt(clamp(1 - Math.abs(x / 6 - 1) ** 2.6));
      return { middle: -1.3, halfHeight: 4.9 * swell, halfWidth: 3.6 * swell, squareness: 2.6 };
    };
    const cabin = CANOPY.pinned(
      lofted(lines, [0, 0.3, 1.2, 3, 6, 9, 10.8, 11.7, 12], 8).without(([, y]) => y < -1.2),
      ([x], [, turn]) => [x, turn * 10],
    );
    return group(solid(cabin), mast(5).move(8, 8, 0), bulb([8, 8.2, 0], 0.4)).move(1, top, 0);
  },
];

const FLANKS: readonly ((body: Body) => Shape)[] = [
  ({ section, length }) => {
    const weeds = [2, 4.5, 7].map((out) => tuft(SEAWEED, [-out * 0.2, out * 0.5, -out], -2.4));
    const wing = group(sweptFin(FIN, 7, 8).rotate(-62, 0, 0), weeds);
    return bothSides(wing.move(length - 9, section.middle - 2, 0.6 - section.halfWidth));
  },
  ({ section, length }) => {
    const hoops = [length - 15, length - 3].map((x) => BAND.on(hoop(section, x, 1.5, 0.55, CUTS)));
    const pipes = PIPES.map((swatch, index) => {
      const [, y, z] = onSection(section, 0, 0.23 + index * 0.045);
      return strut(
        swatch,
        0.34,
        [0, y - 0.8, z + 0.6],
        [3, y + 0.2, z - 0.2],
        [length, y + 0.2, z - 0.2],
        [length + 4 + index, y + 1.5 - index * 3, z - 2],
      );
    });
    return group(hoops, bothSides(group(pipes)));
  },
];

/** Rooms across and up, and the livery of a hull of that size. */
const SIZES: readonly (readonly [wide: number, high: number, livery: Livery])[] = [
  [
    2,
    1,
    (x, turn) =>
      (turn > 0.49 && turn < 0.6) ||
      Math.abs(x + 21 + turn * 7) < 1.3 ||
      Math.abs(x + 18.6 + turn * 7) < 0.35,
  ],
  [
    2,
    2,
    (x, turn) =>
      (turn > 0.47 && fraction((x + turn * 24) / 5) < 0.5 && turn < 0.6) || Math.abs(turn - 0.29) < 0.035,
  ],
  [
    1,
    2,
    (x, turn) =>
      turn < 0.17 ||
      Math.abs(turn - 0.2) < 0.01 ||
      (x + turn * 6 < -15.5 && x + turn * 6 > -19) ||
      Math.abs(turn - 0.62) < 0.025,
  ],
];

/** Of each wreck in turn, which of the ends, tops and flanks it has. */
// prettier-ignore
const OUTFITS = [[0, 1, 0], [2, 2, 1], [1, 2, 1], [2, 0, 1], [1, 1, 0], [0, 0, 0]] as const;

function wreck(
  wide: number,
  high: number,
  long: number,
  section: Section,
  plates: Swatch,
  serial: number,
): Site {
  const random = new Random(serial);
  const [end, top, flanks] = OUTFITS[serial]!;
  const length = long * ROOM;
  const body = { section, length, top: section.middle + section.halfHeight };
  const { taper, droop, parts } = ENDS[end]!;
  const lines: Lines = (x) => {
    const share = clamp(-x / taper);
    const scale = (1 - share ** 2) ** 0.65;
    const { middle, halfHeight, halfWidth } = section;
    return {
      ...section,
      middle: middle - droop * share ** 2,
      halfHeight: halfHeight * scale,
      halfWidth: halfWidth * scale,
    };
  };
  const plated = (xs: number[]): Shape =>
    plates.pinned(lofted(lines, xs, CUTS), ([x], [, turn]) => [x - length - SKIN.from, turn * plates.height]);
  // Rooms climb in steps, and the hull smoothly. The longest two-deckers lie level.
  const isTilted = long * high < 8;
  const lift = (x: number): number => (isTilted ? (x - 3.5) / ROOM : 0);
  const stepDown = isTilted ? long - 1 - lift(length) : 0;
  const tear = group(
    group(
      plated(spaced(length, length + SKIN.to, 4)).move(-length, 0, 0),
      lining(section, PLATING, CUTS),
      ribs(section, RIBS, 3, 0.3, random),
    ).warp(peeled(section, RIBS)),
    bulkhead(section, [ROOM / 2 + stepDown, wide === 2 ? -ROOM / 2 : 0]),
    series(high, (floor) => deck(section, floor * ROOM + stepDown, 6 - floor * 1.5, random)),
  );
  const weeds = series(14, () =>
    tuft(
      SEAWEED,
      onSection(section, random.range(0, length), random.range(-0.27, 0.27)),
      random.range(1, 2.6),
    ),
  );
  const shape = group(
    solid(plated([...[1, 0.96, 0.84, 0.64, 0.36].map((share) => -share * taper), 0, length])),
    tear.move(length, 0, 0),
    parts(body),
    TOPS[top]!(body),
    FLANKS[flanks]!(body),
    weeds,
  );
  return {
    shape: shape.warp(([x, y, z]) => [x, y + lift(x), z]),
    carriers: [[2 * ROOM, Math.round(body.top + lift(2 * ROOM)), 0]],
    light: 11,
  };
}

/** One for each block of rooms that the game may ask for. */
export function wrecks(): Record<string, Site> {
  const sites: Record<string, Site> = {};
  for (const [wide, high, livery] of SIZES) {
    const section = {
      middle: 3 * high,
      halfHeight: 3.4 * high + 2.4,
      halfWidth: 3.4 * wide + 2.2,
      squareness: 2.8,
    };
    const plates = skin(section, livery);
    for (const long of [3, 4]) {
      sites[`wreck_${long}x${wide}x${high}`] = wreck(
        wide,
        high,
        long,
        section,
        plates,
        Object.keys(sites).length,
      );
    }
  }
  return sites;
}
