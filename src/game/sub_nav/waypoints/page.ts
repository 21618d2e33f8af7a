import * as ui from "../../../luanti/formspec";
import { sfinv } from "../../sfinv/index";
import { INK, LONGEST_NAME, perPlayer, theme } from "../../sub_core/index";
import { FULL_PANE, pdaPage, tabGlyphs } from "../../sub_inv/index";
import { S } from "../text";
import { hiddenFrom, toggleHidden } from "./hiding";
import { colourOf, iconOf } from "./markers";
import { editableName, rename } from "./naming";
import { changeWaypoint, waypointIds, waypoints, WAYPOINTS_PAGE } from "./store";

const ROW = 1.2;
const WIDTH = FULL_PANE.width - 0.1;

const COLOURS: [colour: string, title: string][] = [
  [INK.cyan, S("Cyan")],
  [INK.amber, S("Amber")],
  [INK.green, S("Green")],
  [INK.red, S("Red")],
  ["#d99bff", S("Violet")],
  [INK.white, S("White")],
];

const editorOf = perPlayer((): { renaming?: number; scrolled: number } => ({ scrolled: 0 }));

function nameCell(player: PlayerRef, id: number): ui.FormElement[] {
  const hidden = hiddenFrom(player)[id] === true;
  if (editorOf(player).renaming !== id) {
    return [
      theme.tinted([1.3, 0.55], waypoints[id]![1].name ?? "", hidden ? INK.dim : INK.white),
      ui.button([6.9, 0.16, 2, 0.78], `rename_${id}`, S("Rename")),
    ];
  }
  return [
    ui.setFocus("name", true),
    theme.textField([1.2, 0.16, 5.5, 0.78], "name", editableName(player, id), false),
    ui.tooltip("name", S("A name needs 1 to @1 characters.", LONGEST_NAME)),
    theme.buttonLook("save", "chosen"),
    ui.button([6.9, 0.16, 2, 0.78], "save", S("Save")),
  ];
}

function row(player: PlayerRef, id: number): ui.FormElement[] {
  const [, fields] = waypoints[id]!;
  const hidden = hiddenFrom(player)[id] === true;
  const swatches = COLOURS.flatMap(([colour, title], index) => {
    const name = `colour_${id}_${index + 1}`;
    const x = 9.25 + index * 0.84;
    return [
      theme.buttonLook(name, colourOf(fields).toLowerCase() === colour ? "chosen" : "plain"),
      ui.button([x, 0.16, 0.78, 0.78], name, ""),
      ui.image([x + 0.22, 0.38, 0.34, 0.34], `[fill:1x1:${colour}`),
      ui.tooltip(name, title),
    ];
  });
  return [
    theme.inset([0, 0, WIDTH, ROW - 0.1]),
    ui.image([0.25, 0.17, 0.76, 0.76], iconOf(fields)),
    ...nameCell(player, id),
    ...swatches,
    theme.glyphButton(
      [14.6, 0.16, 2.3, 0.78],
      `show_${id}`,
      hidden ? S("Hidden") : S("Shown"),
      hidden ? "sub_nav_glyph_hidden.png" : "sub_nav_glyph_shown.png",
      false,
    ),
  ];
}

/** Returns whether the page has changed. */
function act(player: PlayerRef, fields: FormFields): boolean {
  const editor = editorOf(player);
  // Names and colours are everyone's, so a visitor may not change them.
  const [mayEdit] = core.check_player_privs(player, "interact");
  if (
    editor.renaming !== undefined &&
    fields.name !== undefined &&
    (fields.save !== undefined || fields.key_enter_field === "name")
  ) {
    if (rename(player, editor.renaming, fields.name)) editor.renaming = undefined;
    return true;
  }
  for (const id of waypointIds()) {
    const colour = COLOURS.find((_, index) => fields[`colour_${id}_${index + 1}`] !== undefined);
    if (fields[`show_${id}`] !== undefined) toggleHidden(player, id);
    else if (mayEdit && fields[`rename_${id}`] !== undefined) editor.renaming = id;
    else if (mayEdit && colour !== undefined) changeWaypoint(id, { color: colour[0] });
    else continue;
    return true;
  }
  return false;
}

tabGlyphs[WAYPOINTS_PAGE] = "sub_inv_tab_waypoints.png";

sfinv.register_page(WAYPOINTS_PAGE, {
  title: S("Waypoints"),
  get(player, context) {
    const rows = waypointIds().map((id, index) => ui.container([0, index * ROW], row(player, id)));
    return pdaPage(player, context, false, [
      theme.scrolling(
        [0, 0, WIDTH, FULL_PANE.height],
        "list",
        editorOf(player).scrolled,
        rows.length * ROW,
        rows,
      ),
    ]);
  },
  on_leave(player) {
    editorOf(player).renaming = undefined;
  },
  on_player_receive_fields(player, _context, fields) {
    editorOf(player).scrolled = theme.scrolledTo(fields.list);
    if (act(player, fields)) sfinv.set_player_inventory_formspec(player);
  },
});
