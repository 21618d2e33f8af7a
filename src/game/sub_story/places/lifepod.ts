import {
  LOCAL_WATER,
  Random,
  register_waterloggable,
  type Sculpture,
  type StructureSite,
} from "../../sub_core/index";
import { ALARM, CONSOLE, CRATE, DARK, DECK, LAMP, TRUSS, UNSEEN } from "../building/blocks";
import { dropSalvage } from "../building/loot";
import { type Corner, Pen } from "../building/pen";
import { doorway } from "../building/rooms";
import { DATA_BOX } from "../salvage/data-box";
import { LOG } from "../salvage/logs";
import { S } from "../text";
import { dropScrap } from "./debris";

// A model shows the pod, and unseen nodes in its walls stop a diver.
const INNER_RADIUS = 4.2;
const OUTER_RADIUS = 5.4;
const ROOF = 8;
const MODEL_HEIGHT = 5;

interface Fate {
  readonly number: number;
  readonly log: number;
  /** An ellipsoid. The pod's texture, in `src/art/places/lifepods.ts`, has the same one cut out. */
  readonly hole?: readonly [middle: Corner, radii: Corner];
}

/** Each opens toward -z. One with no hole has a sealed door. */
// prettier-ignore
const FATES: Fate[] = [
  { number: 2, log: LOG.bitten, hole: [[-1.5, 4, -5], [2.6, 2.3, 3]] },
  { number: 3, log: LOG.roofless, hole: [[-1, 8.5, -2], [5.5, 3.6, 5.5]] },
  { number: 7, log: LOG.burnt, hole: [[-1.5, 3.5, -4.6], [2.2, 2.4, 3]] },
  { number: 8, log: LOG.split, hole: [[0, 7, -2], [1.7, 5.8, 9]] },
  { number: 11, log: LOG.sealed },
];

/** In the order of the copies. */
export const LIFEPOD_LOGS = FATES.map(({ log }) => log);

for (const { number } of FATES) {
  register_waterloggable(`sub_story:lifepod_${number}`, {
    description: S("Lifepod hull"),
    drawtype: "mesh",
    mesh: "sub_story_lifepod_2.glb",
    tiles: [`sub_story_lifepod_${number}.png`],
    use_texture_alpha: "clip",
    paramtype2: "facedir",
    pointable: false,
  });
}

function isInHole({ hole }: Fate, place: Corner): boolean {
  if (hole === undefined) return false;
  const [middle, radii] = hole;
  return place.reduce((sum, value, axis) => sum + ((value - middle[axis]!) / radii[axis]!) ** 2, 0) < 1;
}

function airlock(pen: Pen): void {
  pen.box([-2, 0, -6], [2, 4, -4], DARK);
  pen.box([-1, 1, -6], [1, 3, -3], LOCAL_WATER);
  doorway(pen.at(0, 2, -6), true);
}

export function sunkenLifepod({ seed, facing, index }: StructureSite): Sculpture {
  const fate = FATES[(index - 1) % FATES.length]!;
  const random = new Random(seed);
  // Its floor is the ground's top layer.
  const pen = Pen.blank().at(0, 0, 0, facing);
  pen.shape([-5, 0, -5], [5, ROOF, 5], (x, y, z) => {
    const out = Math.sqrt(x * x + z * z);
    if (out > (y === ROOF ? INNER_RADIUS : OUTER_RADIUS)) return undefined;
    if (y === 0) return DECK;
    return (out < INNER_RADIUS && y < ROOF) || isInHole(fate, [x, y, z]) ? LOCAL_WATER : UNSEEN;
  });
  pen.set(0, MODEL_HEIGHT, 0, `sub_story:lifepod_${fate.number}`, pen.facing());
  pen.set(0, 0, 0, LAMP);
  pen.set(0, 1, 2, CRATE);
  pen.set(0, 2, 2, DATA_BOX, fate.log);
  pen.box([-2, 1, 2], [-2, 2, 2], CONSOLE);
  pen.box([2, 1, 2], [2, 2, 2], TRUSS);
  pen.set(2, 3, 2, ALARM);
  if (fate.hole === undefined) airlock(pen);
  dropScrap(pen.at(10, 1, 4), random);
  for (const x of [-4, 5]) dropSalvage(pen.at(x, 1, -8), random);
  return pen.sculpture;
}
