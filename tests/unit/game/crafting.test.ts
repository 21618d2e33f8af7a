import fc from "fast-check";
import { expect, test } from "vitest";
import { planCraft, totals } from "../../../src/game/sub_crafts/recipes/planning";
import { addEntry, rowsOf } from "../../../src/game/sub_inv/databank/tree";

const runs = { seed: 1, numRuns: 400 };
const amounts = (stock) => Object.entries(stock).map(([name, count]) => ({ name, count }));
const formula = (outputs, inputs) => ({ outputs: amounts(outputs), inputs: amounts(inputs) });
const makersOf = (formulas) => (name) =>
  formulas.filter(({ outputs }) => outputs.some((output) => output.name === name));

const BOOK = [
  formula({ titanium: 4 }, { salvage: 1 }),
  formula({ wire: 1 }, { copper: 2 }),
  formula({ battery: 1 }, { acid: 2, copper: 1 }),
  formula({ tool: 1 }, { battery: 1, wire: 1, titanium: 2 }),
];
/** What each item is worth in raw materials, as powers that keep them apart. */
const WORTH = {
  titanium: 1,
  salvage: 4,
  copper: 1e3,
  wire: 2e3,
  acid: 1e6,
  battery: 2e6 + 1e3,
  tool: 2e6 + 3e3 + 2,
};
const worth = (list) => list.reduce((sum, { name, count }) => sum + WORTH[name] * count, 0);

test("missing parts are made, and what is over is returned", () => {
  expect(planCraft(BOOK[3], { salvage: 2, copper: 3, acid: 2 }, makersOf(BOOK))).toEqual({
    taken: amounts({ acid: 2, copper: 3, salvage: 1 }),
    spare: amounts({ titanium: 2 }),
  });
});

test("a plan exists exactly when the stock suffices, takes only what is there, and conserves materials", () => {
  const some = fc.integer({ min: 0, max: 4 });
  const stocks = fc.record({
    salvage: some,
    titanium: some,
    copper: some,
    wire: some,
    acid: some,
    battery: some,
  });
  fc.assert(
    fc.property(stocks, (stock) => {
      const plan = planCraft(BOOK[3], stock, makersOf(BOOK));
      const copperNeeded = (stock.wire ? 0 : 2) + (stock.battery ? 0 : 1);
      const enough =
        stock.copper >= copperNeeded &&
        (stock.battery > 0 || stock.acid >= 2) &&
        stock.titanium + 4 * stock.salvage >= 2;
      expect(plan !== undefined).toBe(enough);
      if (!plan) return;
      expect(plan.taken.filter(({ name, count }) => count > stock[name])).toEqual([]);
      expect(worth(plan.taken)).toBe(WORTH.tool + worth(plan.spare));
    }),
    runs,
  );
});

test("recipes that go round in circles end, and make nothing from nothing", () => {
  const list = fc
    .array(fc.record({ name: fc.constantFrom("a", "b", "c", "d"), count: fc.integer({ min: 1, max: 3 }) }), {
      minLength: 1,
      maxLength: 3,
    })
    .map(totals);
  fc.assert(
    fc.property(
      fc.array(fc.record({ inputs: list, outputs: list }), { minLength: 1, maxLength: 12 }),
      (book) => {
        expect(planCraft(book[0], {}, makersOf(book))).toBeUndefined();
      },
    ),
    runs,
  );
});

test("the databank keeps every entry, even where entries and categories share names", () => {
  const word = fc.constantFrom("a", "b", "c");
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.array(word, { maxLength: 2 }), word)), (entries) => {
      const root = {};
      const firstTexts = new Map();
      entries.forEach(([path, name], index) => {
        const key = [...path, name].join("/");
        expect(addEntry(root, path, name, `text ${index}`)).toBe(!firstTexts.has(key));
        if (!firstTexts.has(key)) firstTexts.set(key, `text ${index}`);
      });
      const texts = rowsOf(root, () => false).flatMap(({ text }) => text ?? []);
      expect(texts.sort()).toEqual([...firstTexts.values()].sort());
    }),
    runs,
  );
});
