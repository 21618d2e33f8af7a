import { gameMode, notify, onRightClick, perPlayer, playFor, refuse } from "../../sub_core/index";
import { S } from "../text";

// A battery's charge is its wear, and so is that of the battery inside a tool. Neither ever breaks.

export const BATTERY = "sub_crafts:battery";
export const EMPTY_WEAR = 65535;

export function isBattery(stack: ItemStack): boolean {
  return core.get_item_group(stack.get_name(), "battery") > 0;
}

export function isPowered(stack: ItemStack): boolean {
  return core.get_item_group(stack.get_name(), "powered") > 0;
}

/** From 0 to 1. */
export function chargeOf(stack: ItemStack): number {
  return 1 - stack.get_wear() / EMPTY_WEAR;
}

/** Each change of wear sends the whole inventory and saves it, so a trickle is paid for ahead, this much at a time. */
const LEAST_DRAW = 1 / 300;

/** By the tool's name. */
const prepaidOf = perPlayer((): Registry<number> => ({}));

/** Takes a share of a full battery from the tool in hand. False, with a word to the player, if it is empty. */
export function drawPower(player: PlayerRef, share: number): boolean {
  if (gameMode() === "creative") return true;
  const tool = player.get_wielded_item();
  const [prepaid, name] = [prepaidOf(player), tool.get_name()];
  const owed = share - (prepaid[name] ?? 0);
  if (owed <= 0) {
    prepaid[name] = -owed;
    return true;
  }
  if (chargeOf(tool) <= 0) {
    refuse(player, S("The battery is empty. Right click: put in another."));
    return false;
  }
  const wear = Math.min(EMPTY_WEAR - tool.get_wear(), Math.ceil(Math.max(LEAST_DRAW, owed) * EMPTY_WEAR));
  prepaid[name] = Math.max(0, wear / EMPTY_WEAR - owed);
  tool.set_wear(tool.get_wear() + wear);
  player.set_wielded_item(tool);
  return true;
}

function swapBattery(tool: ItemStack, player: PlayerRef): ItemStack {
  const inventory = player.get_inventory();
  const stacks = inventory.get_list("main")!;
  let best: ItemStack | undefined;
  for (const stack of stacks) {
    if (stack.get_name() === BATTERY && stack.get_wear() < (best ?? tool).get_wear()) best = stack;
  }
  if (best === undefined) {
    notify(player, S("Battery at @1%. You carry none that is fuller.", Math.round(chargeOf(tool) * 100)));
    return tool;
  }
  const wear = best.get_wear();
  best.set_wear(tool.get_wear());
  inventory.set_stack("main", stacks.indexOf(best) + 1, best);
  tool.set_wear(wear);
  notify(player, S("Battery swapped: @1%", Math.round(chargeOf(tool) * 100)), "good");
  playFor("sub_crafts_battery_swap", player);
  return tool;
}

export const CHARGE_BAR: ItemDefinition = {
  wear_color: { blend: "linear", color_stops: { 0: "#ff6257", 0.3: "#ffb547", 1: "#5fe3f5" } },
};

/** For a tool that runs on a battery, which a right click swaps for the fullest one carried. */
export const POWERED: ItemDefinition = {
  ...CHARGE_BAR,
  groups: { powered: 1 },
  ...onRightClick(swapBattery),
};
