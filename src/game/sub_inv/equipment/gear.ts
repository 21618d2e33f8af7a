import { onRightClick, registerTool } from "../../sub_core/index";
import { putOn } from "./slots";
import { noticeEquipment } from "./wearing";

/** Something to wear, which a right click puts on. */
export function registerGear(name: string, definition: ItemDefinition & { _equip: EquipSlot }): void {
  registerTool(name, {
    ...onRightClick((stack, player) => {
      player.set_wielded_item(putOn(player, stack));
      noticeEquipment(player);
      return player.get_wielded_item();
    }),
    ...definition,
  });
}
