import * as ui from "../../../luanti/formspec";
import { type Context, sfinv, tabField } from "../../sfinv/index";
import { onRefit, theme, withFittedText } from "../../sub_core/index";

const MARGIN = 0.55;
const TOP = 1.55;
/** Where a page begins beside the inventory. */
const BESIDE_INVENTORY = 7.6;
const WIDTH = 18.3;
const HEIGHT = 10.9;
const TAB_WIDTH = 3.4;

/** The room that a page has beside the inventory, and without it. */
export const PANE = { width: WIDTH - BESIDE_INVENTORY - MARGIN, height: HEIGHT - TOP - 0.5 };
export const FULL_PANE = { width: WIDTH - 2 * MARGIN, height: PANE.height };

/** The engine's older coordinates, which sfinv pages use: their size, and the margin added to them. */
const OLD = { x: 5 / 4, y: 15 / 13, margin: 3 / 8 };

/** A page's symbol, for its tab. */
export const tabGlyphs: Registry<string> = {};

function tabs(context: Context, titles: string[], current: number): string {
  const width = Math.min(TAB_WIDTH, (FULL_PANE.width + 0.12) / titles.length);
  return ui.group(
    titles.map((title, index) => {
      const area: ui.Area = [MARGIN + index * width, 0.4, width - 0.12, 0.85];
      const name = tabField(index + 1);
      const chosen = index + 1 === current;
      const glyph = width > 2.4 ? tabGlyphs[context.nav?.[index] ?? ""] : undefined;
      return glyph === undefined
        ? ui.group([theme.buttonLook(name, chosen ? "chosen" : "plain"), ui.button(area, name, title)])
        : theme.glyphButton(area, name, title, glyph, chosen);
    }),
  );
}

function frame(
  player: PlayerRef,
  context: Context,
  showInventory: boolean,
  size: ui.Point,
  page: ui.FormElement,
): string {
  const form = ui.form(
    { size: [Math.max(WIDTH, size[0]), Math.max(HEIGHT, size[1])], padding: [0.02, 0.03] },
    [
      ui.raw(sfinv.get_nav_fs(player, context, context.nav_titles ?? [], context.nav_idx ?? 1)),
      showInventory ? theme.playerSlots([MARGIN, TOP]) : ui.nothing,
      page,
    ],
  );
  return withFittedText(player, form);
}

/** One of our own pages: its elements are measured from the corner of its pane. */
export function pdaPage(
  player: PlayerRef,
  context: Context,
  showInventory: boolean,
  elements: readonly ui.FormElement[],
): string {
  return frame(
    player,
    context,
    showInventory,
    [0, 0],
    ui.container([showInventory ? BESIDE_INVENTORY : MARGIN, TOP], elements),
  );
}

/** The least x of the elements in a formspec. */
function leftEdge(content: string): number {
  let least = math.huge;
  for (const pattern of ["%a%[(%-?[%d.]+),%-?[%d.]+;", "list%[[^;]*;[^;]*;(%-?[%d.]+),"]) {
    for (const [x] of string.gmatch(content, pattern)) least = Math.min(least, tonumber(x) ?? least);
  }
  return least === math.huge ? 0 : least;
}

/** Lays out another mod's page, whichever coordinates it is written in, and grows to fit it. */
export function make_formspec(
  player: PlayerRef,
  context: Context,
  content: string,
  showInventory: boolean = false,
  size: string = "",
): string {
  const [version] = string.match(size, "formspec_version%[(%d+)");
  const isReal = (tonumber(version) ?? 1) > 1 || size.includes("real_coordinates[true]");
  const unit = isReal ? { x: 1, y: 1, margin: 0 } : OLD;
  // A page may have left room for the inventory itself.
  const edge = showInventory ? leftEdge(content) : 0;
  const left = (showInventory ? BESIDE_INVENTORY : MARGIN) - (edge * unit.x > 6 ? edge * unit.x : 0);
  const [width, height] = string.match(size, "size%[%s*([%d.]+)%s*,%s*([%d.]+)");
  const right = left + (tonumber(width) ?? 8) * unit.x + MARGIN;
  const bottom = TOP + (tonumber(height) ?? (showInventory ? 0 : 8.6)) * unit.y;
  const origin: ui.Point = [(left - unit.margin) / unit.x, (TOP - unit.margin) / unit.y];
  const page = ui.group([
    ui.styleType("list", { spacing: [0.25, 0.15] }),
    ui.realCoordinates(isReal),
    ui.container(origin, [ui.raw(content)]),
  ]);
  return frame(player, context, showInventory, [right, bottom], page);
}

sfinv.make_formspec = make_formspec;
sfinv.get_nav_fs = (_player, context, titles, current) => tabs(context, titles, current);

onRefit((player) => sfinv.set_player_inventory_formspec(player));
