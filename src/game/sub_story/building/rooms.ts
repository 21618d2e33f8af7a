import { LOCAL_WATER, type Random } from "../../sub_core/index";
import { DATA_BOX } from "../salvage/data-box";
import { SEALED_DOOR } from "../salvage/door";
import { ALARM, CABLES, CONSOLE, CRATE, DECK, HAZARD, LAMP, RIB, WALL } from "./blocks";
import { dropFragment, dropSalvage } from "./loot";
import type { Corner, Pen } from "./pen";

/** From wall to wall, each way. */
export const ROOM = 6;
const HALF = ROOM / 2;
const SEALED_SHARE = 0.15;
const MERGED_SHARE = 0.4;

/** Rooms are counted in steps of `ROOM` from the pen's origin. */
export interface DeckPlan {
  /** They must touch one another. The first is open toward +x. */
  readonly rooms: readonly Corner[];
  /** Further rooms, each with a data box, and a sealed door toward +x. */
  readonly vaults: readonly { readonly room: Corner; readonly log: number }[];
  readonly fragments: readonly string[];
}

/** A block of rooms, from the highest x down, so that the first is at the open end. */
export function roomsBetween(from: Corner, to: Corner): Corner[] {
  const rooms: Corner[] = [];
  for (let x = to[0]; x >= from[0]; x--) {
    for (let y = from[1]; y <= to[1]; y++) for (let z = from[2]; z <= to[2]; z++) rooms.push([x, y, z]);
  }
  return rooms;
}

/** A framed opening of three by three about the origin, to be passed along z. */
export function doorway(pen: Pen, sealed: boolean): void {
  pen.shape([-2, -2, 0], [2, 2, 0], (x, y) =>
    Math.max(Math.abs(x), Math.abs(y)) < 2 ? LOCAL_WATER : sealed ? HAZARD : RIB,
  );
  if (!sealed) return;
  pen.set(0, 0, 0, SEALED_DOOR, pen.facing());
  pen.set(0, 2, 0, ALARM);
}

function middleOf(pen: Pen, room: Corner): Pen {
  return pen.at(room[0] * ROOM + HALF, room[1] * ROOM + HALF, room[2] * ROOM + HALF);
}

function shell(room: Pen): void {
  room.shape([-HALF, -HALF, -HALF], [HALF, HALF, HALF], (x, y, z) => {
    if (Math.abs(y) === HALF) return DECK;
    return Math.max(Math.abs(x), Math.abs(z)) === HALF ? WALL : LOCAL_WATER;
  });
}

function join(pen: Pen, from: Corner, to: Corner, random: Random): void {
  const [east, up, north] = [to[0] - from[0], to[1] - from[1], to[2] - from[2]];
  const wall = middleOf(pen, from).at(east * HALF, up * HALF, north * HALF, Math.abs(east));
  const roll = random.next();
  if (up !== 0) wall.box([-1, 0, -1], [1, 0, 1], LOCAL_WATER);
  else if (roll < MERGED_SHARE) wall.box([-2, -2, 0], [2, 2, 0], LOCAL_WATER);
  else doorway(wall, roll > 1 - SEALED_SHARE);
}

/** Joins the rooms as a tree that winds on for as long as it can, which makes corridors and dead ends. */
function joinAll(pen: Pen, rooms: readonly Corner[], random: Random): void {
  const trail = [rooms[0]!];
  const waiting = rooms.slice(1);
  while (trail.length > 0) {
    const here = trail[trail.length - 1]!;
    const beside = waiting.filter(
      (room) => Math.abs(room[0] - here[0]) + Math.abs(room[1] - here[1]) + Math.abs(room[2] - here[2]) === 1,
    );
    if (beside.length === 0) {
      trail.pop();
    } else {
      const next = random.pick(beside);
      join(pen, here, next, random);
      waiting.splice(waiting.indexOf(next), 1);
      trail.push(next);
    }
  }
}

/** Things stand only in the corners, where they block no opening. */
function furnish(room: Pen, fragments: readonly string[], random: Random): void {
  room.set(0, HALF, 2, LAMP);
  room.set(0, HALF, -2, LAMP);
  for (let turn = 0; turn < 4; turn++) {
    const corner = room.at(0, 0, 0, turn).at(2, -2, 2);
    const roll = random.next();
    if (roll < 0.22) corner.box([0, 0, 0], [0, random.integer(0, 1), 0], CRATE);
    else if (roll < 0.4) corner.shape([0, 0, 0], [0, 1, 0], (_x, y) => (y === 0 ? RIB : CONSOLE));
    else if (roll < 0.58) dropSalvage(corner, random);
    else if (roll < 0.66 && fragments.length > 0) dropFragment(corner, random.pick(fragments), random);
    if (random.next() < 0.4) corner.set(0, 4, -1, CABLES);
  }
}

export function buildRooms(pen: Pen, { rooms, vaults, fragments }: DeckPlan, random: Random): void {
  const all = [...rooms, ...vaults.map(({ room }) => room)].map((room) => middleOf(pen, room));
  for (const room of all) shell(room);
  joinAll(pen, rooms, random);
  for (const room of all) furnish(room, fragments, random);
  const entrance = all[0]!.at(HALF, 0, 0, 1);
  doorway(entrance, false);
  for (const side of [-2, 2]) entrance.set(side, 2, 0, ALARM);
  entrance.set(1, 2, 1, CABLES);
  for (const { room, log } of vaults) {
    const vault = middleOf(pen, room);
    doorway(vault.at(HALF, 0, 0, 1), true);
    vault.set(-2, -2, 0, RIB);
    vault.set(-2, -1, 0, DATA_BOX, log);
    if (fragments.length > 0) dropFragment(vault.at(-2, -2, 1), random.pick(fragments), random);
  }
}
