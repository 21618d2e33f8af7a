import {
  Form,
  hasCopy,
  listsOf,
  nodeAction,
  playAt,
  removeCopy,
  restoreCopy,
  storageForm,
  writeCopy,
} from "../../sub_core/index";
import { wallMachine, whileNodeStands } from "../machines";
import { registerSupplyFinder } from "../recipes/supplies";
import { S } from "../text";

export const LOCKER = "sub_crafts:locker";
const SLOTS = 24;

interface Visit {
  readonly pos: Vector;
  readonly place: (this: void) => Position | undefined;
}

function copyKey(pos: Position): string {
  return `locker ${core.pos_to_string(pos)}`;
}

function saveLocker(pos: Position): void {
  const meta = core.get_meta(pos);
  writeCopy(copyKey(pos), listsOf(meta.get_inventory()), meta);
}

/** A generated locker has had no callback to make its list, so that is done on first use. */
export function lockerInventory(pos: Position): InvRef {
  const meta = core.get_meta(pos);
  const inventory = meta.get_inventory();
  if (inventory.get_size("main") === 0) inventory.set_size("main", SLOTS);
  restoreCopy(copyKey(pos), inventory, meta);
  if (!hasCopy(copyKey(pos))) saveLocker(pos);
  return inventory;
}

/** Fills a locker that has just been generated. After a crash it may be generated twice, but is filled once. */
export function stockLocker(pos: Position, items: readonly string[]): void {
  if (hasCopy(copyKey(pos))) return;
  const inventory = core.get_meta(pos).get_inventory();
  inventory.set_size("main", SLOTS);
  for (const item of items) inventory.add_item("main", item);
  saveLocker(pos);
}

const form = new Form<Visit>({
  name: LOCKER,
  place: ({ place }) => place(),
  build: (_player, { pos }) => storageForm(S("Locker"), [{ type: "node", pos }, "main"], SLOTS),
});

function allowed(pos: Vector, player: PlayerRef, count: number): number {
  const visit = form.stateOf(player);
  return visit !== undefined && vector.equals(visit.pos, pos) ? count : 0;
}

core.register_node(LOCKER, {
  ...wallMachine("locker", S("Locker")),
  _hovertext: S("Locker\nRight click: open"),
  on_construct: (pos) => void lockerInventory(pos),
  on_destruct: (pos) => removeCopy(copyKey(pos)),
  can_dig: (pos) => lockerInventory(pos).is_empty("main"),
  on_rightclick: nodeAction((pos, _node, player) => {
    lockerInventory(pos);
    playAt("sub_crafts_locker", pos);
    form.show(player, { pos, place: whileNodeStands(pos) });
  }),
  allow_metadata_inventory_move: (pos, _from, _fromSlot, _to, _toSlot, count, player) =>
    allowed(pos, player, count),
  allow_metadata_inventory_put: (pos, _list, _slot, stack, player) => allowed(pos, player, stack.get_count()),
  allow_metadata_inventory_take: (pos, _list, _slot, stack, player) =>
    allowed(pos, player, stack.get_count()),
  on_metadata_inventory_move: (pos) => saveLocker(pos),
  on_metadata_inventory_put: (pos) => saveLocker(pos),
  on_metadata_inventory_take: (pos) => saveLocker(pos),
});

registerSupplyFinder((pos, range, player) => {
  const [lockers] = core.find_nodes_in_area(vector.subtract(pos, range), vector.add(pos, range), LOCKER);
  return lockers
    .filter((locker) => !core.is_protected(locker, player.get_player_name()))
    .map((locker) => ({ inventory: lockerInventory(locker), changed: () => saveLocker(locker) }));
});
