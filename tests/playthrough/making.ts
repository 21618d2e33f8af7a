import type { Diver } from "../../src/diver/index";
import { gatherFor } from "./gathering";
import { formulaOf } from "./recipes";
import { aim, goHome } from "./travel";
import { offset, owns, type Voyage } from "./voyage";

const FABRICATOR = { x: -2, y: 3, z: 1 };
export const WORKSTATION = "sub_crafts:workstation";

/** Finds a recipe in the form that is open, and clicks its button. */
export async function choose({ diver, book }: Voyage, product: string): Promise<void> {
  const { category, subcategory } = book.recipeFor(product);
  if (category) await diver.click(`category_${category}`);
  if (subcategory) await diver.click(`subcategory_${subcategory}`);
  await diver.click(product.replace(":", "--"));
}

export function noteMade({ memory }: Voyage, product: string): void {
  memory.tally.made++;
  const index = memory.toMake.indexOf(product);
  if (index >= 0) memory.toMake.splice(index, 1);
}

async function fabricate(voyage: Voyage, product: string): Promise<void> {
  const { diver } = voyage;
  const before = diver.count(product);
  await goHome(voyage);
  await aim(voyage, offset(FABRICATOR, 1, 0, 0), FABRICATOR);
  await diver.rightClick(FABRICATOR);
  await diver.untilForm(WORKSTATION);
  await choose(voyage, product);
  await diver.until(() => diver.count(product) > before, `a new ${product}`);
  await diver.closeForm();
}

/** Has the very ingredients in hand, for a station that makes no parts. */
export async function prepare(voyage: Voyage, ...products: string[]): Promise<void> {
  const { diver, book, memory } = voyage;
  await gatherFor(voyage, products);
  const inputs = products.flatMap((product) => formulaOf(book.recipeFor(product)).inputs);
  const isShort = ({ name }: { name: string }): boolean =>
    diver.count(name) < inputs.reduce((total, input) => total + (input.name === name ? input.count : 0), 0);
  for (let part = inputs.find(isShort); part; part = inputs.find(isShort)) {
    await fabricate(voyage, part.name);
    memory.tally.made++;
  }
}

function listWearing(diver: Diver, item: string): string | undefined {
  return Object.keys(diver.inventory).find((list) => list !== "main" && diver.count(item, list) > 0);
}

/** At the lifepod's fabricator, out of what it gathers and what it wears. */
export async function make(voyage: Voyage, product: string, count = 1): Promise<void> {
  const { diver, book } = voyage;
  if (listWearing(diver, product)) return;
  await gatherFor(voyage, Array<string>(Math.max(0, count - diver.count(product))).fill(product));
  while (diver.count(product) < count) {
    await goHome(voyage);
    for (const { name } of formulaOf(book.recipeFor(product)).inputs) {
      const list = listWearing(diver, name);
      if (list) await diver.moveItem({ list, slot: 0 }, { list: "main" });
    }
    await fabricate(voyage, product);
    noteMade(voyage, product);
  }
}

export async function makeAndWear(voyage: Voyage, gear: string): Promise<void> {
  const { diver } = voyage;
  if (!owns(diver, gear)) await make(voyage, gear);
  if (listWearing(diver, gear)) return;
  await diver.wield(gear);
  await diver.secondaryUse();
  await diver.until(() => listWearing(diver, gear), `${gear} to be worn`);
}
