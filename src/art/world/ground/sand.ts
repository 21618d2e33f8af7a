import { blob, Canvas, dither, ellipse, gradient, hash, line, noise, palette } from "../../kit/paint";
import { Random, step, toward, type Point, type Ramp } from "../../kit/paint";
import { lay, reused, ripples, SHEET, spots } from "./patterns";

const CREAM = palette("#d3b184", "#e0c391", "#ead2a0", "#f2dfae", "#f9ebbf", "#fff6d6");
const TEAL = palette("#2f8578", "#43a58c", "#6cc4a0", "#a8e2b8");
const OLIVE = palette("#748a42", "#93a84c", "#b7c461", "#dde08e");

const SHELL_COLOURS = { w: "#fffdf2", p: "#f7c5b4", r: "#dd9488", o: "#f59b58", d: "#d9714b", y: "#ffcf86" };
const SHELLS = [
  [".wwww.", "wpwpwp", "wpwprp", ".prpr.", "..rr..", ".pppr."],
  ["..www...", ".wpwpww.", "wwrwrpwp", "prrpr...", ".rr....."],
  ["...o...", "...yo..", "ooyyooo", ".doood.", "..odo..", ".od.do.", ".d...d."],
  [".www.", "wprpw", "wrwrp", "wppr.", ".rr.."],
];

/** Brightness down one ripple: a slow climb, a bright crest and a short shaded lee. */
const RIPPLE = palette(
  ...[0.52, 0.6, 0.63, 0.68, 0.78, 0.92, 0.3, 0.34, 0.45, 0.52].map((light) => [light, 0, 0, 0] as const),
);
export const rippleLight = (place: number): number => gradient(RIPPLE, place)[0];

/** Single grains and small pebbles in the ground's own colours. */
export function strew(ground: Canvas, random: Random, shades: Ramp, pebbles: number): Canvas {
  for (const [x, y] of spots(random, 150, 9)) {
    ground.set(x, y, step(shades, random.pick([1, 1, 5])));
    if (random.chance(0.4)) ground.set(x + 2, y + 1, step(shades, 2));
  }
  return lay(ground, (layer) => {
    for (const [x, y] of spots(random, pebbles, 30)) {
      blob(layer, [x, y], random.range(1.8, 2.8), 1.7, shades);
      if (random.chance(0.6)) blob(layer, [x + random.pick([-5, 5]), y + 2.5], 1.4, 1.1, shades);
    }
  });
}

export const sand = reused(() => {
  const random = new Random("sand");
  const ripple = ripples("shallows", [
    [3, 17, 1],
    [6, 16, 0.42],
    [-1, 18, 0.4],
    [4, 20, 0.3],
    [10, 15, 0.2],
    [-5, 16, 0.16],
  ]);
  const ground = Canvas.seamless(SHEET).fill((x, y) => {
    const [place, height] = ripple(x, y);
    const grain = (hash(x >> 1, y, 3) - 0.5) * 0.07;
    return dither(CREAM, 0.6 + (rippleLight(place) - 0.6) * Math.min(1.15, height) + grain, x, y, 0.3);
  });
  return lay(strew(ground, random, CREAM, 12), (layer) => {
    spots(random, 7, 70).forEach(([x, y], i) => layer.stamp(x, y, SHELLS[i % SHELLS.length]!, SHELL_COLOURS));
  });
});

function rosette(layer: Canvas, centre: Point, radius: number, shades: Ramp, turn: number): void {
  const lobes = Math.round(radius * 1.1 + 2);
  const angles = Array.from({ length: lobes }, (_, lobe) => turn + (lobe / lobes) * 2 * Math.PI);
  ellipse(layer, centre, radius - 1, radius - 1, step(shades, 1));
  for (const angle of angles) blob(layer, toward(centre, angle, radius - 1.5), 2.3, 2.3, shades.slice(1));
  if (radius > 4.5) {
    for (const angle of angles) {
      line(layer, centre, toward(centre, angle + Math.PI / lobes, radius - 2), step(shades, 0));
    }
    blob(layer, centre, 2.2, 2.2, shades.slice(1));
  }
  layer.set(centre[0], centre[1], step(shades, radius > 4.5 ? 3 : 0));
}

export function sandWithLichen(): Canvas {
  const random = new Random("lichen");
  const kind = noise("lichen kind", SHEET, 6);
  return lay(sand(), (layer) => {
    for (const colony of spots(random, 52, 25)) {
      const shades = kind(...colony) > 0.55 ? OLIVE : TEAL;
      for (let bud = random.int(3, 6); bud > 0; bud--) {
        const place = toward(colony, random.range(0, 7), random.range(7, 15));
        if (bud > 2) blob(layer, place, 1.8, 1.5, shades.slice(1));
        else rosette(layer, place, random.range(3, 4.4), shades, random.next());
      }
      rosette(layer, colony, random.range(4.6, 7.5), shades, random.next());
    }
  });
}
