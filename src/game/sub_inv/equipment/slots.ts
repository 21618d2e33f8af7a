import { Call, must, optional, playFor } from "../../sub_core/index";

export const SLOT_COUNTS: Record<EquipSlot, number> = {
  head: 1,
  body: 1,
  feet: 1,
  tank: 1,
  hands: 1,
  chips: 2,
};
export const EQUIP_SLOTS = Object.keys(SLOT_COUNTS).sort() as EquipSlot[];
export const MAIN_SLOTS = 48;
/** A shift-click can name only one list to send to. What lands in this one goes on to its own slot at once. */
export const SORTING_LIST = "equip";

export function slotOf(stack: ItemStack): EquipSlot | undefined {
  return stack.is_empty() ? undefined : stack.get_definition()._equip;
}

/** Puts one item on. Returns what it takes the place of. */
export function putOn(player: PlayerRef, item: ItemStack): ItemStack {
  const inventory = player.get_inventory();
  const list = slotOf(item)!;
  const stacks = inventory.get_list(list)!;
  const index = Math.max(
    stacks.findIndex((stack) => stack.is_empty()),
    0,
  );
  inventory.set_stack(list, index + 1, item);
  playFor("sub_inv_equip", player);
  return stacks[index]!;
}

/** How many of `stack` may go to a slot, or nothing if it is not ours to say. */
function roomFor(inventory: InvRef, list: string, index: number, stack: ItemStack): number | undefined {
  const slot = slotOf(stack);
  if (list === SORTING_LIST) {
    // From a taller stack, what is swapped out would have no slot to go to.
    return slot !== undefined &&
      (stack.get_count() === 1 || inventory.get_list(slot)!.some((worn) => worn.is_empty()))
      ? 1
      : 0;
  }
  if (SLOT_COUNTS[list as EquipSlot] === undefined) return undefined;
  const worn = inventory.get_stack(list, index);
  return slot === list && (worn.is_empty() || !worn.item_fits(stack.peek_item())) ? 1 : 0;
}

core.register_allow_player_inventory_action((...[, action, inventory, info]) => {
  if (action === "move") {
    if (info.to_list === SORTING_LIST && info.from_list !== "main") return 0;
    return roomFor(
      inventory,
      info.to_list,
      info.to_index,
      inventory.get_stack(info.from_list, info.from_index),
    );
  }
  if (action === "take") return undefined;
  return info.listname === SORTING_LIST ? 0 : roomFor(inventory, info.listname, info.index, info.stack);
});

core.register_on_player_inventory_action((player, _action, inventory, info) => {
  if (!("to_list" in info) || info.to_list !== SORTING_LIST) return;
  const item = inventory.get_stack(SORTING_LIST, 1);
  inventory.set_stack(SORTING_LIST, 1, "");
  const replaced = putOn(player, item);
  if (!replaced.is_empty()) inventory.set_stack(info.from_list, info.from_index, replaced);
});

core.register_on_joinplayer((player) => {
  const inventory = player.get_inventory();
  // Never smaller, which would destroy what another mod's extra slots hold.
  inventory.set_size("main", Math.max(MAIN_SLOTS, inventory.get_size("main")));
  inventory.set_size(SORTING_LIST, 1);
  for (const list of EQUIP_SLOTS) inventory.set_size(list, SLOT_COUNTS[list]);
});

core.register_on_mods_loaded(() => {
  const rules = {
    _equip: optional(must.oneOf(EQUIP_SLOTS)),
    _on_equip: optional(must.callback),
    _on_unequip: optional(must.callback),
  };
  for (const [name, item] of pairs(core.registered_items)) {
    new Call("the item", name, item.mod_origin).expectFields(item, rules);
  }
});
