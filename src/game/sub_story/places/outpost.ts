import { LOCAL_WATER, Random, type Sculpture, type StructureSite } from "../../sub_core/index";
import { CONSOLE, CRATE, LAMP, RIB } from "../building/blocks";
import { dropFragment, dropSalvage, fragmentsAt } from "../building/loot";
import { Pen } from "../building/pen";
import { doorway } from "../building/rooms";
import { Shell } from "../building/shells";
import { DATA_BOX } from "../salvage/data-box";
import { LOG } from "../salvage/logs";

// The abandoned base: a hub and three domes on legs, all flooded. Its floors are at y = 0.

const LEGS = 4;
const ARM = 16;
const HULL = new Shell("outpost");
const GROWTH = ["sub_core:spark_moss", "sub_core:fairy_bells", "sub_core:young_lampcap"];

/** The water of a round room. The cavern's plants have taken root along its wall. */
function flood(pen: Pen, radius: number, height: number, random: Random): void {
  pen.shape([-6, 1, -6], [6, height, 6], (x, y, z) => {
    const out = Math.sqrt(x * x + z * z);
    if (out > radius) return undefined;
    return y === 1 && out > radius - 1 && random.next() < 0.35 ? random.pick(GROWTH) : LOCAL_WATER;
  });
}

function furnish(room: Pen, fragments: readonly string[], random: Random): void {
  room.set(0, 0, 0, LAMP);
  room.set(3, 1, 0, RIB);
  room.box([2, 1, -2], [2, 2, -2], CONSOLE);
  room.box([1, 1, 3], [1, random.integer(1, 2), 3], CRATE);
  dropSalvage(room.at(0, 1, -3), random);
  if (fragments.length > 0) dropFragment(room.at(-1, 1, 3), random.pick(fragments), random);
}

export function abandonedBase({ seed, facing, pos }: StructureSite): Sculpture {
  const random = new Random(seed);
  const fragments = fragmentsAt(-pos.y);
  const pen = Pen.blank().at(0, LEGS, 0, facing);
  const arms = [2, 3, 0].map((turn) => pen.at(0, 0, 0, turn));
  flood(pen, 6.1, 10, random);
  for (const arm of arms) flood(arm.at(ARM, 0, 0), 4.1, 5, random);
  HULL.raise(pen);
  for (let turn = 0; turn < 4; turn++) pen.at(0, 0, 0, turn).box([6, 1, -2], [12, 3, 2], LOCAL_WATER);
  pen.set(0, 0, 0, LAMP);
  for (const z of [-4, 4]) pen.box([3, 6, z], [3, 7, z], CONSOLE);
  for (const arm of arms) furnish(arm.at(ARM, 0, 0), fragments, random);
  const [fallenIn, , sealed] = arms;
  fallenIn!.set(ARM + 3, 2, 0, DATA_BOX, LOG.survey);
  sealed!.set(ARM + 3, 2, 0, DATA_BOX, LOG.leaving);
  doorway(sealed!.at(7, 2, 0, 1), true);
  return pen.sculpture;
}
