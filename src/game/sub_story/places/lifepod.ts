import { LOCAL_WATER, Noise, Random, type Sculpture, type StructureSite } from "../../sub_core/index";
import {
  ALARM,
  CONSOLE,
  CRATE,
  DARK,
  DECK,
  FOULED,
  HULL,
  LAMP,
  ORANGE,
  PORT,
  SCORCHED,
  SOOTY,
  TRUSS,
} from "../building/blocks";
import { dropSalvage } from "../building/loot";
import { mast } from "../building/parts";
import { Pen } from "../building/pen";
import { doorway } from "../building/rooms";
import { DATA_BOX } from "../salvage/data-box";
import { LOG } from "../salvage/logs";
import { dropScrap } from "./debris";

const RADIUS = 5.3;
const WAIST = 2;

interface Fate {
  readonly log: number;
  readonly plate: string;
  /** How far a place is from the hole, in nodes. It is gone below 0. */
  readonly fromHole: (this: void, x: number, y: number, z: number) => number;
  readonly finish?: (this: void, pen: Pen) => void;
}

function roofBeside(pen: Pen): void {
  pen
    .at(-9, 0, 2)
    .sloped(2)
    .shape([-3, 0, -3], [3, 3, 3], (x, y, z) => {
      const out = Math.sqrt(x * x + z * z);
      return out < 3.6 && y === (out < 2.3 ? 2 : 1)
        ? out < 1.2
          ? ORANGE
          : out < 3
            ? HULL
            : SCORCHED
        : undefined;
    });
}

/** Each opens toward -z. */
const FATES: Fate[] = [
  {
    log: LOG.bitten,
    plate: HULL,
    fromHole: (x, y, z) => Math.sqrt(x * x + (y - 3.6) ** 2 + (z + 5) ** 2) - 2.5,
  },
  { log: LOG.roofless, plate: HULL, fromHole: (_x, y, z) => 5 + z * 0.45 - y, finish: roofBeside },
  {
    log: LOG.burnt,
    plate: SOOTY,
    fromHole: (x, y, z) => Math.max(x - 1.5 - y * 0.5, z + 0.5, 1 - y, -x - 1.5),
  },
  { log: LOG.split, plate: HULL, fromHole: (x, y) => (y < 1 ? 1 : Math.abs(x) - 0.8 - y * 0.22) },
  {
    log: LOG.sealed,
    plate: FOULED,
    fromHole: () => 9,
    finish: (pen) => {
      pen.box([-2, 0, -6], [2, 4, -4], DARK);
      pen.box([-1, 1, -6], [1, 3, -3], LOCAL_WATER);
      doorway(pen.at(0, 2, -6), true);
    },
  },
];

/** In the order of the copies. */
export const LIFEPOD_LOGS = FATES.map(({ log }) => log);

/** Below 1 inside a capsule of this radius. */
function outward(x: number, y: number, z: number, radius: number): number {
  return (x * x + z * z) / radius ** 2 + (Math.abs(y - WAIST) / (radius + 1)) ** 2.4;
}

export function sunkenLifepod({ seed, facing, index }: StructureSite): Sculpture {
  const { log, plate, fromHole, finish } = FATES[(index - 1) % FATES.length]!;
  const random = new Random(seed);
  const noise = new Noise(seed);
  // Its floor is the ground's top layer.
  const pen = Pen.blank().at(0, 0, 0, facing);
  pen.shape([-7, 0, -7], [7, 8, 7], (x, y, z) => {
    const isInside = outward(x, y, z, RADIUS - 1.2) < 1;
    if (isInside) return y === 0 ? DECK : LOCAL_WATER;
    const isShell = outward(x, y, z, RADIUS) < 1;
    const isFloat = (Math.sqrt(x * x + z * z) - RADIUS) ** 2 + (y - 1.4 - x * 0.14) ** 2 < 1.9;
    if (!isShell && !isFloat) return undefined;
    const intact = fromHole(x, y, z) + 0.6 * noise.at3(x / 2, y / 2, z / 2);
    if (intact < 0) return y === 0 ? undefined : LOCAL_WATER;
    if (intact < 0.4) return SCORCHED;
    if (isFloat) return ORANGE;
    if (y === 4 && (x === 0 || z === 0)) return PORT;
    return y >= 7 && x * x + z * z < 6 ? ORANGE : intact < 1 ? SOOTY : plate;
  });
  if (fromHole(1, 8, 1) > 1) mast(pen.at(1, 8, 1), 3);
  pen.set(0, 0, 0, LAMP);
  pen.set(0, 1, 2, CRATE);
  pen.set(0, 2, 2, DATA_BOX, log);
  pen.box([-2, 1, 2], [-2, 2, 2], CONSOLE);
  pen.box([2, 1, 2], [2, 2, 2], TRUSS);
  pen.set(2, 3, 2, ALARM);
  finish?.(pen);
  dropScrap(pen.at(10, 1, 4), random);
  for (const x of [-4, 5]) dropSalvage(pen.at(x, 1, -8), random);
  return pen.sculpture;
}
