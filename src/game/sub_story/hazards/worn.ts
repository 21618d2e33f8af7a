/** The rating in an item group of what is worn in a slot. So another mod's gear protects too. */
export function wornRating(player: PlayerRef, slot: EquipSlot, group: string): number {
  return core.get_item_group(player.get_inventory().get_stack(slot, 1).get_name(), group);
}
