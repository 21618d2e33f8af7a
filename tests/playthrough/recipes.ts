import { parseItemStack } from "../../src/diver/index";
import { type Amount, type Formula, planCraft, type Stock } from "../../src/game/sub_crafts/recipes/planning";
import type { Craft } from "./guide";
import { SOURCES } from "./sources";

const PLENTY = 10_000;

function amountsOf(items: string[]): Amount[] {
  return items.map((item) => parseItemStack(item));
}

export function formulaOf({ recipe, output }: Craft): Formula {
  return { inputs: amountsOf(recipe), outputs: amountsOf(output) };
}

/** The game's registered recipes, and what they come to in things that are gathered. */
export class Cookbook {
  constructor(private readonly crafts: Craft[]) {}

  recipeFor(product: string): Craft {
    const [craft] = this.making(product);
    if (!craft) throw new Error(`No recipe makes ${product}, and no source of it is known.`);
    return craft;
  }

  /** What must be gathered, beyond `held`, to make these one after the other. */
  shortfall(products: string[], held: Stock): Amount[] {
    const raw = Object.keys(SOURCES);
    const stock: Stock = { ...held, ...Object.fromEntries(raw.map((name) => [name, PLENTY])) };
    const makers = (name: string): Formula[] =>
      this.making(name)
        .filter(({ type }) => type === "fabricator")
        .map(formulaOf);
    for (const product of products) {
      const formula = formulaOf(this.recipeFor(product));
      const plan = planCraft(formula, stock, makers);
      if (!plan) throw new Error(`${product} needs something that has no known source.`);
      for (const { name, count } of plan.taken) stock[name] = stock[name]! - count;
      for (const { name, count } of [...plan.spare, ...formula.outputs])
        stock[name] = (stock[name] ?? 0) + count;
    }
    return raw
      .map((name) => ({ name, count: PLENTY - stock[name]! - this.worth(name, held) }))
      .filter(({ count }) => count > 0);
  }

  /** With what scrap, such as salvage, would melt down to. */
  private worth(item: string, held: Stock): number {
    return this.making(item)
      .map(formulaOf)
      .reduce(
        (total, { inputs, outputs }) =>
          total +
          outputs[0]!.count *
            Math.min(...inputs.map(({ name, count }) => Math.floor((held[name] ?? 0) / count))),
        held[item] ?? 0,
      );
  }

  private making(product: string): Craft[] {
    return this.crafts.filter(({ output }) => amountsOf(output)[0]!.name === product);
  }
}
