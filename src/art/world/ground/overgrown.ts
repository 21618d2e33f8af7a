// Reef rock with things growing on it. The rock is the same under all, so patches blend.
import { ballLight, Canvas, clouds, ellipse, line, noise, palette, Random } from "../../kit/paint";
import { step, tone, type Point, type Ramp } from "../../kit/paint";
import { darken, lay, SHEET, spots } from "./patterns";
import { sandstone } from "./rock";

const PINK = palette("#b84a6e", "#d9607c", "#ef7f8c", "#fba39f", "#ffcdbb");
const ORANGE = palette("#c4583f", "#e2743f", "#f59649", "#fdba66", "#ffe09c");
const MOSS = palette("#2f6b52", "#3f8650", "#58a24e", "#7dbb54", "#a9d468", "#d5ea90");
const VIOLET = palette("#4a3688", "#6247a8", "#7d5ec6", "#9c7edd", "#b89cec", "#dcc6fa");
const BLUE = palette("#30458f", "#3c5fb4", "#4f80d2", "#6ca3e6", "#8cbef0", "#b8e0fc");

const KNOB = ["", ".dc", ".cc", ".bb"];
const PORE = [".dd.", "daac", ".cc.", ".bb."];

/** A spreading sheet of crust: a pale growing edge around knobs and pores. */
function crust(rock: Canvas, seed: string, shades: Ramp, sparseness: number): Canvas {
  const random = new Random(seed);
  const cover = clouds(seed, SHEET, 7, 10);
  const sheet = Canvas.seamless(SHEET);
  const knobs: Point[] = [];
  for (let row = 0; row < SHEET; row += 4) {
    for (let column = 0; column < SHEET; column += 4) {
      const centre: Point = [column + random.int(0, 2), row + random.int(0, 2)];
      const thickness = cover(...centre) - sparseness;
      if (thickness < 0 && !(thickness > -0.09 && random.chance(0.1))) continue;
      const radius = thickness < 0 ? 1.8 : random.range(2.6, 4.2);
      ellipse(sheet, centre, radius, radius, step(shades, thickness > 0.1 ? 3 : 2));
      if (thickness > 0.02 && (row + column) % 8 === 0) knobs.push(centre);
    }
  }
  const legend = { a: step(shades, 0), b: step(shades, 1), c: step(shades, 3), d: step(shades, 4) };
  const draw = (layer: Canvas): void => {
    layer.fill((x, y) => {
      if (!sheet.has(x, y)) return undefined;
      if (!sheet.has(x, y - 1)) return step(shades, 4);
      if (!sheet.has(x, y + 1) || !sheet.has(x + 1, y)) return step(shades, 1);
      return sheet.has(x - 1, y) && sheet.has(x, y - 2) ? sheet.get(x, y) : step(shades, 3);
    });
    for (const [x, y] of knobs) layer.stamp(x - 2, y - 2, random.chance(0.3) ? PORE : KNOB, legend);
  };
  return lay(rock, draw, 2, 0.3);
}

export const sandstoneWithLichen = (): Canvas =>
  crust(crust(sandstone(), "orange crust", ORANGE, 0.6), "pink crust", PINK, 0.56);

/** Soft cushions that trail strands down the rock. */
export function sandstoneWithMoss(): Canvas {
  const random = new Random("moss");
  const cover = clouds("moss cover", SHEET, 6, 9);
  const swell = noise("moss swell", SHEET, 12, 16);
  const cushions = (layer: Canvas): void => {
    for (let row = 0; row < SHEET; row += 4) {
      for (let column = 0; column < SHEET; column += 4) {
        const [x, y] = [column + random.int(0, 3), row + random.int(0, 3)];
        if (cover(x, y) < 0.49) continue;
        const [top, bottom] = [cover(x, y - 5) < 0.49, cover(x, y + 5) < 0.49];
        const level = 0.9 + swell(x, y) * 1.3 + (top ? 0.9 : 0) - (bottom ? 0.7 : 0);
        if (bottom) line(layer, [x, y], [x, y + random.int(3, 8)], step(MOSS, random.int(1, 2)));
        const radius = random.range(2.6, 4.2);
        ellipse(layer, [x, y], radius, radius * 0.85, (u, v, px, py) =>
          step(MOSS, level + ballLight(u, v) * 1.9 + ((px + py) & 1) * 0.35 - 0.5),
        );
        if (random.chance(0.04)) layer.stamp(x - 2, y - 3, ["a.", ".b"], { a: "#fff6c0", b: step(MOSS, 5) });
      }
    }
  };
  return lay(sandstone(), cushions, 2, 0.3);
}

function plate(rock: Canvas, [x, y]: Point, radius: number, shades: Ramp): void {
  const depth = radius * 0.62;
  ellipse(rock, [x, y + 3], radius * 0.92, depth, (_u, _v, px, py) => void darken(rock, px, py, 0.28));
  ellipse(rock, [x, y + 1], radius, depth, step(shades, 0));
  ellipse(rock, [x, y], radius, depth, (u, v) => {
    const angle = Math.atan2(u, v + 0.75);
    const rim = Math.hypot(u, v) + Math.sin(angle * 13) * 0.05;
    if (rim > 1 - 1.5 / depth && v > -0.45) return step(shades, v > 0.1 && u < 0.6 ? 5 : 4);
    const out = Math.hypot(u * 0.9, (v + 0.75) * 0.62);
    const band = Math.sin(out * radius * 1.5) > 0.5 ? 0.13 : 0;
    return tone(shades, 0.16 + out * 0.45 + band);
  });
}

/** Plate corals, stacked like roof tiles. */
export function sandstoneWithScales(): Canvas {
  const random = new Random("plates");
  const rock = sandstone();
  const cover = noise("plate colonies", SHEET, 9, 9);
  const kind = noise("plate hue", SHEET, 6);
  // Each plate overhangs the one below, so they are painted upwards.
  for (const centre of spots(random, 520, 9).reverse()) {
    const vigour = cover(...centre) - 0.56;
    if (vigour < 0 && !random.chance(0.07)) continue;
    const radius = Math.min(13, 4.5 + Math.max(0, vigour) * 28 + random.range(0, 3));
    plate(rock, centre, radius, kind(...centre) + random.range(-0.12, 0.12) > 0.56 ? BLUE : VIOLET);
  }
  return rock;
}
