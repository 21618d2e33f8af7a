import { Call, must, optional } from "../../sub_core/index";
import { MOST_STORAGE, type ModuleEffects } from "../rules/ratings";

export const MODULE_SLOTS = 4;

/** By item name. */
export const registered_modules: Registry<ModuleEffects> = {};

/** Makes a registered item fit the module slots of every vehicle. */
export function register_module(item: string, effects: ModuleEffects): void {
  const call = new Call("sub_vehicles.register_module", item).expect("the item", item, must.name);
  call.expectFields(effects, {
    depth: optional(must.between(1, 100)),
    storage: optional(must.whole(0, MOST_STORAGE)),
    damage: optional(must.between(0, 10)),
    drain: optional(must.between(0, 10)),
    sonar: optional(must.flag),
  });
  if (core.registered_items[item] === undefined) call.fail("no item of that name is registered yet");
  if (ItemStack(item).get_stack_max() !== 1) call.fail("the item must have a stack_max of 1");
  registered_modules[item] = table.copy(effects);
}

export function modulesAmong(items: readonly string[]): ModuleEffects[] {
  return items.flatMap((item) => {
    const effects = registered_modules[ItemStack(item).get_name()];
    return effects === undefined ? [] : [effects];
  });
}
