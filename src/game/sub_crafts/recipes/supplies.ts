import { Call, must } from "../../sub_core/index";
import type { Stock } from "./planning";
import { amountsOf, type Craft } from "./registry";

const LOCKER_RANGE = 10;

/** The `main` list of an inventory that a workstation may draw on. */
export interface Supply {
  readonly inventory: InvRef;
  /** Called after it has been changed. */
  readonly changed?: (this: void) => void;
}

type SupplyFinder = (this: void, pos: Position, range: number, player: PlayerRef) => Supply[];

const finders: SupplyFinder[] = [];

/** Adds a kind of locker to those that workstations draw on. */
export function registerSupplyFinder(finder: SupplyFinder): void {
  finders.push(finder);
}

/** The player's own inventory first, then the lockers near a workstation, if there is one. */
export function suppliesFor(player: PlayerRef, station?: Position): Supply[] {
  const own: Supply = { inventory: player.get_inventory() };
  return station === undefined
    ? [own]
    : [own, ...finders.flatMap((find) => find(station, LOCKER_RANGE, player))];
}

export function stockOf(supplies: readonly Supply[]): Stock {
  const stock: Stock = {};
  for (const { inventory } of supplies) {
    for (const stack of inventory.get_list("main") ?? []) {
      if (!stack.is_empty()) stock[stack.get_name()] = (stock[stack.get_name()] ?? 0) + stack.get_count();
    }
  }
  return stock;
}

/** Whether the inventory holds the ingredients themselves. Takes a recipe's definition, or its `recipe` list. */
export function can_do_recipe(inventory: InvRef, recipe: Pick<Craft, "recipe"> | readonly string[]): boolean {
  new Call("sub_crafts.can_do_recipe").expect("the recipe", recipe, must.table);
  const stock = stockOf([{ inventory }]);
  return amountsOf("recipe" in recipe ? recipe.recipe : recipe).every(
    ({ name, count }) => (stock[name] ?? 0) >= count,
  );
}
