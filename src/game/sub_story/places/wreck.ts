import { Noise, Random, type Sculpture, type StructureSite } from "../../sub_core/index";
import { ALARM, CABLES, DARK, FOULED, HULL, ORANGE, PORT, RIB, SOOTY } from "../building/blocks";
import { bulkhead, loft, type Paint, type Section } from "../building/loft";
import { CUTTER_FRAGMENT, dropFragment, dropSalvage, fragmentsAt } from "../building/loot";
import { deckStub, engine, fin, mast, torn, wing } from "../building/parts";
import { Pen } from "../building/pen";
import { buildRooms, ROOM, roomsBetween } from "../building/rooms";
import { NEXT_WRECK_LOG } from "../salvage/logs";
import { dropScrap } from "./debris";

/** How far a wreck's lowest layer is under the ground. */
export const WRECK_SUNK = 3;
const TORN_LENGTH = 9;

/** A length of hull from x = 0, its closed end, to the bulkhead at which it tore off. */
interface Body {
  readonly pen: Pen;
  readonly length: number;
  readonly section: Section;
  readonly top: number;
  readonly paint: Paint;
  readonly random: Random;
}

type Part = (this: void, body: Body) => void;

function taper({ pen, section, paint }: Body, length: number, drop: number): void {
  const sectionAt = (x: number): Section | undefined => {
    if (x < -length) return undefined;
    const share = Math.max(0, -x / (length + 1));
    const scale = 1 - share ** 1.8;
    const { middle, halfHeight, halfWidth } = section;
    return {
      ...section,
      middle: middle - drop * share,
      halfHeight: halfHeight * scale,
      halfWidth: halfWidth * scale,
    };
  };
  loft(pen, -length, -1, sectionAt, (x, y, z, rise) =>
    x < 2 - length
      ? DARK
      : drop > 0 && x > -6 && x < -2 && rise > 0.55 && rise < 0.8
        ? PORT
        : paint(x, y, z, rise),
  );
}

const ENDS: Part[] = [
  (body) => taper(body, 11, 2),
  (body) => {
    taper(body, 3, 0);
    engine(body.pen.at(-11, Math.round(body.section.middle) + 1, 0), 11, body.section.halfHeight * 0.8);
  },
  (body) => {
    taper(body, 6, 0);
    const { middle, halfWidth } = body.section;
    for (const side of [-1, 1])
      engine(body.pen.at(-9, Math.round(middle) + 2, side * Math.round(halfWidth + 2)), 16, 3.6);
  },
];

const TOPS: Part[] = [
  ({ pen, top, random }) => fin(pen.at(2, top, 0), 10, random.integer(7, 10)),
  ({ pen, top }) => {
    for (const side of [-1, 1]) fin(pen.at(2, top - 1, 2 * side), 8, 8, 0.5 * side);
  },
  ({ pen, top }) => {
    const cabin = (x: number): Section | undefined =>
      x < 3 || x > 13
        ? undefined
        : { middle: top, halfHeight: Math.min(4.6, x - 0.5), halfWidth: 3.6, squareness: 4 };
    loft(pen, 3, 13, cabin, (_x, y) =>
      y < top ? undefined : y === top + 2 ? PORT : y > top + 3 ? ORANGE : HULL,
    );
    mast(pen.at(11, top + 5, 0), 4);
  },
];

const FLANKS: Part[] = [
  ({ pen, section, length, random }) => {
    for (const side of [-1, 1]) {
      const root = pen.at(length - 10, Math.round(section.middle) - 1, side * Math.floor(section.halfWidth));
      wing(root, 8, random.integer(5, 9), side);
    }
  },
  ({ pen, section, length }) => {
    for (const x of [ROOM, length - ROOM]) {
      const hoop = { ...section, halfHeight: section.halfHeight + 1, halfWidth: section.halfWidth + 1 };
      loft(
        pen,
        x - 1,
        x,
        () => hoop,
        (along, y) => (along === x && y === section.middle + 2 ? ALARM : DARK),
      );
    }
  },
];

const LIVERIES: ((x: number, rise: number) => boolean)[] = [
  (_x, rise) => rise > -0.35 && rise < 0.05,
  (x, rise) => (x + Math.round(rise * 4) + 48) % 12 < 3,
  (x, rise) => rise > 0.7 || (x > 1 && x < 5),
];

function plating(section: Section, noise: Noise, random: Random): Paint {
  const isOrange = random.pick(LIVERIES);
  return (x, y, z, rise) => {
    if (rise < -0.7) return DARK;
    if (y === section.middle + 1 && x > 0 && x % 3 === 0) return PORT;
    if (isOrange(x, rise)) return ORANGE;
    const stain = noise.at3(x / 6, y / 5, z / 6);
    return stain > 0.4 ? SOOTY : stain < -0.3 ? FOULED : HULL;
  };
}

/** The hull, which frays into bare ribs past its last bulkhead. */
function skin({ pen, length, section, paint }: Body, noise: Noise): void {
  loft(
    pen,
    0,
    length + TORN_LENGTH,
    () => section,
    (x, y, z, rise) => {
      const intact = length + 2.5 + 5 * noise.at2(y / 4, z / 4) - 2 * rise - x;
      const onRib = (x - length) % 3 === 0 && rise < 1.5 - (x - length) / 7 + z * 0.08;
      const isKeel = z === 0 && rise < 0;
      return torn(paint(x, y, z, rise)!, x <= length ? Math.max(0, intact) : intact, onRib || isKeel);
    },
  );
  bulkhead(pen, length, section, (_x, y, z) => (y % ROOM === 0 || z % 3 === 0 ? RIB : DARK));
}

export function wreck({ seed, facing, pos }: StructureSite): Sculpture {
  const random = new Random(seed);
  const noise = new Noise(seed);
  const [wide, high] = random.pick([
    [2, 1],
    [2, 2],
    [1, 2],
    [2, 1],
  ] as const);
  const long = random.integer(3, 4);
  const length = long * ROOM;
  const ground = Pen.blank().at(0, WRECK_SUNK, 0, facing);
  const level = ground.at(-length / 2, 0, 0);
  const pen = random.next() < 0.7 ? level.sloped(ROOM) : level;
  const section = {
    middle: 3 * high,
    halfHeight: 3.4 * high + 1.5,
    halfWidth: 3.4 * wide + 1.5,
    squareness: 2.8,
  };
  const top = Math.floor(section.middle + section.halfHeight);
  const body = { pen, length, section, top, paint: plating(section, noise, random), random };

  for (const side of [-1, 1]) dropScrap(ground.at(random.integer(13, 16), 0, side * 15), random);
  for (const side of [-1, 1]) dropScrap(ground.at(random.integer(-12, 4), 0, side * 19), random);
  for (const parts of [ENDS, TOPS, FLANKS]) random.pick(parts)(body);
  skin(body, noise);
  for (let deck = 0; deck < high; deck++)
    deckStub(pen.at(length, 0, 0), section, deck * ROOM, 5 - deck * 2, noise);
  for (const z of [-2, 1]) pen.set(length + 1, high * ROOM - 1, z, CABLES);
  const vault = [0, random.integer(0, high - 1), random.integer(0, wide - 1)] as const;
  const plan = {
    rooms: roomsBetween([1, 0, 0], [long - 1, high - 1, wide - 1]),
    vaults: [{ room: vault, log: NEXT_WRECK_LOG }],
    fragments: fragmentsAt(-pos.y),
  };
  buildRooms(pen.at(0, 0, -3 * wide), plan, random);
  const beyond = length / 2 + TORN_LENGTH + 1;
  dropFragment(ground.at(beyond, 0, random.integer(-3, 3)), CUTTER_FRAGMENT, random);
  for (const side of [-1, 1]) dropSalvage(ground.at(beyond, 0, side * random.integer(4, 6)), random);
  return ground.sculpture;
}
