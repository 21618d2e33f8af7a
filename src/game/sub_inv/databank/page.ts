import * as ui from "../../../luanti/formspec";
import { sfinv } from "../../sfinv/index";
import { INK, perPlayer, theme } from "../../sub_core/index";
import { FULL_PANE, pdaPage, tabGlyphs } from "../pda/layout";
import { S } from "../text";
import { DATABANK_PAGE, databankOf } from "./entries";
import { type Row, rowsOf } from "./tree";

const TREE_WIDTH = 5.6;
const ROW = 0.68;

const readerOf = perPlayer((): { closed: Registry<boolean>; chosen?: string; scrolled: number } => ({
  closed: {},
  scrolled: 0,
}));

function visibleRows(player: PlayerRef): Row[] {
  return rowsOf(databankOf(player), (id) => readerOf(player).closed[id] === true);
}

function treeRow(player: PlayerRef, row: Row, index: number, chosen: Row | undefined): ui.FormElement {
  const name = `row_${index + 1}`;
  const left = row.depth * 0.4;
  const area: ui.Area = [left, index * ROW, TREE_WIDTH - left, ROW - 0.06];
  if (row.text !== undefined) {
    return ui.group([
      theme.buttonLook(name, row.id === chosen?.id ? "chosen" : "plain"),
      ui.button(area, name, row.title),
    ]);
  }
  return ui.group([
    ui.style([name, `${name}:hovered`], { bgimg: "blank.png" }),
    ui.button(area, name, ""),
    theme.tinted(
      [left + 0.1, (index + 0.45) * ROW],
      `${readerOf(player).closed[row.id] ? "+" : "–"}  ${row.title}`,
      INK.cyan,
    ),
  ]);
}

function article(entry: Row | undefined): ui.FormElement {
  const left = TREE_WIDTH + 0.6;
  const width = FULL_PANE.width - left;
  return ui.group([
    theme.inset([left, 0, width, FULL_PANE.height]),
    theme.heading([left + 0.5, 0.7], entry?.title ?? S("Databank"), INK.amber),
    ui.box([left + 0.5, 1.15, width - 1, 0.03], INK.cyan),
    theme.prose(
      [left + 0.45, 1.45, width - 0.9, FULL_PANE.height - 1.8],
      entry?.text ?? S("What you scan and find is filed here."),
    ),
  ]);
}

tabGlyphs[DATABANK_PAGE] = "sub_inv_tab_databank.png";

sfinv.register_page(DATABANK_PAGE, {
  title: S("Databank"),
  get(player, context) {
    const reader = readerOf(player);
    const rows = visibleRows(player);
    const entries = rowsOf(databankOf(player), () => false).filter((row) => row.text !== undefined);
    const chosen = entries.find((row) => row.id === reader.chosen) ?? entries[0];
    const tree = rows.map((row, index) => treeRow(player, row, index, chosen));
    return pdaPage(player, context, false, [
      theme.scrolling([0, 0, TREE_WIDTH, FULL_PANE.height], "tree", reader.scrolled, rows.length * ROW, tree),
      article(chosen),
    ]);
  },
  on_player_receive_fields(player, _context, fields) {
    const reader = readerOf(player);
    reader.scrolled = theme.scrolledTo(fields.tree);
    const row = visibleRows(player).find((_, index) => fields[`row_${index + 1}`] !== undefined);
    if (row === undefined) return;
    if (row.text === undefined) reader.closed[row.id] = !reader.closed[row.id];
    else reader.chosen = row.id;
    sfinv.set_player_inventory_formspec(player);
  },
});
