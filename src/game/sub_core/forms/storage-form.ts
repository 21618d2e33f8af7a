import * as ui from "../../../luanti/formspec";
import { S } from "../text";
import { heading, inset, INVENTORY_COLUMNS, playerSlots, SLOT_PITCH, slots } from "./theme";

/** Where the container's half begins, and the free strip at its foot. */
export const STORAGE_LEFT = 7.8;
export const STORAGE_FOOT = 9.25;

/** The player's slots beside a container's. */
export function storageForm(
  title: string,
  list: ui.InventoryList,
  size: number,
  extra: ui.FormElement = ui.nothing,
): ui.FormElement {
  const rows = Math.ceil(size / INVENTORY_COLUMNS);
  return ui.form({ size: [15, 10.6] }, [
    heading([0.55, 0.7], S("Inventory")),
    playerSlots([0.55, 1.25]),
    heading([STORAGE_LEFT, 0.7], title),
    inset([STORAGE_LEFT - 0.15, 1.1, 6.9, rows * SLOT_PITCH + 0.18]),
    slots(list, [STORAGE_LEFT, 1.25], INVENTORY_COLUMNS, rows),
    ui.listRing([["current_player", "main"], list]),
    extra,
  ]);
}
