import * as ui from "../../../luanti/formspec";
import { theme } from "../../sub_core/index";
import { type Branch, type Browsing, openTree } from "../recipes/categories";
import { type Craft, fieldOf } from "../recipes/registry";
import { pinnedBy, togglePin } from "./pin";
import { pinField, recipeRow, ROW_HEIGHT, type Workbench } from "./recipe-row";

const TREE_WIDTH = 4.2;
const BRANCH_HEIGHT = 0.92;

/** The tree of categories, and beside it the recipes of the open one. */
export function recipeBrowser(
  player: PlayerRef,
  [width, height]: ui.Point,
  crafts: readonly Craft[],
  browsing: Browsing,
  bench?: Workbench,
): ui.FormElement {
  const tree = openTree(crafts, browsing);
  const branches: ui.FormElement[] = [];
  const addBranch = (
    level: string,
    indent: number,
    { name, title, glyph }: Branch,
    chosen: boolean,
  ): void => {
    const area: ui.Area = [indent, branches.length * BRANCH_HEIGHT, TREE_WIDTH - indent, BRANCH_HEIGHT - 0.1];
    branches.push(theme.glyphButton(area, `${level}_${name}`, title, glyph, chosen));
  };
  for (const category of tree.categories) {
    addBranch("category", 0, category, category === tree.category);
    if (category !== tree.category) continue;
    for (const subcategory of tree.subcategories)
      addBranch("subcategory", 0.55, subcategory, subcategory === tree.subcategory);
  }
  const left = TREE_WIDTH + 0.45;
  const rowWidth = width - left - 0.3;
  const pinned = pinnedBy(player);
  const rows = tree.crafts.map((craft, index) =>
    ui.container([0, index * ROW_HEIGHT], recipeRow(craft, rowWidth, craft === pinned, bench)),
  );
  return ui.group([
    theme.scrolling(
      [0, 0, TREE_WIDTH, height],
      "tree",
      browsing.treeScrolled ?? 0,
      branches.length * BRANCH_HEIGHT - 0.1,
      branches,
    ),
    theme.scrolling(
      [left, 0, rowWidth, height],
      "recipes",
      browsing.scrolled ?? 0,
      rows.length * ROW_HEIGHT - 0.1,
      rows,
    ),
  ]);
}

/** Acts on a click in the browser. Says whether it must be drawn again, or gives the recipe that is to be made. */
export function browse(
  player: PlayerRef,
  crafts: readonly Craft[],
  browsing: Browsing,
  fields: FormFields,
): Craft | boolean {
  const tree = openTree(crafts, browsing);
  const category = tree.categories.find(({ name }) => fields[`category_${name}`] !== undefined);
  const subcategory = tree.subcategories.find(({ name }) => fields[`subcategory_${name}`] !== undefined);
  browsing.treeScrolled = theme.scrolledTo(fields.tree);
  if (category !== undefined || subcategory !== undefined) {
    browsing.category = (category ?? tree.category)!.name;
    browsing.subcategory = subcategory?.name;
    browsing.scrolled = 0;
    return true;
  }
  browsing.scrolled = theme.scrolledTo(fields.recipes);
  const pinned = crafts.find((craft) => fields[pinField(craft)] !== undefined);
  if (pinned !== undefined) togglePin(player, pinned);
  return crafts.find((craft) => fields[fieldOf(craft)] !== undefined) ?? pinned !== undefined;
}
