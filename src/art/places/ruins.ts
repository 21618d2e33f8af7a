import { Canvas, clouds, hash, line, mix, palette, Random, step, tone, type Point } from "../kit/paint";

const SIZE = 128;
export const basalt = palette("#0c1620", "#172a34", "#25424a", "#375c60", "#527c7a", "#7aa298");
export const light = palette("#0c5a52", "#14a47c", "#3cf0b0", "#a8ffdc", "#f0fff8");

/** Blocks two nodes wide, each with grooves that nest round one of its corners. */
function stone(): Canvas {
  const grain = clouds("basalt", SIZE, 4);
  return Canvas.seamless(SIZE).fill((x, y) => {
    const corner = Math.floor(hash(x >> 6, y >> 6, 3) * 4);
    const u = corner % 2 ? x % 64 : 63 - (x % 64);
    const v = corner > 1 ? y % 64 : 63 - (y % 64);
    if (x % 64 === 0 || y % 64 === 0) return step(basalt, 0);
    const nested = Math.max(u, v, Math.round((u + v) * 0.62));
    if (nested % 18 === 14) return step(basalt, 1);
    if (nested % 18 === 15) return step(basalt, 4);
    return mix(step(basalt, 2), step(basalt, 3), Math.round(grain(x, y) * 4) / 3);
  });
}

/** A different sign on each node: strokes between the points of a grid of three by three. */
function glyphs(): Canvas {
  const random = new Random("glyphs");
  const strokes = new Canvas(SIZE);
  for (let sign = 0; sign < 16; sign++) {
    const place = (column: number, row: number): Point => [
      (sign % 4) * 32 + 7 + column * 8,
      (sign >> 2) * 32 + 7 + row * 8,
    ];
    for (let stroke = 0; stroke < 3; stroke++) {
      const [column, row, toColumn, toRow] = [
        random.int(0, 1),
        stroke,
        random.int(0, 2),
        (stroke + random.int(0, 1)) % 3,
      ];
      line(strokes, place(column, row), place(toColumn, toRow), "#ffffff");
      line(strokes, place(2 - column, row), place(2 - toColumn, toRow), "#ffffff");
    }
  }
  const isLit = (x: number, y: number): boolean =>
    [0, 1].some((dx) => strokes.has(x - dx, y) || strokes.has(x - dx, y - 1));
  return Canvas.seamless(SIZE).fill((x, y) => {
    if (isLit(x, y)) return step(light, 3);
    if (isLit(x - 1, y) || isLit(x + 1, y) || isLit(x, y - 1) || isLit(x, y + 1)) return step(light, 1);
    return x % 32 === 0 || y % 32 === 0 ? step(basalt, 1) : step(light, 0);
  });
}

function coldLight(): Canvas {
  return new Canvas(32).fill((x, y) => {
    const diamond = Math.abs(x - 15.5) + Math.abs(y - 15.5);
    return tone(light, diamond === 16 ? 1 : 1.05 - diamond / 45);
  });
}

export const ruins = { ruin_stone: stone, ruin_glyphs: glyphs, ruin_light: coldLight };
