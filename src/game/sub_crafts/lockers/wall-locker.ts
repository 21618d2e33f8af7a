import { Form, nodeAction, playAt, storageForm } from "../../sub_core/index";
import { wallMachine, whileNodeStands } from "../machines";
import { registerSupplyFinder } from "../recipes/supplies";
import { S } from "../text";

export const LOCKER = "sub_crafts:locker";
const SLOTS = 24;

interface Visit {
  readonly pos: Vector;
  readonly place: (this: void) => Position | undefined;
}

/** A generated locker has had no callback to make its list, so that is done on first use. */
export function lockerInventory(pos: Position): InvRef {
  const inventory = core.get_meta(pos).get_inventory();
  if (inventory.get_size("main") === 0) inventory.set_size("main", SLOTS);
  return inventory;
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
});

registerSupplyFinder((pos, range, player) => {
  const [lockers] = core.find_nodes_in_area(vector.subtract(pos, range), vector.add(pos, range), LOCKER);
  return lockers
    .filter((locker) => !core.is_protected(locker, player.get_player_name()))
    .map((locker) => ({ inventory: lockerInventory(locker) }));
});
