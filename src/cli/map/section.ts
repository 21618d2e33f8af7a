import { clamp, fade, type Canvas, type Colour } from "../../art/kit/paint";
import { INK } from "./legend";
import { write } from "./lettering";
import { ABYSS, throughWater } from "./relief";
import type { Soundings } from "./soundings";

const DEEPEST = 400;
const LINE_EVERY = 100;

/** The floor along the chart's middle row, seen from the south. */
export function drawSection(
  canvas: Canvas,
  { pixels, heights, biomes }: Soundings,
  colours: readonly Colour[],
  [left, top, width, height]: readonly [number, number, number, number],
): void {
  const depthPerPixel = DEEPEST / height;
  canvas.rect(left, top, width, height, (x, y) => {
    const depth = (y - top) * depthPerPixel;
    return fade("#1b7fcb", 0.5 * (1 - depth / DEEPEST) ** 2);
  });
  for (let depth = 0; depth < DEEPEST; depth += LINE_EVERY) {
    const y = top + depth / depthPerPixel;
    canvas.rect(left, Math.round(y), width, 1, fade(INK.text, depth === 0 ? 0.6 : 0.13));
  }
  canvas.rect(left, top, width, height, (x, y) => {
    const index = (pixels >> 1) * pixels + Math.floor(((x - left + 0.5) / width) * pixels);
    const floor = -heights[index]!;
    const below = y - top + 1 - floor / depthPerPixel;
    if (below <= 0) return undefined;
    return fade(below < 7 ? throughWater(colours[biomes[index]!]!, floor) : ABYSS, clamp(below));
  });
  for (let depth = LINE_EVERY; depth < DEEPEST; depth += LINE_EVERY) {
    const style = { size: 10, colour: INK.faint, align: 0.5 };
    write(canvas, `${depth} m`, left + width / 2, top + depth / depthPerPixel, style);
  }
}
