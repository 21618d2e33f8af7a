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
  const nameOf = (craft: Craft): string => craft[level] ?? UNSORTED;
  const names = new Set([...TITLES.map(([name]) => name), ...crafts.map((craft) => nameOf(craft))]);
  return [...names]
    .map((name) => {
      const title = TITLES.find(([known]) => known === name)?.[1];
      return {
        name,
        title: title ?? name.charAt(0).toUpperCase() + name.slice(1),
        glyph: `sub_crafts_category_${title === undefined ? UNSORTED : name}.png`,
        crafts: crafts.filter((craft) => nameOf(craft) === name),
      };
    })
    .filter((branch) => branch.crafts.length > 0);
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
