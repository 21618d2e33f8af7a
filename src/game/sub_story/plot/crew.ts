import { uptime } from "../../sub_core/index";
import { onCrafted } from "../../sub_crafts/index";
import { storage } from "../storage";

let carried: { at: number; counts: Registry<number> } | undefined;

/** How many the players in the game have with them, worn or not. They are counted at most twice a second. */
export function crewCarries(item: string): number {
  if (carried === undefined || uptime() >= carried.at + 0.5) {
    const counts: Registry<number> = {};
    for (const player of core.get_connected_players()) {
      for (const [, stacks] of pairs(player.get_inventory().get_lists()))
        for (const stack of stacks)
          counts[stack.get_name()] = (counts[stack.get_name()] ?? 0) + stack.get_count();
    }
    carried = { at: uptime(), counts };
  }
  return carried.counts[item] ?? 0;
}

/** Whether anyone carries one of these, or has ever made one. */
export function crewHas(...items: string[]): boolean {
  return items.some((item) => crewCarries(item) > 0 || storage.contains(`made ${item}`));
}

onCrafted((_player, craft) => {
  for (const item of craft.output) storage.set_int(`made ${ItemStack(item).get_name()}`, 1);
});
