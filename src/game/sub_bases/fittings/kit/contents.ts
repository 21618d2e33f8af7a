import { HOLD_LIST, refuse } from "../../../sub_core/index";
import type { Fitting, FittingDefinition } from "../../types";

/** Copies of what is in its slots. */
export function stacksIn(fitting: Fitting): ItemStack[] {
  return fitting.inventory().get_list(HOLD_LIST)!;
}

export function putBack(fitting: Fitting, stacks: ItemStack[]): void {
  fitting.inventory().set_list(HOLD_LIST, stacks);
  fitting.save();
}

export function countIn(fitting: Fitting, name?: string): number {
  return stacksIn(fitting).reduce(
    (sum, stack) => sum + (name === undefined || stack.get_name() === name ? stack.get_count() : 0),
    0,
  );
}

/** For `permits`. What is already inside may stay, so that an item of a lost mod blocks nothing. */
export function only(accepts: (name: string) => boolean, refusal: string): FittingDefinition["permits"] {
  return (fitting, names, player) => {
    const fits = names.every((name) => name === "" || accepts(name) || countIn(fitting, name) > 0);
    if (!fits) refuse(player, refusal);
    return fits;
  };
}
