import { S } from "../text";
import type { Craft } from "./registry";

/** For recipes that name no category. */
export const UNSORTED = "other";

/** In the order shown. Other mods' categories follow, under their own names. */
const TITLES: [name: string, title: string][] = [
  ["resources", S("Resources")],
  ["sustenance", S("Sustenance")],
  ["personal", S("Personal")],
  ["deployables", S("Deployables")],
  ["upgrades", S("Upgrades")],
  ["vehicles", S("Vehicles")],
  ["modules", S("Vehicle modules")],
  ["hull", S("Hull")],
  ["panels", S("Wall panels")],
  ["power", S("Power")],
  ["interior", S("Interior")],
  ["exterior", S("Exterior")],
  ["basic", S("Materials")],
  ["electronics", S("Electronics")],
  ["water", S("Water")],
  ["cooked", S("Cooked food")],
  ["cured", S("Cured food")],
  ["equipment", S("Equipment")],
  ["tools", S("Tools")],
  [UNSORTED, S("Other")],
];

export interface Branch {
  readonly name: string;
  readonly title: string;
  readonly glyph: string;
  readonly crafts: Craft[];
}

function branchesOf(crafts: readonly Craft[], level: "category" | "subcategory"): Branch[] {
  const byName = new Map<string, Craft[]>();
  for (const craft of crafts) {
    const name = craft[level] ?? UNSORTED;
    if (!byName.has(name)) byName.set(name, []);
    byName.get(name)!.push(craft);
  }
  const branches: Branch[] = [];
  const add = (name: string, title: string, glyph: string): void => {
    branches.push({ name, title, glyph: `sub_crafts_category_${glyph}.png`, crafts: byName.get(name)! });
    byName.delete(name);
  };
  for (const [name, title] of TITLES) if (byName.has(name)) add(name, title, name);
  for (const name of [...byName.keys()]) add(name, name.charAt(0).toUpperCase() + name.slice(1), UNSORTED);
  return branches;
}

/** Where someone is in the tree of recipes. */
export interface Browsing {
  category?: string;
  subcategory?: string;
  scrolled?: number;
  treeScrolled?: number;
}

export interface Tree {
  readonly categories: Branch[];
  readonly category?: Branch;
  /** None if the category is not divided. */
  readonly subcategories: Branch[];
  readonly subcategory?: Branch;
  readonly crafts: Craft[];
}

/** The tree opened where `browsing` says, or else at its first branch. */
export function openTree(crafts: readonly Craft[], browsing: Browsing): Tree {
  const categories = branchesOf(crafts, "category");
  const category = categories.find(({ name }) => name === browsing.category) ?? categories[0];
  const inCategory = category?.crafts ?? [];
  const subcategories = inCategory.some((craft) => craft.subcategory !== undefined)
    ? branchesOf(inCategory, "subcategory")
    : [];
  const subcategory = subcategories.find(({ name }) => name === browsing.subcategory) ?? subcategories[0];
  return { categories, category, subcategories, subcategory, crafts: subcategory?.crafts ?? inCategory };
}
