import type { Asset } from "../../asset";
import { circle, curves, lines, oval, rim, turned, union, type Shape } from "../../items/figures";
import { Icon } from "../../items/icon";
import { mix, palette, step, textures, type Ramp } from "../../kit/paint";
import { ink, pearl } from "../colours";
import type { Figure } from "./species";

const roast = palette("#3c160e", "#74300f", "#ac5818", "#d8882c", "#f4b858", "#ffe4a0");
const dried = palette("#463438", "#705854", "#9c8474", "#c4ac94", "#e4d4b8", "#faf4e0");
const twine = palette("#58200c", "#8c3c14", "#c06420", "#e89038", "#f8bc68", "#ffe0a0");

type Placing = (shape: Shape) => Shape;
type Tint = (shades: Ramp) => Ramp;

const placing =
  (scale: number, degrees: number, x: number, y: number): Placing =>
  (shape) =>
    turned((u, v) => shape(u / scale, v / scale) * scale, degrees, x, y);

const towards =
  (goal: Ramp, share: number): Tint =>
  (shades) =>
    shades.map((own, level) => {
      const [red, green, blue] = mix(own, step(goal, level), share);
      return [Math.round(red), Math.round(green), Math.round(blue), 255];
    });

function flesh({ parts, markings }: Figure, place: Placing, tint: Tint): Icon {
  const icon = new Icon();
  for (const [outline, shades, depth] of parts) icon.round(place(outline), tint(shades), depth, 0.08);
  for (const [area, from, to] of markings) icon.dye(place(area), tint(from), tint(to), 1);
  return icon;
}

function raw(figure: Figure): Icon {
  const place = placing(0.98, -20, 16, 16);
  const icon = flesh(figure, place, (shades) => shades);
  for (const [x, y, radius, iris] of figure.eyes) {
    icon
      .round(place(circle(x, y, radius)), iris, radius * 0.6, 0.25)
      .flat(place(circle(x + 0.2, y, radius * 0.5)), ink, 0);
    if (radius > 4) icon.flat(place(circle(x - 1, y - 2, 1.1)), pearl, 5);
  }
  return icon;
}

function cooked(figure: Figure): Icon {
  const [place, tint] = [placing(0.88, 0, 16, 19.5), towards(roast, 0.8)];
  const icon = flesh(figure, place, tint);
  const grill = lines(1.5, "4,28 12,10", "9,30 18,10", "15,30 24,10");
  for (const [, shades] of [...figure.parts, ...figure.markings.map(([area, , to]) => [area, to] as const)]) {
    icon.dye(grill, tint(shades), roast, -3);
  }
  for (const [x, y, radius] of figure.eyes) {
    icon
      .flat(place(circle(x, y, radius * 0.85)), dried, 5)
      .flat(place(circle(x, y, radius * 0.35)), dried, 2);
  }
  return icon.flat(curves(1.3, "5,9 2,6 8,5 5,2", "21,6 19,4 23,3 21,1.5", "27,9 24,6 30,5 27,2"), pearl, 4);
}

function cured(figure: Figure): Icon {
  const place = placing(0.86, 90, 16, 17.5);
  const icon = flesh(figure, place, towards(dried, 0.68));
  for (const [x, y, radius] of figure.eyes) {
    icon.flat(place(circle(x, y, radius * 0.8)), dried, 1).flat(place(oval(x, y, 0.7, radius * 0.7)), ink, 1);
  }
  const knot = 17.5 + figure.waist * 0.86;
  const string = curves(1.1, `18,${knot} 22,${knot - 2} 22,3`, `18,${knot} 24,${knot - 1} 26,${knot + 2}`);
  return icon
    .flat(union(string, rim(circle(23.5, 3.6, 2.4), 1)), twine, 4)
    .flat(lines(2, `14,${knot} 18,${knot}`), twine, 2)
    .dots("14,14 18,16 15,18 13,20 19,20 17,13 16,26", pearl, 5)
    .glint(26, 27, pearl)
    .glint(5, 26, pearl);
}

/** The raw, cooked and cured icon of each fish. */
export function servings(figures: Record<string, () => Figure>): Asset[] {
  return Object.entries(figures).flatMap(([name, figure]) => [
    ...textures("sub_mobs", { [`item_${name}`]: () => raw(figure()).outlined() }),
    ...textures("sub_crafts", {
      [`cooked_${name}`]: () => cooked(figure()).outlined(),
      [`cured_${name}`]: () => cured(figure()).outlined(),
    }),
  ]);
}
