import { playAt } from "../../sub_core/index";
import { chargeOf, EMPTY_WEAR } from "../../sub_crafts/index";
import { register_fitting } from "../registry/fittings";
import { S } from "../text";
import type { Fitting } from "../types";
import { only, putBack, stacksIn } from "./kit/contents";
import { itemOf, nodeOf } from "./kit/model";
import { noPower, percent, withPanel } from "./kit/panel";

/** Energy a second, for each bay. */
const RATE = 0.25;

const isIn = (name: string, group: string): boolean => core.get_item_group(name, group) > 0;
const isChargeable = (name: string): boolean => isIn(name, "battery") || isIn(name, "powered");
const capacityOf = (stack: ItemStack): number => (isIn(stack.get_name(), "power_cell") ? 75 : 20);

function hungry(stacks: readonly ItemStack[]): ItemStack[] {
  return stacks.filter((stack) => stack.get_wear() > 0 && isChargeable(stack.get_name()));
}

function charge(charger: Fitting, seconds: number): void {
  const stacks = stacksIn(charger);
  const charging = hungry(stacks);
  if (seconds <= 0 || charging.length === 0) return;
  for (const stack of charging) {
    const gained = Math.round((EMPTY_WEAR * RATE * seconds) / capacityOf(stack));
    stack.set_wear(Math.max(0, stack.get_wear() - gained));
  }
  putBack(charger, stacks);
  if (hungry(stacks).length === 0) playAt("sub_bases_charger", charger.pos, 12);
}

register_fitting("sub_bases:charger", {
  description: S("Charger"),
  recipe: ["sub_core:titanium", "sub_crafts:wiring_kit", "sub_crafts:copper_wire"],
  place: "wall",
  node: nodeOf("charger", [-0.45, -0.38, 0.18, 0.45, 0.36, 0.5]),
  slots: 4,
  permits: only(isChargeable, S("It takes batteries, power cells and powered tools.")),
  demand: (charger) => RATE * hungry(stacksIn(charger)).length,
  work: charge,
  props: (charger) =>
    stacksIn(charger).flatMap((stack, bay) => {
      const at = { x: (bay - 1.5) * 0.19, y: -0.11, z: 0.25 };
      return stack.is_empty() ? [] : [{ at, properties: itemOf(stack.get_name(), 0.17) }];
    }),
  ...withPanel({
    hint: S("Fills batteries, power cells and powered tools from the base's energy."),
    status: (charger) => {
      const stacks = stacksIn(charger).filter((stack) => !stack.is_empty());
      if (stacks.length === 0) return noPower(charger) ?? { text: S("Empty") };
      if (hungry(stacks).length === 0) return { text: S("All charged"), progress: 1 };
      const progress = Math.min(...stacks.map((stack) => chargeOf(stack)));
      return { text: S("Charging: @1%", percent(progress)), progress, ...noPower(charger) };
    },
  }),
});
