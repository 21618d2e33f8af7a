// The floors of the kelp forest and the plateaus.
import {
  bayer,
  Canvas,
  clouds,
  curve,
  dither,
  ellipse,
  hash,
  noise,
  palette,
  Random,
  step,
} from "../../kit/paint";
import { stroke, toward, type Point, type Ramp } from "../../kit/paint";
import { lay, reused, ripples, sampled, SHEET, spots } from "./patterns";
import { rippleLight, strew } from "./sand";

const OLIVE_SAND = palette("#7b8456", "#8d945e", "#9fa468", "#aeb173", "#bdbd80", "#d0cd94");
const FRESH_FROND = palette("#3f6b40", "#54853f", "#74a046", "#9dbb58");
const OLD_FROND = palette("#75693a", "#93803c", "#b39b48", "#cdb962");
const ROSY_GREY = palette("#ad99a6", "#bea9b0", "#cdb9ba", "#dac8c4", "#e6d6ce", "#f3e7dc");
const CRIMSON = palette("#741f45", "#8c2546", "#a62c48", "#c2394b", "#dc5253", "#f27c68");

function fallenFrond(layer: Canvas, random: Random, start: Point, length: number, shades: Ramp): void {
  const angle = random.range(0.7, 2.4) + random.pick([0, Math.PI]);
  const bend = random.range(0.3, 0.6) * random.pick([-1, 1]);
  const path = curve(
    start,
    toward(start, angle + bend, length * 0.45),
    toward(start, angle - bend * 0.5, length * 0.7),
    toward(start, angle, length),
  );
  const width = (t: number): number =>
    Math.sin(Math.max(0, t - 0.12) * 3.55) * (length / 4.6) * (1 + 0.16 * Math.sin(t * length));
  stroke(layer, path, width, ({ light, t, side }) => {
    const vein = Math.sin((t - Math.abs(side) * 0.08) * length * 1.4) > 0.6 ? -0.8 : 0;
    return step(shades, 0.4 + light * 2.2 + vein);
  });
  stroke(layer, (t) => path(t * 0.75), 1, step(shades, 3));
}

export function silt(): Canvas {
  const random = new Random("silt");
  const drift = ripples("silt drifts", [
    [2, 11, 0.7],
    [-4, 10, 0.6],
    [7, 12, 0.45],
    [-8, 13, 0.4],
    [1, 15, 0.4],
    [13, 9, 0.2],
  ]);
  const ground = Canvas.seamless(SHEET).fill((x, y) => {
    const [place, height] = drift(x, y);
    const relief = (rippleLight(place) - 0.6) * Math.min(1, height ** 2 * 0.7);
    return dither(OLIVE_SAND, 0.58 + relief + (hash(x >> 1, y, 5) - 0.5) * 0.06, x, y, 0.25);
  });
  return lay(
    strew(ground, random, OLIVE_SAND, 26),
    (layer) => {
      for (const start of spots(random, 44, 20)) {
        fallenFrond(layer, random, start, random.range(11, 18), random.pick([OLD_FROND, FRESH_FROND]));
      }
      for (const start of spots(random, 26, 38)) {
        fallenFrond(layer, random, start, random.range(28, 46), random.pick([OLD_FROND, FRESH_FROND]));
      }
    },
    2,
  );
}

export const paleSand = reused(() => {
  const dune = ripples("dunes", [
    [-1, 6, 1],
    [2, 6, 0.5],
    [-4, 5, 0.35],
    [1, 8, 0.25],
  ]);
  const fine = ripples("dune ripples", [
    [14, 38, 1],
    [19, 35, 0.6],
    [9, 41, 0.5],
  ]);
  const ground = Canvas.seamless(SHEET).fill((x, y) => {
    const [place, height] = dune(x, y);
    const windward = place < 0.5 ? Math.sin(place * 2 * Math.PI) : 0;
    const combed = (rippleLight(fine(x, y)[0]) - 0.6) * (0.2 + 0.45 * windward);
    return dither(ROSY_GREY, 0.62 + (rippleLight(place) - 0.6) * Math.min(1, height) + combed, x, y, 0.4);
  });
  return strew(ground, new Random("pale sand"), ROSY_GREY, 10);
});

/** Overlapping tussocks, combed by the current, with the sand showing between them. */
export function redTurf(): Canvas {
  const random = new Random("turf");
  const cover = sampled(SHEET, clouds("turf cover", SHEET, 11, 16));
  const swell = noise("turf swell", SHEET, 6, 9);
  const current = noise("turf current", SHEET, 4);
  const tussocks = (layer: Canvas): void => {
    layer.fill((x, y) => (cover(x, y + 3) > 0.47 ? step(CRIMSON, 1.6) : undefined));
    for (let row = 0; row < SHEET / 8; row++) {
      for (let column = 0; column < SHEET / 16; column += 0.8) {
        const root: Point = [column * 16 + (row % 2) * 6 + random.int(-3, 3), row * 8 + random.int(-2, 2)];
        if (cover(...root) < 0.41) continue;
        const lift = Math.round(swell(...root) * 1.5 + random.range(-0.3, 0.2));
        ellipse(layer, [root[0], root[1] - 1], 6, 3, step(CRIMSON, 1 + lift * 0.6));
        for (const spread of [-2, 2, -1, 1, 0]) {
          const foot: Point = [root[0] + spread * 1.6, root[1] - Math.abs(spread) * 0.5];
          const angle = spread * 0.36 + current(...root) * 0.9 - 0.3;
          const tip = toward(foot, angle, random.range(7, 10) - Math.abs(spread));
          stroke(layer, curve(foot, tip), [2.8, 1], ({ t }) => step(CRIMSON, 1.7 + lift * 0.7 + t * 2));
        }
      }
    }
  };
  // Young growth stains the sand beside the mat. The rest stays bare, to blend with the dunes next to it.
  const stained = paleSand().fill((x, y) => {
    const growth = cover(x, y) + bayer(x, y) * 0.03;
    return growth > 0.35 ? "#c8506890" : growth > 0.27 ? "#d8788858" : undefined;
  });
  return lay(stained, tussocks, 2);
}
