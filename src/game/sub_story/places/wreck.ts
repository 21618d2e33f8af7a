import { Random, type Sculpture, type StructureSite } from "../../sub_core/index";
import { CUTTER_FRAGMENT, dropFragment, dropSalvage, fragmentsAt } from "../building/loot";
import { Pen } from "../building/pen";
import { buildRooms, ROOM, roomsBetween } from "../building/rooms";
import { Shell } from "../building/shells";
import { NEXT_WRECK_LOG } from "../salvage/logs";
import { dropScrap } from "./debris";

/** How far a wreck's lowest layer is under the ground. */
export const WRECK_SUNK = 3;
const TORN_LENGTH = 9;

/** In rooms. A hull runs from x = 0, its closed end, to the bulkhead at which it tore off. */
const HULLS = [3, 4].flatMap((long) =>
  (
    [
      [2, 1],
      [2, 2],
      [1, 2],
    ] as const
  ).map(([wide, high]) => ({ long, wide, high, shell: new Shell(`wreck_${long}x${wide}x${high}`) })),
);

export function wreck({ seed, facing, pos }: StructureSite): Sculpture {
  const random = new Random(seed);
  const { long, wide, high, shell } = random.pick(HULLS);
  const length = long * ROOM;
  const ground = Pen.blank().at(0, WRECK_SUNK, 0, facing);
  const level = ground.at(-length / 2, 0, 0);
  for (const side of [-1, 1]) dropScrap(ground.at(random.integer(13, 16), 0, side * 15), random);
  for (const side of [-1, 1]) dropScrap(ground.at(random.integer(-12, 4), 0, side * 19), random);
  shell.raise(level);
  const vault = [0, random.integer(0, high - 1), random.integer(0, wide - 1)] as const;
  const plan = {
    rooms: roomsBetween([1, 0, 0], [long - 1, high - 1, wide - 1]),
    vaults: [{ room: vault, log: NEXT_WRECK_LOG }],
    fragments: fragmentsAt(-pos.y),
  };
  // As their models do, all but the longest two-deckers lie tilted.
  const pen = long * high < 8 ? level.sloped(ROOM) : level;
  buildRooms(pen.at(0, 0, -3 * wide), plan, random);
  const beyond = length / 2 + TORN_LENGTH + 1;
  dropFragment(ground.at(beyond, 0, random.integer(-3, 3)), CUTTER_FRAGMENT, random);
  for (const side of [-1, 1]) dropSalvage(ground.at(beyond, 0, side * random.integer(4, 6)), random);
  return ground.sculpture;
}
