import { Random, type Sculpture, type StructureSite } from "../../sub_core/index";
import { CRATE } from "../building/blocks";
import { fragmentsAt } from "../building/loot";
import { Pen } from "../building/pen";
import { buildRooms, ROOM, roomsBetween } from "../building/rooms";
import { Shell } from "../building/shells";
import { LOG } from "../salvage/logs";

// The Petrel lies along x with her bow at +x, and y = 0 is the sea's surface. The lifepod is toward -z.

/** How far her lowest layer is under the ground. */
export const SHIP_SUNK = 4;
const AFT_BULKHEAD = -14;
/** Her rooms hold what a wreck at this depth would. */
const RICHNESS = 60;
const HULL = new Shell("ship");

export function ship({ pos, facing, seed }: StructureSite): Sculpture {
  const pen = Pen.blank().at(0, SHIP_SUNK - 1 - pos.y, 0, facing);
  HULL.raise(pen, 0);
  for (const y of [-2 * ROOM, -ROOM]) {
    const deck = pen.at(AFT_BULKHEAD, y + 1, 0);
    deck.box([1, 0, 4], [2, 0, 5], CRATE);
    deck.box([1, 0, -9], [1, 1, -9], CRATE);
  }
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
