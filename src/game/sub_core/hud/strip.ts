import { translatedFor } from "../runtime/language";
import type { Hud } from "./layer";
import { fitOf } from "./screen";
import { BOLD, hudColour } from "./style";

/** The server cannot measure text. This is a bold letter with room to spare, in pixels. */
export const LETTER = { x: 8.4, y: 19 };
const TEXTURE = { x: 256, y: 16 };

/** Centred text on dark glass. `top` is the distance of its first line from the anchor. */
export interface Strip {
  readonly anchor: Position2D;
  readonly top: number;
  readonly text: string;
  readonly colour: string;
}

/** In UTF-8 these bytes go on with a letter that has begun. */
const LETTER_START = `[^${string.char(128)}-${string.char(191)}]`;

export function lettersIn(text: string): number {
  return string.gsub(text, LETTER_START, "")[1];
}

/** Returns about how wide the text is. */
export function showStrip(hud: Hud, name: string, { anchor, top, text, colour }: Strip): number {
  const lines = core.strip_colors(translatedFor(hud.player, text)).split("\n");
  const width = Math.max(...lines.map((line) => lettersIn(line))) * LETTER.x;
  const place = { position: anchor, alignment: { x: 0, y: 1 } };
  hud.set(name, {
    ...place,
    type: "text",
    offset: { x: 0, y: top },
    text,
    number: hudColour(colour),
    style: BOLD,
    z_index: 20,
  });
  hud.set(`${name}:plate`, {
    ...place,
    type: "image",
    offset: { x: 0, y: top - 3 },
    scale: { x: (width * 1.15 + 70) / TEXTURE.x, y: (lines.length * LETTER.y + 6) / TEXTURE.y },
    text: "sub_core_strip.png",
    z_index: 19,
  });
  return width;
}

export function hideStrip(hud: Hud, name: string): void {
  hud.remove(name);
  hud.remove(`${name}:plate`);
}

/** Whether the window has room for only a line or two of notices and subtitles. */
export function isShort(hud: Hud): boolean {
  const { height, text } = fitOf(hud.player);
  return height / text < 600;
}
