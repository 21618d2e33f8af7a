import { Canvas, clouds, curve, ellipse, fade, line, outline, palette, smoothstep } from "../kit/paint";
import { step, stroke, tone } from "../kit/paint";
import { amber, cyan, orange, red, slate, white } from "../lifepod/colours";
import { bevel, screen } from "../lifepod/fittings";
import { tiles } from "../lifepod/tiles";

const SIZE = 32;
const fumes = palette("#23222e", "#34333f", "#484854", "#62626e");
const fire = palette("#5a1420", "#b8301c", "#f86c1c", "#ffb040", "#fff0b0");

const panel = (shades: typeof slate, base: number): Canvas =>
  bevel(new Canvas(SIZE), [0, 0, SIZE, SIZE], shades, base);
const fromEdge = (x: number, y: number): number => Math.min(x, y, SIZE - 1 - x, SIZE - 1 - y);

function rib(): Canvas {
  const canvas = bevel(panel(slate, 3), [5, 5, 22, 22], slate, 2);
  ellipse(canvas, [16, 16], 6.5, 6.5, (u, v) => step(slate, u * u + v * v > 0.65 ? 3 + u + v : 0));
  for (const x of [2, 29]) for (const y of [2, 15, 29]) canvas.set(x, y, step(slate, 5));
  return canvas;
}

function truss(): Canvas {
  return new Canvas(SIZE).fill((x, y) => {
    if (fromEdge(x, y) < 3) return step(slate, [2, 4, 3][fromEdge(x, y)]!);
    const off = Math.abs(x - y) < 2 ? x - y : x + y - 31;
    return Math.abs(off) < 2 ? step(orange, 2 + off) : undefined;
  });
}

function pane(): Canvas {
  const canvas = new Canvas(SIZE).fill((x, y) => (fromEdge(x, y) < 1 ? step(white, 2) : undefined));
  line(canvas, [5, 13], [13, 5], step(cyan, 4));
  line(canvas, [9, 13], [13, 9], step(cyan, 3));
  return canvas;
}

function port(): Canvas {
  const canvas = bevel(panel(slate, 2), [2, 5, 28, 22], slate, 1);
  canvas.rect(4, 7, 24, 18, (x, y) => step(cyan, (x + y) % 24 < 4 ? 4 : y < 12 ? 1 : y < 19 ? 2 : 3));
  return canvas;
}

/** Four nodes each way: panels, vents and lockers, and one run of pipes. */
function wall(): Canvas {
  const canvas = new Canvas(4 * SIZE);
  for (const left of [0, 64]) {
    bevel(canvas, [left, 0, 64, 48], white, 3);
    bevel(canvas, [left, 48, 64, 56], white, 3);
  }
  canvas.rect(12, 14, 40, 19, (_, y) => step(y % 3 === 2 ? white : slate, y % 3 === 2 ? 4 : 1 + (y % 3)));
  bevel(canvas, [72, 8, 48, 32], white, 4);
  for (const left of [6, 33]) {
    bevel(canvas, [left, 54, 25, 44], white, 2);
    bevel(canvas, [left + 18, 72, 3, 9], orange, 3);
  }
  screen(canvas, [82, 62, 28, 14]);
  [red, amber, cyan].forEach((shades, index) => bevel(canvas, [84 + index * 9, 81, 6, 4], shades, 2));
  canvas.rect(0, 104, 128, 24, step(slate, 1));
  canvas.rect(0, 107, 128, 8, (x, y) => step(x % 32 < 3 ? slate : orange, 4.4 - Math.abs(y - 109) * 0.7));
  return canvas.rect(0, 118, 128, 6, (x, y) =>
    step(x % 32 < 3 ? slate : white, 3.4 - Math.abs(y - 119) * 0.8),
  );
}

function crate(): Canvas {
  const canvas = bevel(panel(slate, 2), [3, 3, 26, 26], orange, 3);
  for (const x of [8, 22]) bevel(canvas, [x, 1, 3, 30], slate, 3);
  bevel(canvas, [12, 10, 9, 8], white, 4);
  for (const x of [14, 15, 17, 19]) canvas.rect(x, 12, 1, 4, step(slate, 1));
  return canvas;
}

function alarm(): Canvas {
  const canvas = panel(slate, 2);
  ellipse(canvas, [16, 16], 14, 14, (u, v, x, y) =>
    x % 10 === 1 || y === 16 ? step(orange, 2) : tone(amber, 1.25 - Math.hypot(u, v)),
  );
  return canvas;
}

function ember(): Canvas {
  return new Canvas(SIZE).fill((x, y) =>
    tone(fire, Math.min(x % 16, y % 16, 15 - (x % 16), 15 - (y % 16)) / 6 + 0.15),
  );
}

function cables(): Canvas {
  const canvas = new Canvas(SIZE);
  stroke(canvas, curve([4, 0], [10, 34], [27, 0]), 2, ({ light }) => tone(slate, light));
  stroke(canvas, curve([11, 0], [6, 16], [14, 28]), 1.6, ({ light }) => tone(red, light * 0.7));
  stroke(canvas, curve([20, 0], [26, 12], [21, 23]), 1.6, ({ light }) => tone(amber, light * 0.8));
  return outline(canvas).set(14, 29, step(cyan, 5)).set(21, 24, step(cyan, 5));
}

function spark(): Canvas {
  return new Canvas(9).fill((x, y) => {
    const out = Math.sqrt(Math.abs(x - 4)) + Math.sqrt(Math.abs(y - 4));
    return out > 2.5 ? undefined : tone(fire, 1.45 - out * 0.36);
  });
}

/** Ragged and thin at the edge, so that many of them merge into one plume. */
function smoke(): Canvas {
  const billows = clouds("billows", 64, 4);
  return new Canvas(64).fill((x, y) => {
    const body = 1 - Math.hypot(x - 31.5, y - 31.5) / 32 - billows(x, y) * 0.5;
    const light = 0.45 + (billows(x, y + 3) - billows(x, y)) * -2.5 + (31.5 - y) / 90;
    return fade(tone(fumes, light), Math.round(smoothstep(0, 0.3, body) * 5) / 5);
  });
}

export const fittings = {
  smoke,
  rib,
  truss,
  pane,
  port,
  wall,
  crate,
  alarm,
  ember,
  cables,
  spark,
  hazard: () =>
    panel(slate, 1).fill((x, y) => (fromEdge(x, y) > 0 && (x + y) % 16 < 8 ? step(amber, 2) : undefined)),
  deck: tiles.dark_titanium_block,
  console: tiles.console,
  lamp: tiles.light,
};
