import { Random, type Sculpture, type StructureSite } from "../../sub_core/index";
import { ALARM, CRATE, TORN_PIECES, TRUSS } from "../building/blocks";
import { CUTTER_FRAGMENT, dropFragment, dropSalvage } from "../building/loot";
import { Pen } from "../building/pen";

/** Stands on y = 0, within three nodes of the origin. */
type Scrap = (this: void, pen: Pen, random: Random) => void;

const TORN = TORN_PIECES.map(
  (name): Scrap =>
    (pen, random) =>
      pen.set(0, 0, 0, name, random.integer(0, 239)),
);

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

const SCRAPS = [...TORN, ...TORN, cargo, girder];

export function dropScrap(pen: Pen, random: Random): void {
  random.pick(SCRAPS)(pen.at(0, 0, 0, random.integer(0, 3)), random);
}

/** Pieces round an open middle, where the things to take lie. */
export function debrisField({ seed, index }: StructureSite): Sculpture {
  const random = new Random(seed);
  const pen = Pen.blank();
  const start = random.between(0, 2 * Math.PI);
  // Each field has a lamp on a girder, to be found by.
  [girder, random.pick(TORN), cargo, ...TORN, random.pick(SCRAPS)].forEach((scrap, count) => {
    const [bearing, out] = [start + count * 0.9, random.between(6.5, 8.5)];
    scrap(
      pen.at(
        Math.round(out * Math.sin(bearing)),
        0,
        Math.round(out * Math.cos(bearing)),
        random.integer(0, 3),
      ),
      random,
    );
  });
  for (let turn = 0; turn < 3; turn++)
    dropSalvage(pen.at(0, 0, 0, turn).at(2, 0, random.integer(-1, 1)), random);
  if (index % 3 !== 0) dropFragment(pen, CUTTER_FRAGMENT, random);
  return pen.sculpture;
}
