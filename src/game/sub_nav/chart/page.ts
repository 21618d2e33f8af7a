import * as ui from "../../../luanti/formspec";
import { refreshPage, sfinv } from "../../sfinv/index";
import { everyPlayer, get_biome_at, INK, perPlayer, registered_biomes, theme } from "../../sub_core/index";
import { FULL_PANE, pdaPage, tabGlyphs } from "../../sub_inv/index";
import { S } from "../text";
import { hiddenFrom } from "../waypoints/hiding";
import { iconOf } from "../waypoints/markers";
import { waypointIds, waypoints } from "../waypoints/store";
import { onExplored } from "./explored";
import { colourAtHeight } from "./shading";
import { SHEET_SPANS, sheetAt, sheetTexture } from "./sheets";

const PAGE = "sub_nav:chart";
/** Sheets each way from the middle one. */
const [ACROSS, DOWN] = [3, 2];
const SHEET = FULL_PANE.height / (2 * DOWN + 1);
const WIDTH = SHEET * (2 * ACROSS + 1);
const SIDE = WIDTH + 0.45;
const ZOOMS = [S("Near"), S("Region"), S("Ocean")];
const LEGEND_DEPTHS = [10, 50, 100, 200, 350, 700];

const readerOf = perPlayer(() => ({ zoom: 0, shown: "" }));

let cellsSeen = 0;
onExplored(() => void cellsSeen++);

/** Which part of the ocean is shown. */
interface Window {
  readonly span: number;
  readonly sheetX: number;
  readonly sheetZ: number;
}

function pointOn({ span, sheetX, sheetZ }: Window, pos: Position): ui.Point | undefined {
  const x = (pos.x / span - sheetX + ACROSS + 0.5) * SHEET;
  const y = (sheetZ - pos.z / span + DOWN + 0.5) * SHEET;
  return x > 0.2 && x < WIDTH - 0.2 && y > 0.2 && y < FULL_PANE.height - 0.2 ? [x, y] : undefined;
}

function sheets({ span, sheetX, sheetZ }: Window): ui.FormElement[] {
  const elements: ui.FormElement[] = [];
  for (let row = -DOWN; row <= DOWN; row++) {
    for (let column = -ACROSS; column <= ACROSS; column++) {
      const texture = sheetTexture(span, sheetX + column, sheetZ - row);
      // A hair too large, so that rounding leaves no gaps.
      if (texture !== "")
        elements.push(
          ui.image([(column + ACROSS) * SHEET, (row + DOWN) * SHEET, SHEET + 0.015, SHEET + 0.015], texture),
        );
    }
  }
  return elements;
}

function mark(at: ui.Point | undefined, size: number, texture: string, name: string): ui.FormElement {
  if (at === undefined) return ui.nothing;
  const area: ui.Area = [at[0] - size / 2, at[1] - size / 2, size, size];
  return ui.group([ui.image(area, texture), ui.tooltip(area, name)]);
}

function diverMark(window: Window, diver: PlayerRef, isSelf: boolean): ui.FormElement {
  const at = pointOn(window, diver.get_pos());
  if (at === undefined) return ui.nothing;
  const colour = isSelf ? INK.amber : INK.white;
  const dot = `sub_core_dial.png^[colorize:${colour}:255`;
  const yaw = diver.get_look_horizontal();
  const name = diver.get_player_name();
  return ui.group([
    mark(at, 0.36, "sub_core_dial.png", name),
    mark([at[0] - 0.27 * Math.sin(yaw), at[1] - 0.27 * Math.cos(yaw)], 0.13, dot, name),
    mark(at, 0.24, dot, name),
    isSelf ? ui.nothing : ui.label([Math.min(at[0] + 0.3, WIDTH - 2), at[1]], name),
  ]);
}

function sidebar(player: PlayerRef, span: number): ui.FormElement[] {
  const pos = vector.round(player.get_pos());
  const width = FULL_PANE.width - SIDE;
  return [
    theme.heading([SIDE, 0.3], registered_biomes[get_biome_at(pos)]!.name),
    theme.tinted([SIDE, 0.85], S("@1 east, @2 north", pos.x, pos.z), INK.dim),
    ...ZOOMS.flatMap((title, zoom) => [
      theme.buttonLook(`zoom_${zoom}`, zoom === readerOf(player).zoom ? "chosen" : "plain"),
      ui.button([SIDE, 1.45 + zoom * 0.88, width, 0.78], `zoom_${zoom}`, title),
    ]),
    ...LEGEND_DEPTHS.flatMap((depth, index) => {
      const [red, green, blue] = colourAtHeight(-depth);
      const y = 4.55 + index * 0.5;
      return [
        ui.image([SIDE, y, 0.7, 0.5], `[fill:1x1:${core.rgba(red | 0, green | 0, blue | 0)}`),
        ui.label([SIDE + 0.9, y + 0.25], S("@1 m deep", depth)),
      ];
    }),
    ui.image([SIDE, 8.1, SHEET, 0.05], `[fill:1x1:${INK.white}`),
    theme.tinted([SIDE, 8.5], S("@1 m. North is up.", span), INK.dim),
  ];
}

tabGlyphs[PAGE] = "sub_inv_tab_map.png";

sfinv.register_page(PAGE, {
  title: S("Map"),
  get(player, context) {
    const { zoom } = readerOf(player);
    const span = SHEET_SPANS[zoom]!;
    const centre = zoom === SHEET_SPANS.length - 1 ? vector.zero() : player.get_pos();
    const window = { span, sheetX: sheetAt(centre.x, span), sheetZ: sheetAt(centre.z, span) };
    const shown = waypointIds()
      .filter((id) => !hiddenFrom(player)[id])
      .map((id) => waypoints[id]!);
    return pdaPage(player, context, false, [
      theme.inset([-0.08, -0.08, WIDTH + 0.16, FULL_PANE.height + 0.16]),
      ...sheets(window),
      ...shown.map(([pos, fields]) => mark(pointOn(window, pos), 0.5, iconOf(fields), fields.name ?? "")),
      ...core.get_connected_players().map((diver) => diverMark(window, diver, diver === player)),
      ...sidebar(player, span),
    ]);
  },
  on_player_receive_fields(player, _context, fields) {
    // The engine does not say when the PDA opens. Left on this page, it would have to be sent over and over.
    if (fields.quit !== undefined) return sfinv.set_page(player, sfinv.get_homepage_name(player));
    const zoom = ZOOMS.findIndex((_, index) => fields[`zoom_${index}`] !== undefined);
    if (zoom < 0) return;
    readerOf(player).zoom = zoom;
    refreshPage(player, PAGE);
  },
});

everyPlayer(2, (player) => {
  if (sfinv.get_page(player) !== PAGE) return;
  const reader = readerOf(player);
  const grain = SHEET_SPANS[reader.zoom]! / 24;
  const crew = core
    .get_connected_players()
    .map((diver) => core.pos_to_string(vector.round(vector.divide(diver.get_pos(), grain))))
    .join("");
  const shown = `${crew} ${cellsSeen}`;
  if (shown !== reader.shown) refreshPage(player, PAGE);
  reader.shown = shown;
});
