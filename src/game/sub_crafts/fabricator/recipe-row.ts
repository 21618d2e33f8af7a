import * as ui from "../../../luanti/formspec";
import { INK, theme, titleOf } from "../../sub_core/index";
import { fragmentsFound, registered_blueprints } from "../recipes/blueprints";
import { partMakers } from "../recipes/crafting";
import { type Amount, type Makers, planCraft, type Stock } from "../recipes/planning";
import { amountsOf, type Craft, fieldOf, formulaOf, isKnown, titleOfCraft } from "../recipes/registry";
import { stockOf, suppliesFor } from "../recipes/supplies";
import { S } from "../text";

export const ROW_HEIGHT = 1.46;

/** What a workstation has to work with. A list that only shows recipes has none. */
export interface Workbench {
  readonly stock: Stock;
  readonly makers: Makers;
  /** For the button of a recipe that is only chosen here, and paid for later. */
  readonly verb?: string;
}

/** With no place, it has only what the player carries, and makes no parts. */
export function benchFor(player: PlayerRef, type: string, place: Position | undefined): Workbench {
  return { stock: stockOf(suppliesFor(player, place)), makers: partMakers(place === undefined ? "" : type) };
}

export function pinField(craft: Craft): string {
  return `pin_${fieldOf(craft)}`;
}

export function craftIcon(area: ui.Area, craft: Craft): ui.FormElement {
  return craft.output_icon === undefined
    ? ui.itemImage(area, ItemStack(craft.output[0]).get_name())
    : ui.image(area, craft.output_icon);
}

function ingredient(x: number, { name, count }: Amount, bench: Workbench | undefined): ui.FormElement {
  const have = bench?.stock[name] ?? 0;
  const canBeMade =
    bench !== undefined &&
    planCraft({ inputs: [{ name, count }], outputs: [] }, bench.stock, bench.makers) !== undefined;
  const colour =
    bench === undefined ? INK.white : have >= count ? INK.green : canBeMade ? INK.amber : INK.red;
  const isPart = have < count && canBeMade;
  const description = ItemStack(name).get_description();
  return ui.group([
    ui.itemImage([x, 0.62, 0.62, 0.62], name),
    theme.tinted(
      [x + 0.68, 0.95],
      bench === undefined ? `×${count}` : `${Math.min(have, 99)}/${count}${isPart ? "+" : ""}`,
      colour,
    ),
    ui.tooltip(
      [x, 0.62, 1.4, 0.62],
      isPart ? S("@1\nWhat is missing will be made first.", titleOf(name)) : description,
    ),
  ]);
}

function lockedRow(craft: Craft): ui.FormElement[] {
  const { fragments } = registered_blueprints[craft.blueprint!]!;
  return [
    theme.glyph([0.38, 0.33, 0.7, 0.7], "sub_crafts_glyph_lock.png", INK.dim),
    theme.tinted([1.5, 0.38], titleOfCraft(craft), INK.dim),
    theme.tinted(
      [1.5, 0.95],
      S("Fragments scanned: @1 of @2", fragmentsFound(craft.blueprint!), fragments),
      INK.dim,
    ),
  ];
}

function makeButton(x: number, craft: Craft, bench: Workbench): ui.FormElement {
  const ready = planCraft(formulaOf(craft), bench.stock, bench.makers) !== undefined;
  return ui.group([
    theme.buttonLook(fieldOf(craft), ready ? "chosen" : "disabled"),
    ui.button([x, 0.27, 1.7, 0.82], fieldOf(craft), bench.verb ?? (ready ? S("Make") : S("Lacking"))),
  ]);
}

export function recipeRow(
  craft: Craft,
  width: number,
  pinned: boolean,
  bench: Workbench | undefined,
): ui.FormElement[] {
  const back = theme.inset([0, 0, width, ROW_HEIGHT - 0.1]);
  if (!isKnown(craft)) return [back, ...lockedRow(craft)];
  const { inputs } = formulaOf(craft);
  const made = amountsOf(craft.output)[0]!.count;
  const pitch = Math.min(1.6, (width - 4.4) / inputs.length);
  return [
    back,
    craftIcon([0.2, 0.15, 1.06, 1.06], craft),
    ui.tooltip([0.2, 0.15, 1.06, 1.06], craft.output_tooltip ?? ItemStack(craft.output[0]).get_description()),
    ui.label([1.5, 0.36], made > 1 ? `${titleOfCraft(craft)} ×${made}` : titleOfCraft(craft)),
    ...inputs.map((input, index) => ingredient(1.5 + index * pitch, input, bench)),
    bench === undefined ? ui.nothing : makeButton(width - 2.85, craft, bench),
    theme.buttonLook(pinField(craft), pinned ? "chosen" : "plain"),
    ui.button([width - 1.02, 0.27, 0.82, 0.82], pinField(craft), ""),
    theme.glyph([width - 0.86, 0.43, 0.5, 0.5], "sub_crafts_glyph_pin.png", pinned ? INK.amber : INK.cyan),
    ui.tooltip(pinField(craft), pinned ? S("Unpin") : S("Pin to the screen")),
  ];
}
