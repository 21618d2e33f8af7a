import { addToStacks, titleOf } from "../../sub_core/index";
import { S } from "../text";
import { isBattery, isPowered } from "../tools/power";
import { type Amount, type Formula, type Makers, type Plan, planCraft, type Stock } from "./planning";
import { amountsOf, type Craft, craftsIn, FABRICATOR, formulaOf, isKnown, makes } from "./registry";
import { stockOf, type Supply, suppliesFor } from "./supplies";

const listeners: ((player: PlayerRef, craft: Craft) => void)[] = [];

export function onCrafted(listener: (player: PlayerRef, craft: Craft) => void): void {
  listeners.push(listener);
}

/** The fabricator's recipes that the crew knows, by product. Only a fabricator makes missing parts. */
export function partMakers(type: string): Makers {
  const crafts = type === FABRICATOR ? craftsIn(type) : [];
  const byProduct: Registry<Formula[]> = {};
  return (name) =>
    (byProduct[name] ??= crafts
      .filter((craft) => makes(craft, name) && isKnown(craft))
      .map((craft) => formulaOf(craft)));
}

function lacking(craft: Craft, stock: Stock): string {
  const short = amountsOf(craft.recipe).filter(({ name, count }) => (stock[name] ?? 0) < count);
  return S(
    "You lack: @1",
    short.map(({ name, count }) => `${titleOf(name)} ×${count - (stock[name] ?? 0)}`).join(", "),
  );
}

function planOrReason(craft: Craft, supplies: readonly Supply[]): Plan | string {
  if (!isKnown(craft)) return S("Scan its fragments to learn this blueprint.");
  const stock = stockOf(supplies);
  return planCraft(formulaOf(craft), stock, partMakers(craft.type)) ?? lacking(craft, stock);
}

/** What a player lacks to make a recipe there, in words. */
export function obstacleToCraft(player: PlayerRef, craft: Craft, station: Position): string | undefined {
  const plan = planOrReason(craft, suppliesFor(player, station));
  return typeof plan === "string" ? plan : undefined;
}

/** Takes from the lists in their order, but the least worn first. Returns the mean wear of the batteries taken. */
function take(lists: readonly ItemStack[][], amounts: readonly Amount[]): number {
  const stacks = lists.flat();
  let batteryWear = 0;
  let batteries = 0;
  for (const { name, count } of amounts) {
    for (let taken = 0; taken < count; taken++) {
      const best = stacks
        .filter((stack) => stack.get_name() === name)
        .reduce((a, b) => (b.get_wear() < a.get_wear() ? b : a));
      if (isBattery(best)) {
        batteryWear += best.get_wear();
        batteries++;
      }
      best.take_item();
    }
  }
  return Math.ceil(batteryWear / Math.max(1, batteries));
}

function deliver(stacks: ItemStack[], items: readonly string[], batteryWear: number): boolean {
  return items.every((item, index) => {
    const stack = ItemStack(item);
    // A tool holds the charge of the battery that went into it.
    if (isPowered(stack)) stack.set_wear(batteryWear);
    // An item that is listed again is meant to come out as a stack of its own.
    return addToStacks(stacks, stack, items.indexOf(item) === index).is_empty();
  });
}

/**
 * Uses up a recipe's ingredients, and gives `products` to the player: all of that, or none of it.
 * Returns the reason if it cannot be done. `made` is told the wear of the batteries that went in.
 */
export function performCraft(
  player: PlayerRef,
  craft: Craft,
  station: Position,
  products: readonly string[],
  made?: (batteryWear: number) => void,
): string | undefined {
  const supplies = suppliesFor(player, station);
  const plan = planOrReason(craft, supplies);
  if (typeof plan === "string") return plan;
  // These are copies, so nothing has changed until they are written back.
  const lists = supplies.map(({ inventory }) => inventory.get_list("main") ?? []);
  const batteryWear = take(lists, plan.taken);
  const spare = plan.spare.map(({ name, count }) => `${name} ${count}`);
  if (!deliver(lists[0]!, products, batteryWear) || !deliver(lists[0]!, spare, 0))
    return S("Your inventory is full.");
  supplies.forEach(({ inventory, changed }, index) => {
    inventory.set_list("main", lists[index]!);
    changed?.();
  });
  made?.(batteryWear);
  for (const listener of listeners) listener(player, craft);
  return undefined;
}
