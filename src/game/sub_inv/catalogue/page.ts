import * as ui from "../../../luanti/formspec";
import { plainText } from "../../../luanti/text";
import { refreshPage, sfinv } from "../../sfinv/index";
import {
  gameMode,
  give,
  INK,
  perPlayer,
  theme,
  titleOf,
  translatedFor,
  typedName,
} from "../../sub_core/index";
import { PANE, pdaPage, tabGlyphs } from "../pda/layout";
import { S } from "../text";

// Creative mode's list of every item.

const PAGE = "sub_inv:catalogue";
const BIN = "sub_inv_bin";
const [COLUMNS, ROWS] = [9, 6];

const readerOf = perPlayer(() => ({ search: "", page: 0 }));

function isOffered(name: string): boolean {
  const { description = "", groups } = core.registered_items[name]!;
  return description !== "" && (groups?.not_in_creative_inventory ?? 0) === 0;
}

/** Tools first, and blocks last. */
function sortKey(name: string): string {
  return `${name in core.registered_tools ? 0 : name in core.registered_nodes ? 2 : 1}${name}`;
}

let offered: string[] = [];

function matches(player: PlayerRef): string[] {
  const words = readerOf(player).search.toLowerCase().split(" ");
  return offered.filter((name) => {
    const text = `${name} ${plainText(translatedFor(player, titleOf(name)))}`.toLowerCase();
    return words.every((word) => text.includes(word));
  });
}

const fieldOf = (name: string): string => `take_${string.gsub(name, ":", "--")[0]}`;

function draw(player: PlayerRef): ui.FormElement[] {
  const reader = readerOf(player);
  const found = matches(player);
  const pages = Math.max(1, Math.ceil(found.length / (COLUMNS * ROWS)));
  reader.page %= pages;
  const foot = PANE.height - 1;
  const items = found.slice(reader.page * COLUMNS * ROWS, (reader.page + 1) * COLUMNS * ROWS);
  return [
    theme.textField([0, 0, PANE.width - 2.3, 0.8], "search", reader.search, false),
    ui.button([PANE.width - 2.2, 0, 2.2, 0.8], "find", S("Search")),
    ...items.map((name, index) => {
      const [column, row] = [index % COLUMNS, Math.floor(index / COLUMNS)];
      const area: ui.Area = [column * (theme.SLOT_PITCH + 0.02), 1 + row * theme.SLOT_PITCH, 1.04, 1.04];
      return ui.itemButton(area, fieldOf(name), name);
    }),
    items.length === 0 ? theme.tinted([0.2, 1.5], S("No item has that name."), INK.dim) : ui.nothing,
    ui.button([0, foot + 0.1, 1.2, 0.8], "back", "<"),
    ui.label([1.6, foot + 0.5], `${reader.page + 1} / ${pages}`),
    ui.button([2.8, foot + 0.1, 1.2, 0.8], "on", ">"),
    theme.tinted([PANE.width - 3.2, foot + 0.5], S("Throw away"), INK.dim),
    theme.slots([{ type: "detached", name: BIN }, "main"], [PANE.width - 1, foot], 1, 1),
    ui.listRing([
      ["current_player", "main"],
      [{ type: "detached", name: BIN }, "main"],
    ]),
  ];
}

function handle(player: PlayerRef, fields: FormFields): void {
  const reader = readerOf(player);
  const taken = offered.find((name) => fields[fieldOf(name)] !== undefined);
  if (taken !== undefined) return void give(player, `${taken} ${ItemStack(taken).get_stack_max()}`);
  if (fields.on !== undefined || fields.back !== undefined) {
    reader.page += fields.on === undefined ? -1 : 1;
  } else if (fields.find !== undefined || fields.key_enter_field === "search") {
    reader.search = typedName(fields.search ?? "") ?? "";
    reader.page = 0;
  } else return;
  refreshPage(player, PAGE);
}

if (gameMode() === "creative") {
  core.register_on_mods_loaded(() => {
    offered = Object.keys(core.registered_items)
      .filter((name) => isOffered(name))
      .sort((a, b) => (sortKey(a) < sortKey(b) ? -1 : 1));
  });
  core.create_detached_inventory(BIN, { on_put: (bin) => bin.set_list("main", []) }).set_size("main", 1);
  tabGlyphs[PAGE] = "sub_inv_tab_items.png";
  sfinv.register_page(PAGE, {
    title: S("Items"),
    get: (player, context) => pdaPage(player, context, true, draw(player)),
    on_player_receive_fields: (player, _context, fields) => handle(player, fields),
  });
}
