// The floors of the kelp forest and the plateaus.
import { Canvas, clouds, curve, dither, hash, line, noise, palette, Random, step } from "../../kit/paint";
import { stroke, toward, type Point, type Ramp } from "../../kit/paint";
import { lay, reused, ripples, SHEET, spots } from "./patterns";
import { rippleLight, strew } from "./sand";

const OLIVE_SAND = palette("#7b8456", "#8d945e", "#9fa468", "#aeb173", "#bdbd80", "#d0cd94");
const FRESH_FROND = palette("#3f6b40", "#54853f", "#74a046", "#9dbb58");
const OLD_FROND = palette("#75693a", "#93803c", "#b39b48", "#cdb962");
const ROSY_GREY = palette("#ad99a6", "#bea9b0", "#cdb9ba", "#dac8c4", "#e6d6ce", "#f3e7dc");
const CRIMSON = palette("#7a1f43", "#9a2644", "#b93248", "#d4494f", "#ec7062", "#fa9f82");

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
    Math.sin(Math.max(0, t - 0.12) * 3.55) * (length / 5.5) * (1 + 0.16 * Math.sin(t * length));
  stroke(layer, path, width, ({ light, t, side }) => {
    const vein = Math.sin((t - Math.abs(side) * 0.08) * length * 1.4) > 0.6 ? -0.8 : 0;
    return step(shades, 0.4 + light * 2.2 + vein);
  });
  stroke(layer, (t) => path(t * 0.75), 1, step(shades, 3));
}

export function silt(): Canvas {
  const random = new Random("silt");
  const mounds = clouds("silt mounds", SHEET, 7, 13);
  const ground = Canvas.seamless(SHEET).fill((x, y) => {
    const slope = mounds(x, y + 2) - mounds(x, y - 1);
    return dither(OLIVE_SAND, 0.55 + slope * 2.4 + (hash(x >> 1, y, 5) - 0.5) * 0.05, x, y, 0.45);
  });
  return lay(
    strew(ground, random, OLIVE_SAND, 26),
    (layer) => {
      for (const start of spots(random, 44, 20)) {
        fallenFrond(layer, random, start, random.range(8, 14), random.pick([OLD_FROND, FRESH_FROND]));
      }
      for (const start of spots(random, 20, 42)) {
        fallenFrond(layer, random, start, random.range(24, 40), random.pick([OLD_FROND, FRESH_FROND]));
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

export function redTurf(): Canvas {
  const random = new Random("turf");
  const cover = clouds("turf cover", SHEET, 8);
  const swell = noise("turf swell", SHEET, 10, 14);
  const current = noise("turf current", SHEET, 5);
  return lay(
    paleSand(),
    (layer) => {
      layer.fill((x, y) => (cover(x, y) > 0.34 ? step(CRIMSON, swell(x, y) > 0.3 ? 2 : 1) : undefined));
      for (let y = 0; y < SHEET; y += 4) {
        for (let x = 0; x < SHEET; x += 6) {
          const root: Point = [x + random.int(0, 5), y + random.int(0, 3)];
          if (cover(...root) < random.range(0.2, 0.34)) continue;
          const light = swell(...root) * 1.9 + random.range(0, 0.6);
          for (const spread of [-0.65, 0.65, 0]) {
            const angle = spread + current(...root) * 1.2 - 0.4;
            const length = random.range(3.5, 5.5) - Math.abs(spread);
            const tip = toward(root, angle, length);
            line(layer, root, tip, step(CRIMSON, light + 1.4));
            layer.set(...tip, step(CRIMSON, light + 2.4));
          }
          layer.rect(root[0] - 1, root[1] + 1, 3, 1, step(CRIMSON, light - 0.2));
        }
      }
    },
    2,
  );
}
