import { clamp, Noise, Random, type Sculpture, smoothstep, type StructureSite } from "../../sub_core/index";
import {
  ALARM,
  CABLES,
  CRATE,
  DARK,
  EMBER,
  HULL,
  ORANGE,
  PORT,
  RIB,
  SCORCHED,
  SOOTY,
  TRUSS,
} from "../building/blocks";
import { bulkhead, loft, type Paint, type Section } from "../building/loft";
import { fragmentsAt } from "../building/loot";
import { deckStub, engine, fin, mast, torn, wing } from "../building/parts";
import { Pen } from "../building/pen";
import { buildRooms, ROOM, roomsBetween } from "../building/rooms";
import { LOG } from "../salvage/logs";

// The Petrel lies along x with her bow at +x, and y = 0 is the sea's surface. The lifepod is toward -z.

/** How far her lowest layer is under the ground. */
export const SHIP_SUNK = 4;
const STERN = -68;
const AFT_BULKHEAD = -14;
const BREAK = 3;
const FORE_BULKHEAD = 20;
const BOW = 82;
const TOP = 25;
const HALF_BEAM = 17.5;
/** The fore part climbs a node in this many. */
const REARING = 3.5;
/** Her rooms hold what a wreck at this depth would. */
const RICHNESS = 60;

const NAME = [
  "### ### ### ##  ### #  ",
  "# # #    #  # # #   #  ",
  "### ##   #  ##  ##  #  ",
  "#   #    #  # # #   #  ",
  "#   ###  #  # # ### ###",
];
const NAME_AT = { x: -45, y: 15 };

function isLetter(x: number, y: number, z: number): boolean {
  const row = NAME[NAME_AT.y - y];
  const column = x - NAME_AT.x;
  if (row === undefined || column < 0 || column >= row.length) return false;
  return row.charAt(z < 0 ? column : row.length - 1 - column) === "#";
}

function between(bottom: number, top: number, halfWidth: number, squareness: number = 3): Section {
  return { middle: (top + bottom) / 2, halfHeight: (top - bottom) / 2, halfWidth, squareness };
}

/** The plating, burnt in streaks that run aft, and stripped to the frames toward the break. */
function plating(noise: Noise, plateAt: Paint, fromTear: (x: number) => number): Paint {
  return (x, y, z, rise) => {
    const ragged = 7 * noise.at2(y / 7, z / 9 + x / 40) - 7 * rise;
    const intact =
      fromTear(x) < 0 ? Math.min(fromTear(x), 0) + 7 + ragged : Math.max(0, fromTear(x) + 7 + ragged);
    const onRib = x % 5 === 0 ? rise < 1.9 + fromTear(x) / 11 : y % 12 === 6 && intact > -6;
    const plate = plateAt(x, y, z, rise)!;
    const burn = noise.at3(x / 22, y / 4.5, z / 14) + 0.5 * (1 - smoothstep(0, 22, intact));
    return torn(plate !== HULL || burn < 0.45 ? plate : burn < 0.75 ? SOOTY : SCORCHED, intact / 2, onRib);
  };
}

const frames: Paint = (_x, y, z) => {
  if (y % ROOM === 3 && z % 8 === 4) return y > 0 ? EMBER : ALARM;
  return y % ROOM === 0 || z % ROOM === 0 ? RIB : DARK;
};

function tower(pen: Pen): void {
  const tier = (from: number, to: number, bottom: number, top: number, halfWidth: number): void => {
    const sectionAt = (x: number): Section | undefined =>
      x < from || x > to
        ? undefined
        : between(
            bottom - 6,
            Math.min(top, bottom + 1 + 1.3 * (to - x), bottom + 2 + 3 * (x - from)),
            halfWidth,
            6,
          );
    loft(pen, from, to, sectionAt, (x, y) => {
      if (y < bottom - 2) return undefined;
      if (y === top - 3) return x % 4 === 0 ? DARK : PORT;
      return y === top - 1 ? ORANGE : y === top - 4 ? DARK : HULL;
    });
  };
  tier(-47, -17, TOP, TOP + 8, 9.5);
  tier(-41, -23, TOP + 8, TOP + 16, 6.5);
  mast(pen.at(-36, TOP + 16, 0), 9);
  mast(pen.at(-31, TOP + 16, 0), 5);
}

function aftPart(pen: Pen, keel: number, noise: Noise): void {
  const sectionAt = (x: number): Section | undefined => {
    const narrowing = 1 - smoothstep(STERN - 8, -44, x);
    return x < STERN
      ? undefined
      : between(keel + 10 * narrowing, TOP - 4 * narrowing, HALF_BEAM - 6 * narrowing);
  };
  const plateAt: Paint = (x, y, z) => {
    if (y < 3 || x === STERN || isLetter(x, y, z)) return DARK;
    if (y >= 5 && y <= 8) return ORANGE;
    return y === 19 && x % 3 !== 0 ? PORT : HULL;
  };
  loft(
    pen,
    STERN,
    BREAK,
    sectionAt,
    plating(noise, plateAt, (x) => AFT_BULKHEAD - x),
  );
  const section = sectionAt(AFT_BULKHEAD)!;
  bulkhead(pen, AFT_BULKHEAD, section, frames);
  for (let y = ROOM; y < TOP - 3; y += ROOM)
    deckStub(pen.at(AFT_BULKHEAD, 0, 0), section, y, 19 - y / 2, noise);
  const breach = pen.at(AFT_BULKHEAD, 0, 0);
  for (const y of [-2 * ROOM, -ROOM]) {
    deckStub(breach, section, y, 2 - y / 2, noise);
    for (const z of [-10, -7, 2, 9]) breach.set(1, y + ROOM - 1, z + y / ROOM, CABLES);
    breach.box([1, y + 1, 4], [2, y + 1, 5], CRATE);
    breach.box([1, y + 1, -9], [1, y + 2, -9], CRATE);
  }
  tower(pen);
  fin(pen.at(-69, TOP - 4, 0), 22, 32);
  engine(pen.at(-82, 6, 0), 16, 9.5);
  for (const side of [-1, 1]) {
    engine(pen.at(-79, 15, 19 * side), 31, 7.5);
    fin(pen.at(-68, 22, 20 * side), 11, 13, 0.45 * side);
  }
}

function forePart(level: Pen, keel: number, noise: Noise): void {
  const pen = level.at(FORE_BULKHEAD, 0, 0).sloped(REARING).at(-FORE_BULKHEAD, 0, 0);
  const sectionAt = (x: number): Section | undefined => {
    const share = clamp((x - 32) / (BOW - 31), 0, 1);
    const bottom = keel + (16 - keel) * share ** 1.7;
    return x > BOW ? undefined : between(bottom, TOP - 6 * share ** 3, HALF_BEAM * (1 - share ** 2.2) + 0.8);
  };
  const plateAt: Paint = (x, y, _z, rise) => {
    const chevron = x - y * 0.7;
    if (rise < -0.35 || x > BOW - 3) return DARK;
    if (chevron > 51 || (chevron > 45 && chevron < 48) || (chevron <= 45 && y >= 5 && y <= 8)) return ORANGE;
    return (y === 19 || y === 13) && x % 3 !== 0 && chevron < 40 ? PORT : HULL;
  };
  loft(
    pen,
    BREAK + 2,
    BOW,
    sectionAt,
    plating(noise, plateAt, (x) => x - FORE_BULKHEAD),
  );
  const section = sectionAt(FORE_BULKHEAD)!;
  bulkhead(pen, FORE_BULKHEAD, section, frames);
  for (let y = ROOM; y < TOP - 3; y += ROOM)
    deckStub(pen.at(FORE_BULKHEAD, 0, 0), section, y, y / 3 - 14, noise);
  fin(pen.at(40, TOP - 1, 0), 12, 9);
  for (const side of [-1, 1]) wing(pen.at(46, 2, 13 * side), 12, 12, side);
}

export function ship({ pos, facing, seed }: StructureSite): Sculpture {
  const pen = Pen.blank().at(0, SHIP_SUNK - 1 - pos.y, 0, facing);
  const noise = new Noise(seed);
  const keel = pos.y - SHIP_SUNK;
  aftPart(pen, keel, noise);
  forePart(pen, keel, noise);
  pen.line([AFT_BULKHEAD, TOP - 2, 3], [-2, TOP + 4, 5], TRUSS);
  // Two flooded decks, and a dry one to breathe in. The way in is on the middle one.
  const plan = {
    rooms: [1, 0, 2].flatMap((deck) => roomsBetween([1, deck, 0], [4, deck, 1])),
    vaults: [
      { room: [0, 1, 0] as const, log: LOG.bridge },
      { room: [0, 0, 1] as const, log: LOG.engineer },
    ],
    fragments: fragmentsAt(RICHNESS),
  };
  buildRooms(pen.at(AFT_BULKHEAD - 5 * ROOM, -2 * ROOM, -ROOM), plan, new Random(seed));
  return pen.sculpture;
}
