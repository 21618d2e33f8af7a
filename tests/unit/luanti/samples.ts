// One call of each builder. This file also compiles to Lua, where it must give the same strings.

import * as ui from "../../../src/luanti/formspec";
import * as texture from "../../../src/luanti/texture";

const area: ui.Area = [1, 2, 3, 1 / 3];

/** Every element that takes free text, with `text` in each such place. */
export function textElements(text: string): ui.FormElement[] {
  return [
    ui.label([1, 2], text),
    ui.verticalLabel([1, 2], text),
    ui.paragraph(area, text),
    ui.tooltip("ok", text),
    ui.tooltip(area, text, { background: text, text }),
    ui.button(area, "ok", text),
    ui.button(area, "ok", text, { exit: true }),
    ui.urlButton(area, "ok", text, "https://example.org/"),
    ui.imageButton(area, "ok", text),
    ui.imageButton(area, "ok", text, { label: text, pressedTexture: text, exit: true }),
    ui.itemButton(area, "ok", text, text),
    ui.field(area, "name", { label: text, value: text, closeOnEnter: false, enterAfterEdit: true }),
    ui.passwordField(area, "secret", { label: text }),
    ui.textArea(area, "note", { label: text, value: text }),
    ui.checkbox([1, 2], "on", text, false),
    ui.dropdown(area, "pick", [text, text], 2),
    ui.tabHeader(area, "tabs", [text, text], 1),
    ui.textList(area, "lines", [text, { text, color: "#00ff00" }]),
    ui.dataTable(area, "grid", {
      columns: [
        { type: "text", tooltip: text, width: 2 },
        { type: "image", images: [text, text] },
      ],
      rows: [
        [text, 0],
        [text, 1],
      ],
    }),
    ui.image(area, text, [2]),
    ui.animatedImage(area, "spinner", text, { frames: 4, frameMilliseconds: 100 }),
    ui.model(area, "view", { mesh: text, textures: [text, text] }),
    ui.box(area, text),
    ui.background(area, text),
    ui.background(area, text, { fillForm: true, middle: [4, 4] }),
    ui.backgroundColor({ form: text, screen: text }),
    ui.listColors({ slot: text, hover: text, tooltip: { background: text, text } }),
    ui.style(["ok", "ok:hovered"], { bgimg: text, border: false, font: ["mono", "bold"] }),
    ui.styleType("label", { textcolor: text, font_size: 0 }),
  ];
}

export function layoutElements(): ui.FormElement[] {
  return [
    ui.form(
      { size: [8, 6], fixedSize: true, position: [0, 1], anchor: [0, 1], padding: [0, 0], noPrepend: true },
      [],
    ),
    ui.container([-0, 0.1 + 0.2], [ui.nothing, ui.setFocus("ok"), ui.realCoordinates(true)]),
    ui.scrollContainer(area, { scrollbar: "bar", contentPadding: 0 }, [ui.raw("box[0,0;1,1;red]")]),
    ui.group([ui.scrollbarOptions({ min: 0, max: 9, arrows: "hide" }), ui.scrollbar(area, "bar")]),
    ui.list([{ type: "node", pos: { x: 1, y: -20.2, z: 3 } }, "main"], [0, 0], [8, 4], 8),
    ui.listRing([
      ["current_player", "main"],
      [{ type: "detached", name: "mod:locker" }, "main"],
    ]),
    ui.backgroundColor({}),
    ui.style("ok", {}),
  ];
}

export function richText(text: string): ui.FormElement {
  return ui.hypertext(area, "page", [
    ui.pageStyle({ margin: 0 }),
    ui.defineTag("warning", { color: "red" }),
    text,
    ui.tag("b", [ui.styled({ size: 20 }, text), ui.customTag("warning", ui.action(text, text))]),
    ui.inlineImage(text),
    ui.inlineItem(text, { angle: [0, 90, 0] }),
  ]);
}

/** The client takes these as they are, without unescaping. */
export function verbatimElements(text: string): ui.FormElement[] {
  return [ui.itemImage(area, text), ui.urlButton(area, "ok", "Go", text, { exit: true })];
}

export function textures(): string[] {
  const tinted = texture.multiply("b.png", "#f00");
  return [
    texture.stack("a.png", "b.png", tinted, texture.fill([1, 1], "red")),
    texture.combine([32, 16], [{ at: [-1, 0], texture: texture.mask("a.png", tinted) }]),
    texture.fillRectangle("a.png", [1, 2], [3, 4], "#0008"),
    texture.png("AAAA"),
    texture.inventoryCube("a.png", tinted),
    texture.lowPart("a.png", 120, tinted),
    texture.overlayBlend("a.png", tinted),
    texture.hardLight("a.png", tinted),
    texture.crack("a.png", 2, { opaqueOnly: true }),
    texture.transform("a.png", "FXR90"),
    texture.resize("a.png", [8.4, 8.5]),
    texture.verticalFrame("a.png", 4, 0),
    texture.sheet("a.png", [4, 2], [3, 0]),
    texture.opacity("a.png", -3),
    texture.noAlpha("a.png"),
    texture.makeAlpha("a.png", [0, 128, 300]),
    texture.invert("a.png"),
    texture.brighten(""),
    texture.colorize("a.png", "red"),
    texture.colorize("a.png", "red", 0),
    texture.colorize("a.png", "red", "alpha"),
    texture.screen("a.png", "red"),
    texture.colorizeHsl("a.png", 270),
    texture.hsl("a.png", -400, 150),
    texture.contrast("a.png", 200),
  ];
}

export function everything(text: string): string[] {
  return [
    ...textElements(text),
    ...layoutElements(),
    ...verbatimElements(text),
    richText(text),
    ...textures(),
    texture.mask("a.png", text),
    ui.plainText(text),
    ui.plainText(text, true),
  ];
}
