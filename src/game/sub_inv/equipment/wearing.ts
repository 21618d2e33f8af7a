import { everyPlayer, guarded, perPlayer } from "../../sub_core/index";
import { EQUIP_SLOTS, slotOf } from "./slots";

// The callbacks follow the difference between what is worn and what was last announced. So each fires
// once however the item moved, and every `_on_equip` is matched by one `_on_unequip`.

const announcedOf = perPlayer((): { names: string[] } => ({ names: [] }));

function wornBy(player: PlayerRef): string[] {
  const inventory = player.get_inventory();
  return EQUIP_SLOTS.flatMap((list) =>
    (inventory.get_list(list) ?? [])
      .filter((stack) => slotOf(stack) === list)
      .map((stack) => stack.get_name()),
  );
}

/** The names in `some` that `others` does not match one for one. */
function unmatched(some: readonly string[], others: readonly string[]): string[] {
  const left = [...others];
  return some.filter((name) => {
    const index = left.indexOf(name);
    if (index >= 0) left.splice(index, 1);
    return index < 0;
  });
}

function announce(player: PlayerRef, worn: string[]): void {
  const announced = announcedOf(player);
  const before = announced.names;
  announced.names = worn;
  for (const name of unmatched(before, worn)) {
    guarded(`_on_unequip of ${name}`, () => core.registered_items[name]?._on_unequip?.(player));
  }
  for (const name of unmatched(worn, before)) {
    guarded(`_on_equip of ${name}`, () => core.registered_items[name]?._on_equip?.(player));
  }
}

export function noticeEquipment(player: PlayerRef): void {
  announce(player, wornBy(player));
}

core.register_on_player_inventory_action((player) => noticeEquipment(player));
// Mods change the lists too, and the engine does not say so.
everyPlayer(0.5, (player) => noticeEquipment(player));
// After every mod's own join callback, which an item's callback may rely on.
core.register_on_mods_loaded(() => core.register_on_joinplayer((player) => noticeEquipment(player)));
core.register_on_leaveplayer((player) => announce(player, []));
core.register_on_shutdown(() => core.get_connected_players().forEach((player) => announce(player, [])));
