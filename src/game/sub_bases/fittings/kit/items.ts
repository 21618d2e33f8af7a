import type { Call } from "../../../sub_core/index";

const checks: (() => void)[] = [];

/** Fails the call, once all mods have loaded, if one of these is no item. */
export function expectItems(call: Call, items: readonly string[]): void {
  checks.push(() => {
    const unknown = items.find((item) => !ItemStack(item).is_known());
    if (unknown !== undefined) call.fail(`"${unknown}" is not a registered item`);
  });
}

core.register_on_mods_loaded(() => checks.forEach((check) => check()));
