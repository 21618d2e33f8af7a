import { Canvas, cells, clouds, dither, ellipse, hash, line, noise, palette, Random } from "../../kit/paint";
import { step, toward, type Field, type Point, type Ramp } from "../../kit/paint";
import { darken, reused, sampled, SHEET, spots } from "./patterns";

// Bright and warm, because the engine dims the sides of a node and the water greys them.
const LIMESTONE = palette("#a86c5c", "#c48866", "#dba474", "#eaba82", "#f4cc92", "#fcdea6", "#fff0c6");
const SLATE = palette("#41486c", "#525e80", "#647494", "#7588a4", "#879cb4", "#9fb4c6", "#bed2da");

/** Lights a height map from above: ledges get a bright lip and throw a shadow as long as they are high. */
export function relief(height: Field, face: Field, shades: Ramp): Canvas {
  return Canvas.seamless(SHEET).fill((x, y) => {
    const here = height(x, y);
    const over = (dx: number, dy: number): number => height(x + dx, y + dy) - here;
    let level = face(x, y);
    if (over(0, -1) > 0) level = over(0, -1) > 1 ? 0.4 : 1.6;
    else if (over(0, -2) > 1 || over(0, -3) > 2) level = 1.3;
    else if (over(0, -1) < 0) level = Math.min(6, level + 1.9);
    else if (over(0, -2) < -1) level += 1;
    else if (over(0, -2) > 0 || over(0, -4) > 1 || over(-1, 0) > 0 || over(0, 1) < 0) level -= 1;
    else if (over(-1, 0) < 0) level += 1;
    else if (over(1, 0) !== 0) level -= 1;
    return dither(shades, level / 6, x, y, 0.3);
  });
}

function pit(rock: Canvas, [x, y]: Point, radius: number): void {
  ellipse(rock, [x, y + 1], radius, radius * 0.7, step(LIMESTONE, 5));
  ellipse(rock, [x, y], radius, radius * 0.7, (_, v) => step(LIMESTONE, v < 0 ? 1 : 2));
}

function fossil(rock: Canvas, centre: Point): void {
  for (const [drop, level] of [
    [1, 6],
    [0, 1],
  ] as const) {
    for (let angle = 0; angle < 12; angle += 0.15) {
      rock.set(...toward([centre[0], centre[1] + drop], angle, angle * 0.45), step(LIMESTONE, level));
    }
  }
}

/** Water-worn shelves, pitted and rounded. */
export const sandstone = reused(() => {
  const random = new Random("sandstone");
  const shelves = cells("shelves", SHEET, 5, 17, 0.95);
  const sway = sampled(SHEET, clouds("shelf sway", SHEET, 5, 3));
  const wear = noise("shelf wear", SHEET, 22, 30);
  const grain = noise("shelf grain", SHEET, 9, 64);
  const shelfAt = (x: number, y: number): ReturnType<typeof shelves> =>
    shelves(x + wear(x, y) * 12, y + sway(x, y) * 20 + wear(y, x) * 2);
  const height = sampled(SHEET, (x, y) => Math.floor(shelfAt(x, y).id * 4));
  const face: Field = (x, y) =>
    3.2 + height(x, y) * 0.22 - shelfAt(x, y).dy * 0.9 + (grain(x, y + sway(x, y) * 20) - 0.5) * 1.1;
  const rock = relief(height, face, LIMESTONE);
  for (const cluster of spots(random, 46, 24)) {
    for (let count = random.int(2, 4); count > 0; count--) {
      pit(rock, [cluster[0] + count * 4, cluster[1] + random.int(-3, 3)], random.pick([1, 1, 1.6, 2.2]));
    }
  }
  for (const centre of spots(random, 3, 100)) fossil(rock, centre);
  return rock;
});

/** Tilted strata, split into sharp blocks and crossed by mineral veins. */
export function stone(): Canvas {
  const random = new Random("stone");
  const fold = clouds("folds", SHEET, 3, 2);
  const thickness = noise("beds", SHEET, 1, 11);
  const seams = noise("seams", SHEET, 6, 110);
  const depth = sampled(SHEET, (x, y) => {
    const folded = y + fold(x, y) * 34;
    return folded + thickness(0, folded) * 13;
  });
  const BEDS = 20;
  const bed: Field = (x, y) => (depth(x, y) * BEDS) / SHEET;
  const height = sampled(SHEET, (x, y) => {
    const row = Math.floor(bed(x, y)) % BEDS;
    const blocks = 3 + Math.floor(hash(row, 0, 1) * 4);
    const slant = (bed(x, y) % 1) * (row % 3 === 0 ? 7 : -5);
    const block = Math.floor(((x + slant + hash(row, 0, 2) * SHEET + SHEET) * blocks) / SHEET) % blocks;
    return Math.floor(hash(row, block, 3) * 3.6);
  });
  const face: Field = (x, y) =>
    2.9 +
    hash(Math.floor(bed(x, y)) % BEDS, 0, 4) * 0.9 -
    (bed(x, y) % 1) * 0.8 +
    (seams(x, depth(x, y)) - 0.5) * 1.2;
  const rock = relief(height, face, SLATE);
  for (let from of spots(random, 22, 40)) {
    const lean = random.range(2.5, 3.8);
    for (let joint = random.int(2, 5); joint > 0; joint--) {
      const to = toward(from, lean + (joint % 2 === 0 ? 0.6 : -0.5), random.range(3, 7));
      line(rock, [from[0] + 1, from[1]], [to[0] + 1, to[1]], step(SLATE, 4));
      line(rock, from, to, step(SLATE, 1));
      from = to;
    }
  }
  for (const [x, y] of spots(random, 24, 30)) {
    rock.stamp(x, y, random.pick([["ab"], ["a..b", ".b"], ["ba.", "..b"]]), { a: "#c4e2e6", b: "#8fb9c6" });
    darken(rock, x, y + 1, 0.2);
  }
  return rock;
}
