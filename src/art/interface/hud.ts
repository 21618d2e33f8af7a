import { Canvas, clamp, fade, mix, smoothstep, toward } from "../kit/paint";
import { AMBER, brackets, CYAN, HUD_GLASS, NIGHT, pane } from "./glass";
import { bow, box, circle, grown, ink, pen, rim, union, type Shape } from "./vector";

export const RING_STEPS = 48;
const GAUGE = 128;
const MIDDLE = GAUGE / 2;
const TRACK = rim(circle(MIDDLE, MIDDLE, 58), 10);

/** The gauge, filled clockwise from the top by `steps` out of `RING_STEPS`. */
export function ring(steps: number): Canvas {
  const end = (steps / RING_STEPS) * 2 * Math.PI;
  return ink(new Canvas(GAUGE), TRACK, (x, y) => {
    const angle = Math.PI + Math.atan2(MIDDLE - x - 0.5, y + 0.5 - MIDDLE);
    const cover = steps === RING_STEPS ? 1 : clamp(0.5 + (end - angle) * 53);
    return steps === 0 ? undefined : fade([255, 255, 255, 255], cover);
  });
}

export function dial(): Canvas {
  const canvas = pane(new Canvas(GAUGE), circle(MIDDLE, MIDDLE, 63.5), HUD_GLASS);
  ink(canvas, TRACK, fade(CYAN, 0.14));
  const ticks = Array.from({ length: 12 }, (_, hour) => {
    const at = (radius: number): ReturnType<typeof toward> =>
      toward([MIDDLE, MIDDLE], (hour * Math.PI) / 6, radius);
    return pen(1.3, at(45), at(hour % 3 === 0 ? 41.5 : 43.5));
  });
  return ink(canvas, union(...ticks), fade(CYAN, 0.4));
}

export function plate(): Canvas {
  const canvas = pane(new Canvas(192, 56), box(0, 0, 192, 56, 28), HUD_GLASS);
  const ends = union(pen(2, ...bow(28, 28, 22, 235, 305)), pen(2, ...bow(164, 28, 22, 55, 125)));
  return ink(canvas, ends, fade(CYAN, 0.7));
}

export const vignette = (): Canvas =>
  new Canvas(256, 144).fill((x, y) => {
    const out = (Math.abs((x - 127.5) / 127.5) ** 2.8 + Math.abs((y - 71.5) / 71.5) ** 2.8) ** (1 / 2.8);
    return fade("#ffffff", smoothstep(0.45, 1.02, out) ** 1.6);
  });

// At scale 1 the engine gives each item a 56 pixel cell, draws the bar 2 pixels past the cells,
// and the selection 4 pixels past its cell.
const CELL = 56;
const SLOTS = 6;

export function hotbar(): Canvas {
  const cells = Array.from({ length: SLOTS }, (_, i) => box(4 + i * CELL, 4, CELL - 4, CELL - 4, 8));
  return pane(new Canvas(SLOTS * CELL + 4, CELL + 4), union(...cells), {
    ...HUD_GLASS,
    edge: fade(CYAN, 0.55),
  });
}

export function hotbarSelected(): Canvas {
  const cell = box(6, 6, CELL - 4, CELL - 4, 8);
  // A dark surround keeps amber apart from sand.
  const canvas = ink(new Canvas(CELL + 8), rim(grown(cell, 2), 4), fade(NIGHT, 0.85));
  ink(canvas, cell, (x, y) => fade(AMBER, 0.06 + 0.3 * smoothstep(-10, 0, cell(x + 0.5, y + 0.5))));
  return brackets(ink(canvas, rim(cell, 2.5), AMBER), cell, 17, "#ffe9b8");
}

/** A dark halo keeps a mark visible on bright sand. */
function sight(shape: Shape): Canvas {
  return ink(ink(new Canvas(32), grown(shape, 1), fade(NIGHT, 0.45), 1.6), shape, "#eafeff");
}

export const crosshair = (): Canvas => sight(circle(16, 16, 2));

export function objectCrosshair(): Canvas {
  const arcs = [45, 135, 225, 315].map((angle) => pen(1.8, ...bow(16, 16, 10, angle - 24, angle + 24)));
  return sight(union(circle(16, 16, 2), ...arcs));
}

/** Behind a line of text, and stretched to it. It fades at both ends, so its width need not be exact. */
export const strip = (): Canvas =>
  new Canvas(256, 16).fill((x) => fade("#06223e", 0.8 * smoothstep(0, 52, Math.min(x, 255 - x))));

/** Behind a panel, and stretched downwards only. */
export const card = (): Canvas =>
  new Canvas(262, 32).fill((x) =>
    x < 3 ? CYAN : fade(mix("#08345c", "#041a38", x / 262), 0.86 - 0.2 * smoothstep(150, 262, x)),
  );
