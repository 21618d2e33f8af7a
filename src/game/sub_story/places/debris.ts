import { Random, type Sculpture, type StructureSite } from "../../sub_core/index";
import { ALARM, CRATE, DARK, HULL, ORANGE, RIB, SCORCHED, SOOTY, TRUSS } from "../building/blocks";
import { loft, round } from "../building/loft";
import { CUTTER_FRAGMENT, dropFragment, dropSalvage } from "../building/loot";
import { fin } from "../building/parts";
import { Pen } from "../building/pen";

/** Stands on y = 0, within three nodes of the origin. */
type Scrap = (this: void, pen: Pen, random: Random) => void;

const plate: Scrap = (pen, random) => {
  const stripe = random.integer(-1, 1);
  pen.sloped(2).shape([-2, 1, -2], [3, 1, 2], (x, _y, z) => {
    const isEdge = x === 3 || Math.abs(z) === 2;
    if (isEdge && random.next() < 0.5) return random.next() < 0.5 ? SCORCHED : undefined;
    return z === stripe ? ORANGE : isEdge ? SOOTY : HULL;
  });
  pen.box([2, 0, 0], [2, 0, 0], TRUSS);
};

const cargo: Scrap = (pen, random) => {
  pen.box([0, 0, 0], [1, 0, random.integer(0, 1)], CRATE);
  pen.set(0, 1, 0, CRATE);
  pen.set(-2, 0, 1, CRATE);
};

const girder: Scrap = (pen, random) => {
  const top = random.integer(3, 5);
  pen.line([-2, 0, 0], [2, top, 0], TRUSS);
  pen.line([-1, 0, 0], [3, top, 0], TRUSS);
  pen.set(3, top + 1, 0, ALARM);
};

const arch: Scrap = (pen, random) =>
  loft(
    pen,
    -2,
    2,
    () => round(0, 3.9),
    (x, y, z) => {
      if (Math.abs(x) === 2) return RIB;
      if (z > 0 && random.next() < 0.3 + z * 0.2) return undefined;
      return y === 1 ? ORANGE : z >= 0 ? SOOTY : HULL;
    },
  );

const tank: Scrap = (pen) =>
  loft(
    pen,
    -3,
    3,
    (x) => (Math.abs(x) > 3 ? undefined : round(1, Math.abs(x) === 3 ? 1.2 : 2.3)),
    (x) => (Math.abs(x) === 3 ? DARK : Math.abs(x) === 1 ? ORANGE : HULL),
  );

const tail: Scrap = (pen, random) => fin(pen.at(-1, 0, 0), 4, random.integer(4, 6), 0.3);

const SCRAPS = [plate, plate, cargo, girder, arch, tank, tail];

export function dropScrap(pen: Pen, random: Random): void {
  random.pick(SCRAPS)(pen.at(0, 0, 0, random.integer(0, 3)), random);
}

/** Pieces round an open middle, where the things to take lie. */
export function debrisField({ seed, index }: StructureSite): Sculpture {
  const random = new Random(seed);
  const pen = Pen.blank();
  const first = random.integer(0, SCRAPS.length - 1);
  const start = random.between(0, 2 * Math.PI);
  for (let piece = 0; piece < 4; piece++) {
    const bearing = start + piece * 1.5;
    const [x, z] = [Math.round(7.5 * Math.sin(bearing)), Math.round(7.5 * Math.cos(bearing))];
    SCRAPS[(first + 2 * piece) % SCRAPS.length]!(pen.at(x, 0, z, random.integer(0, 3)), random);
  }
  for (let turn = 0; turn < 3; turn++)
    dropSalvage(pen.at(0, 0, 0, turn).at(2, 0, random.integer(-1, 1)), random);
  if (index % 3 !== 0) dropFragment(pen, CUTTER_FRAGMENT, random);
  return pen.sculpture;
}
