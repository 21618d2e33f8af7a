import { landformHeight, smoothstep } from "../../sub_core/index";
import { CELL, exploredAt, onExplored } from "./explored";
import { colourAtHeight, inRelief } from "./shading";

// The chart is cut into square sheets, so that only those round newly seen water are drawn again.

const PIXELS = 48;
/** The nodes along one side of a sheet, for each zoom from the nearest. Sheet 0, 0 is centred on the lifepod. */
export const SHEET_SPANS = [144, 384, 1056];
const MOST_KEPT = 300;
const NO_BOTTOM = -700;
const CLEAR = string.char(0, 0, 0, 0);

/** A texture, or "" for a sheet of which nothing has been seen. */
const drawn = new Map<string, string>();

export function sheetAt(coordinate: number, span: number): number {
  return Math.round(coordinate / span);
}

function draw(span: number, sheetX: number, sheetZ: number): string {
  const step = span / PIXELS;
  const heightAt = (x: number, z: number): number => Math.max(landformHeight(x, z) ?? NO_BOTTOM, NO_BOTTOM);
  const pixels: string[] = [];
  let isBlank = true;
  for (let pixel = 0; pixel < PIXELS * PIXELS; pixel++) {
    const x = (sheetX - 0.5) * span + ((pixel % PIXELS) + 0.5) * step;
    const z = (sheetZ + 0.5) * span - (Math.floor(pixel / PIXELS) + 0.5) * step;
    const opacity = smoothstep(0.15, 0.85, exploredAt(x, z));
    pixels[pixel] = CLEAR;
    if (opacity <= 0) continue;
    isBlank = false;
    const height = heightAt(x, z);
    const colour = inRelief(colourAtHeight(height), (1.5 * (heightAt(x + step, z - step) - height)) / step);
    // Fewer shades compress better.
    pixels[pixel] = string.char(colour[0] & 0xfc, colour[1] & 0xfc, colour[2] & 0xfc, (opacity * 255) | 0);
  }
  return isBlank ? "" : `[png:${core.encode_base64(core.encode_png(PIXELS, PIXELS, pixels.join("")))}`;
}

export function sheetTexture(span: number, sheetX: number, sheetZ: number): string {
  const key = `${span} ${sheetX} ${sheetZ}`;
  if (drawn.size > MOST_KEPT) drawn.clear();
  if (!drawn.has(key)) drawn.set(key, draw(span, sheetX, sheetZ));
  return drawn.get(key)!;
}

onExplored((x, z) => {
  for (const span of SHEET_SPANS) {
    for (const east of [-CELL, CELL]) {
      for (const north of [-CELL, CELL])
        drawn.delete(`${span} ${sheetAt(x + east, span)} ${sheetAt(z + north, span)}`);
    }
  }
});
