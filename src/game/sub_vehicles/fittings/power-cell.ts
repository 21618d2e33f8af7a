import { describe, notify, playFor, refuse, registerTool } from "../../sub_core/index";
import { CHARGE_BAR, chargeOf, EMPTY_WEAR } from "../../sub_crafts/index";
import { S } from "../text";
import type { Vehicle } from "../vehicle/fleet";

export const POWER_CELL = "sub_vehicles:power_cell";

registerTool(POWER_CELL, {
  ...CHARGE_BAR,
  description: describe(S("Power cell"), S("Drives a vehicle. Swap it in at the vehicle's console.")),
  // It takes its charge from the batteries that make it, and passes it on to what it goes into.
  groups: { powered: 1, battery: 1, power_cell: 1 },
});

export function cellWith(charge: number): ItemStack {
  const cell = ItemStack(POWER_CELL);
  cell.set_wear(Math.round((1 - charge) * EMPTY_WEAR));
  return cell;
}

/** Swaps the vehicle's cell for the fullest one that the player carries. */
export function swapCell(vehicle: Vehicle, player: PlayerRef): void {
  const inventory = player.get_inventory();
  const stacks = inventory.get_list("main")!;
  const old = cellWith(vehicle.data.charge);
  let best = old;
  for (const stack of stacks) {
    if (stack.get_name() === POWER_CELL && stack.get_wear() < best.get_wear()) best = stack;
  }
  if (best === old) return refuse(player, S("You carry no power cell that is fuller."));
  inventory.set_stack("main", stacks.indexOf(best) + 1, old);
  vehicle.data.charge = chargeOf(best);
  vehicle.save();
  notify(player, S("Power cell swapped: @1%", Math.round(vehicle.data.charge * 100)), "good");
  playFor("sub_crafts_battery_swap", player);
}
