import { LOCAL_WATER, Noise, Random, type Sculpture, type StructureSite } from "../../sub_core/index";
import {
  ALARM,
  CABLES,
  CONSOLE,
  CRATE,
  DARK,
  DECK,
  FOULED,
  HULL,
  LAMP,
  ORANGE,
  PANE,
  PORT,
  RIB,
  TRUSS,
} from "../building/blocks";
import { loft, round } from "../building/loft";
import { dropFragment, dropSalvage, fragmentsAt } from "../building/loot";
import { mast } from "../building/parts";
import { Pen } from "../building/pen";
import { doorway } from "../building/rooms";
import { DATA_BOX } from "../salvage/data-box";
import { LOG } from "../salvage/logs";

// The abandoned base: a hub and three domes on legs, all flooded. Its floors are at y = 0.

const LEGS = 4;
const ARM = 16;
const HUB_RADIUS = 7.4;
const DOME_RADIUS = 5.4;

type Plating = (this: void, x: number, y: number, z: number) => string;

/** A round room with a band of windows, under a ribbed dome that starts at `eaves`. */
function dome(pen: Pen, radius: number, eaves: number, roof: Plating, wall: Plating): void {
  const reach = Math.ceil(radius) + 1;
  pen.shape([-reach, -1, -reach], [reach, eaves + reach, reach], (x, y, z) => {
    const out = Math.sqrt(x * x + z * z + (Math.max(0, y - eaves) * 1.2) ** 2);
    const isRib = x === 0 || z === 0;
    const onDiagonal = Math.abs(x) === Math.abs(z);
    if (out > radius) {
      const isLedge = out < radius + 1 && (y === 0 || y === eaves);
      return isLedge ? (onDiagonal || isRib ? LAMP : ORANGE) : undefined;
    }
    if (y < 0) return out < radius - 1 ? DARK : undefined;
    if (y === 0) return Math.abs(x) === 2 && onDiagonal ? LAMP : DECK;
    if (out < radius - 1.1) return LOCAL_WATER;
    if (y > eaves) return isRib ? (x === z ? LAMP : HULL) : roof(x, y, z);
    return y % 5 >= 2 && y % 5 <= 3 && !isRib && !onDiagonal ? (y > 5 ? PORT : PANE) : wall(x, y, z);
  });
  const foot = Math.floor(radius * 0.6);
  for (let turn = 0; turn < 4; turn++) {
    const leg = pen.at(0, 0, 0, turn).at(foot, -LEGS, foot);
    leg.shape([0, 0, 0], [0, LEGS - 1, 0], (_x, y) => (y === 0 ? RIB : TRUSS));
  }
}

/** A passage along +x, out of the hub. */
function tube(pen: Pen, to: number, wall: Plating): void {
  loft(
    pen,
    7,
    to,
    () => ({ ...round(2, 2.9), squareness: 3 }),
    (x, y, z) => (x === 9 ? (y === 4 && z === 0 ? LAMP : ORANGE) : y === 2 ? PANE : wall(x, y, z)),
  );
  pen.box([5, 1, -1], [to + 1, 3, 1], LOCAL_WATER);
}

function furnish(room: Pen, fragments: readonly string[], random: Random): void {
  room.box([2, 1, -2], [2, 2, -2], CONSOLE);
  room.box([1, 1, 3], [1, random.integer(1, 2), 3], CRATE);
  room.set(-1, 4, 3, CABLES);
  dropSalvage(room.at(0, 1, -3), random);
  if (fragments.length > 0) dropFragment(room.at(-1, 1, 3), random.pick(fragments), random);
}

export function abandonedBase({ seed, facing, pos }: StructureSite): Sculpture {
  const random = new Random(seed);
  const noise = new Noise(seed);
  const fragments = fragmentsAt(-pos.y);
  const pen = Pen.blank().at(0, LEGS, 0, facing);
  const wall: Plating = (x, y, z) => (noise.at3(x / 4, y / 5, z / 4) > 0.05 ? FOULED : HULL);
  const fallenIn: Plating = (x, y, z) =>
    x + z + 3 * noise.at2(x / 2, z / 2) > -1 ? LOCAL_WATER : wall(x, y, z);
  dome(pen, HUB_RADIUS, 10, () => PANE, wall);
  pen.shape([-6, 5, -6], [6, 5, 6], (x, _y, z) => {
    const out = Math.sqrt(x * x + z * z);
    return out < 2.5 || out > HUB_RADIUS - 1 ? undefined : x === 0 || z === 0 ? LAMP : DECK;
  });
  mast(pen.at(0, 17, 0), 4);
  for (const z of [-4, 4]) pen.box([3, 6, z], [3, 7, z], CONSOLE);
  const rooms = [
    { roof: fallenIn, log: LOG.survey, sealed: false },
    { roof: () => PANE, log: undefined, sealed: false },
    { roof: wall, log: LOG.leaving, sealed: true },
  ];
  rooms.forEach(({ roof, log, sealed }, turn) => {
    const arm = pen.at(0, 0, 0, turn + 2);
    const room = arm.at(ARM, 0, 0);
    dome(room, DOME_RADIUS, 5, roof, wall);
    tube(arm, ARM - 5, wall);
    doorway(arm.at(7, 2, 0, 1), sealed);
    furnish(room, fragments, random);
    room.set(3, 1, 0, RIB);
    if (log !== undefined) room.set(3, 2, 0, DATA_BOX, log);
  });
  const porch = pen.at(0, 0, 0, 1);
  tube(porch, 11, wall);
  doorway(porch.at(11, 2, 0, 1), false);
  porch.set(11, 4, 0, ALARM);
  for (let turn = 0; turn < 4; turn++) mast(pen.at(0, 0, 0, turn).at(13, -LEGS, 13), 3);
  return pen.sculpture;
}
