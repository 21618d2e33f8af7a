import { give, isWaterAt, playAt, pointAhead } from "../../sub_core/index";
import { S } from "../text";

/** Gives the item and removes the entity, or does neither. */
export function tryCatch(self: LuaEntity, player: ObjectRef | undefined, item: string): void {
  if (core.is_player(player) && player.get_hp() > 0 && self.object.is_valid() && give(player, item))
    self.object.remove();
}

export function catchHint(title: string): string {
  return S("@1\nClick: catch", title);
}

/** For `on_drop`: what is dropped in the water swims off alive. */
export function releasing(entity: string): NonNullable<ItemDefinition["on_drop"]> {
  return (stack, dropper, pos) => {
    const place = core.is_player(dropper) ? pointAhead(dropper, 1.5, 0.5) : undefined;
    if (place === undefined || !isWaterAt(place)) return core.item_drop(stack, dropper, pos);
    playAt("sub_mobs_fish_dart", place);
    while (!stack.is_empty()) {
      const fish = core.add_entity(place, entity);
      if (fish === undefined) break;
      fish.set_yaw((dropper as PlayerRef).get_look_horizontal());
      stack.take_item();
    }
    return stack;
  };
}
