import * as ui from "../../../luanti/formspec";
import { onRefit } from "../hud/screen";
import { INK } from "../hud/style";
import { withFittedText } from "./text-size";

const CORNER = 12;
const BAR = 0.22;
const BUTTONS = ["button", "image_button", "item_image_button"] as const;

/** From the start of one inventory slot to the next. */
export const SLOT_PITCH = 1.12;
export const INVENTORY_COLUMNS = 6;
export const INVENTORY_ROWS = 8;

const PREPEND = ui.group([
  // The client reads a prepend as version 1 unless it is told.
  ui.raw("formspec_version[7]"),
  ui.backgroundColor({ screen: "#02101c90" }),
  ui.background([0, 0, 0, 0], "sub_core_panel.png", { fillForm: true, middle: [CORNER] }),
  ui.listColors({
    slot: "#0c2c46c0",
    hover: "#1f6484e0",
    border: "#2b6f8c",
    tooltip: { background: "#071a2bf4", text: INK.white },
  }),
  ui.styleType(BUTTONS, {
    border: false,
    bgimg: "sub_core_button.png",
    bgimg_middle: [CORNER],
    padding: [-9],
    textcolor: INK.white,
    sound: "sub_core_click",
  }),
  ui.styleType(["button:hovered", "image_button:hovered", "item_image_button:hovered"], {
    bgimg: "sub_core_button_hover.png",
  }),
  ui.styleType(["label", "field", "textarea"], { textcolor: INK.white }),
  ui.styleType([...BUTTONS, "label", "field", "textarea"], { font_size: "*1" }),
]);

function dress(player: PlayerRef): void {
  player.set_formspec_prepend(withFittedText(player, PREPEND));
}

core.register_on_joinplayer((player) => dress(player));
onRefit((player) => dress(player));

export function inset(area: ui.Area): ui.FormElement {
  return ui.image(area, "sub_core_inset.png", [CORNER]);
}

export function tinted(at: ui.Point, text: string, colour: string): ui.FormElement {
  return ui.label(at, core.colorize(colour, text));
}

export function heading(at: ui.Point, text: string, colour: string = INK.cyan): ui.FormElement {
  return ui.group([
    ui.styleType("label", { font: "bold", font_size: "*1.15" }),
    tinted(at, text, colour),
    ui.styleType("label", { font: "normal", font_size: "*1" }),
  ]);
}

export function glyph(area: ui.Area, texture: string, colour: string): ui.FormElement {
  return ui.image(area, `${texture}^[multiply:${colour}`);
}

/** Goes before the button that it marks as chosen, or as unable to act. */
export function buttonLook(name: string, look: "plain" | "chosen" | "disabled"): ui.FormElement {
  if (look === "plain") return ui.nothing;
  return look === "chosen"
    ? ui.style([name, `${name}:hovered`], { bgimg: "sub_core_button_active.png", textcolor: INK.amber })
    : ui.style(name, { bgimg: "sub_core_button_disabled.png", textcolor: INK.dim });
}

/** A button with a symbol at its left. */
export function glyphButton(
  area: ui.Area,
  name: string,
  label: string,
  texture: string,
  chosen: boolean,
): ui.FormElement {
  const [x, y, , height] = area;
  return ui.group([
    buttonLook(name, chosen ? "chosen" : "plain"),
    ui.style(name, { content_offset: [14, 0] }),
    ui.button(area, name, label),
    glyph([x + 0.2, y + height / 2 - 0.25, 0.5, 0.5], texture, chosen ? INK.amber : INK.cyan),
  ]);
}

export function textField(area: ui.Area, name: string, value: string, closeOnEnter: boolean): ui.FormElement {
  const [x, y, width, height] = area;
  return ui.group([
    inset(area),
    ui.style(name, { border: false }),
    ui.field([x + 0.2, y, width - 0.4, height], name, { value, closeOnEnter }),
  ]);
}

export function slots(list: ui.InventoryList, at: ui.Point, columns: number, rows: number): ui.FormElement {
  const gap = SLOT_PITCH - 1;
  return ui.group([ui.styleType("list", { spacing: [gap, gap] }), ui.list(list, at, [columns, rows])]);
}

/** The player's 48 slots. A bar marks the first row, which is the hotbar. */
export function playerSlots([x, y]: ui.Point): ui.FormElement {
  return ui.group([
    ui.box([x - 0.14, y, 0.05, 1], INK.amber),
    slots(["current_player", "main"], [x, y], INVENTORY_COLUMNS, INVENTORY_ROWS),
  ]);
}

/** Content `contentHeight` tall in a smaller area, with a scrollbar if it needs one. */
export function scrolling(
  area: ui.Area,
  name: string,
  scrolled: number,
  contentHeight: number,
  content: readonly ui.FormElement[],
): ui.FormElement {
  const [x, y, width, height] = area;
  const max = Math.ceil((contentHeight - height) * 10);
  if (max <= 0) return ui.container([x, y], content);
  const thumbsize = Math.ceil((max * height) / contentHeight);
  const thumb = (height * thumbsize) / (max + 1);
  const left = x + width + 0.08;
  return ui.group([
    ui.scrollbarOptions({ max, smallstep: 7, thumbsize, arrows: "hide" }),
    ui.scrollbar([left, y, BAR, height], name, Math.min(scrolled, max)),
    ui.scrollContainer(area, { scrollbar: name }, content),
    // The engine's bar takes no style, so pictures, which let clicks through, cover it. The thumb hangs out
    // of a sliver of a container that the same bar moves the other way.
    ui.image([left - 0.03, y - 0.03, BAR + 0.06, height + 0.06], "sub_core_track.png", [4]),
    ui.scrollContainer([left - 0.05, y, 0.01, height], { scrollbar: name, factor: (thumb - height) / max }, [
      ui.styleType("image", { noclip: true }),
      ui.image([0.05, 0, BAR, thumb], "sub_core_thumb.png", [4]),
      ui.styleType("image", { noclip: false }),
    ]),
  ]);
}

/** In a form's units, a letter with room to spare, and a line. */
const PROSE = { letter: 0.145, line: 0.37 };

/** Text that scrolls with our bar if it is long. The client's own shows only if this estimate is short. */
export function prose(area: ui.Area, text: string): ui.FormElement {
  const [x, y, width, height] = area;
  const narrow = width - BAR - 0.1;
  const lines = core
    .get_translated_string("", text)
    .split("\n")
    .reduce((sum, part) => sum + core.wrap_text(part, narrow / PROSE.letter).split("\n").length, 0);
  const tall = lines * PROSE.line;
  if (tall <= height) return ui.paragraph(area, text);
  const name = `prose_${Math.round(x * 10)}_${Math.round(y * 10)}`;
  return scrolling([x, y, narrow, height], name, 0, tall + PROSE.line, [
    ui.paragraph([0, 0, narrow, tall + PROSE.line], text),
  ]);
}

/** Where a scrollbar stands, by the field that the client sent for it. */
export function scrolledTo(field: string | undefined): number {
  const [digits] = string.match(field ?? "", "^%u%u%u:(%d%d?%d?%d?%d?)$");
  return tonumber(digits) ?? 0;
}
