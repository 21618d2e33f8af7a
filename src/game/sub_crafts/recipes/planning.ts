/** Item name → how many. */
export type Stock = Record<string, number | undefined>;

export interface Amount {
  readonly name: string;
  readonly count: number;
}

export interface Formula {
  readonly inputs: readonly Amount[];
  readonly outputs: readonly Amount[];
}

export interface Plan {
  /** What to take from the stock. */
  readonly taken: Amount[];
  /** Parts that were made on the way and not used up. */
  readonly spare: Amount[];
}

/** The recipes that make an item. */
export type Makers = (this: void, name: string) => readonly Formula[];

/** Parts of parts are followed this deep, and no plan tries more recipes than this. */
const DEEPEST = 5;
const MOST_TRIES = 400;

interface Search {
  readonly makers: Makers;
  tries: number;
}

/** Leaves `stock` as it is after making the formula's inputs and using them up, or returns nothing. */
function afterUsing(
  search: Search,
  formula: Formula,
  stock: Stock,
  making: readonly string[],
): Stock | undefined {
  let left: Stock = { ...stock };
  // What is at hand is set aside first, so that no part is made out of another ingredient.
  const short = formula.inputs.map(({ name, count }) => {
    const atHand = Math.min(count, left[name] ?? 0);
    left[name] = (left[name] ?? 0) - atHand;
    return { name, count: count - atHand };
  });
  for (const { name, count } of short) {
    while ((left[name] ?? 0) < count) {
      const more = afterMaking(search, name, left, making);
      if (more === undefined) return undefined;
      left = more;
    }
    left[name] = left[name]! - count;
  }
  return left;
}

function afterMaking(
  search: Search,
  name: string,
  stock: Stock,
  making: readonly string[],
): Stock | undefined {
  if (making.length >= DEEPEST || making.includes(name)) return undefined;
  for (const formula of search.makers(name)) {
    search.tries++;
    if (search.tries > MOST_TRIES) return undefined;
    const left = afterUsing(search, formula, stock, [...making, name]);
    if (left === undefined) continue;
    for (const output of formula.outputs) left[output.name] = (left[output.name] ?? 0) + output.count;
    if (left[name]! > (stock[name] ?? 0)) return left;
  }
  return undefined;
}

/** How to supply a formula from a stock, making the parts that are missing. Nothing if it cannot be done. */
export function planCraft(formula: Formula, stock: Stock, makers: Makers): Plan | undefined {
  const products = formula.outputs.map(({ name }) => name);
  const left = afterUsing({ makers, tries: 0 }, formula, stock, products);
  if (left === undefined) return undefined;
  const changes = Object.keys(left)
    .sort()
    .map((name) => ({ name, count: left[name]! - (stock[name] ?? 0) }));
  return {
    taken: changes.filter(({ count }) => count < 0).map(({ name, count }) => ({ name, count: -count })),
    spare: changes.filter(({ count }) => count > 0),
  };
}

/** Adds up the entries that name the same item, keeping their order. */
export function totals(amounts: readonly Amount[]): Amount[] {
  const merged: Amount[] = [];
  for (const { name, count } of amounts) {
    const index = merged.findIndex((amount) => amount.name === name);
    if (index < 0) merged.push({ name, count });
    else merged[index] = { name, count: merged[index]!.count + count };
  }
  return merged;
}
