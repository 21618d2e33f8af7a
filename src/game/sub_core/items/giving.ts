import { notify } from "../hud/notices";
import { playFor } from "../runtime/sounds";
import { S } from "../text";

/** Tells a player why nothing happened. */
export function refuse(player: PlayerRef, reason: string): void {
  notify(player, reason, "warning");
  playFor("sub_core_refuse", player);
}

/** False, with the reason told, where the place is another player's. */
export function mayChange(player: PlayerRef, pos: Position): boolean {
  const name = player.get_player_name();
  const node = vector.round(pos);
  if (!core.is_protected(node, name)) return true;
  core.record_protection_violation(node, name);
  refuse(player, S("This place is protected."));
  return false;
}

/** Adds an item to a list of stacks, topping up before it takes an empty one. Returns what does not fit. */
export function addToStacks(stacks: readonly ItemStack[], item: ItemLike, topUp: boolean = true): ItemStack {
  const rest = ItemStack(item);
  for (const intoEmpty of [!topUp, topUp]) {
    for (const stack of stacks) {
      if (rest.is_empty()) return rest;
      if (stack.is_empty() !== intoEmpty) continue;
      // An empty stack would take any number, past the item's limit.
      rest.add_item(stack.add_item(rest.take_item(rest.get_stack_max())));
    }
  }
  return rest;
}

export function titleOf(item: ItemLike): string {
  const stack = ItemStack(item);
  const title = stack.get_short_description() ?? "";
  return title === "" ? stack.get_name() : title;
}

/** Gives all of an item, or refuses and gives none. */
export function give(player: PlayerRef, item: ItemLike): boolean {
  const inventory = player.get_inventory();
  const stacks = inventory.get_list("main") ?? [];
  if (!addToStacks(stacks, item).is_empty()) {
    refuse(player, S("Your inventory is full."));
    return false;
  }
  inventory.set_list("main", stacks);
  notify(player, S("+ @1", titleOf(item)), "good");
  playFor("sub_core_pickup", player);
  return true;
}
