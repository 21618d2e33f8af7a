// The rock, silt, brine and bone of the deep cavern.
import { blob, Canvas, cells, dither, ellipse, line, noise, palette, Random, step } from "../../kit/paint";
import { stroke, toward, type Point } from "../../kit/paint";
import { CORAL_SHEET, lay, sampled, SHEET, spots } from "../../world/ground/patterns";
import { relief } from "../../world/ground/rock";
import { arc } from "../../world/plants/parts";
import { BRINE, IVORY } from "../colours";

const SERPENTINE = palette("#1e363a", "#2a4a48", "#386058", "#4a7466", "#5e8a76", "#7aa688", "#a4c8a0");
const MARL = palette("#384c48", "#465c54", "#566c60", "#667e6c", "#7a9278", "#98ac8c");
const SALT = palette("#2c4844", "#446058", "#5e7c6c", "#7e9a84", "#a8c0a0", "#d8e8c8");

/** Rock that the brine has eaten into terraced hollows. */
function etchedRock(): Canvas {
  const hollows = noise("hollows", SHEET, 9, 14);
  const pits = noise("pits", SHEET, 26, 34);
  const height = sampled(SHEET, (x, y) => Math.floor(hollows(x, y) * 3.6 + pits(x, y) * 1.3));
  const rock = relief(height, (x, y) => 1.8 + height(x, y) * 0.55, SERPENTINE);
  const random = new Random("seeps");
  for (const [x, y] of spots(random, 18, 40)) {
    const length = random.int(5, 14);
    line(rock, [x, y], [x, y + length], step(BRINE, 0));
    rock.stamp(x, y + length, ["a", "b"], { a: BRINE[2]!, b: BRINE[4]! });
  }
  return rock;
}

function fishBones(layer: Canvas, tail: Point, angle: number): void {
  const spine = arc(tail, angle, 17, 0.4);
  for (let t = 0.25; t < 0.85; t += 0.18) {
    for (const side of [-1, 1])
      line(layer, spine(t), toward(spine(t), angle + side * 2, 2 + t * 3), step(IVORY, 2));
  }
  stroke(layer, spine, 1, step(IVORY, 3));
  blob(layer, spine(1), 2.6, 2.6, IVORY.slice(1));
  layer.set(...spine(1), step(MARL, 0));
}

/** Cracked mud, littered with small bones. */
function boneSilt(): Canvas {
  const random = new Random("bone silt");
  const plates = cells("mud plates", SHEET, 11);
  const damp = noise("damp", SHEET, 7);
  const mud = Canvas.seamless(SHEET).fill((x, y) => {
    const { edge, dy, id } = plates(x, y);
    if (edge < damp(x, y) * 0.12 - 0.01) return damp(x, y) > 0.74 ? step(BRINE, 1) : step(MARL, 0);
    return dither(MARL, 0.42 + id * 0.2 - dy * 0.3 + (edge < 0.16 && dy < 0 ? 0.2 : 0), x, y, 0.5);
  });
  return lay(mud, (layer) => {
    for (const at of spots(random, 7, 70)) fishBones(layer, at, random.range(0, 6));
    for (const at of spots(random, 26, 30)) {
      const splinter = arc(at, random.range(0, 6), random.range(3, 8), 0.7);
      stroke(layer, splinter, [2.4, 1], ({ light }) => step(IVORY, 0.6 + light * 3));
    }
  });
}

function bone(): Canvas {
  const random = new Random("bone");
  const grain = noise("bone grain", CORAL_SHEET, 42, 7);
  const stain = noise("bone stain", CORAL_SHEET, 4);
  const sheet = Canvas.seamless(CORAL_SHEET).fill((x, y) =>
    dither(IVORY, 0.42 + grain(x, y) * 0.36 + stain(x, y) * 0.2, x, y, 0.4),
  );
  for (let from of spots(random, 9, 34, CORAL_SHEET)) {
    for (let joint = 0; joint < 4; joint++) {
      const to = toward(from, Math.PI + (joint % 2) - 0.5, random.range(2, 6));
      line(sheet, from, to, step(IVORY, joint % 3 === 0 ? 2 : 1));
      from = to;
    }
  }
  for (const [x, y] of spots(random, 22, 14, CORAL_SHEET)) {
    sheet.stamp(x, y, ["ab", "c."], { a: IVORY[1]!, b: IVORY[2]!, c: IVORY[5]! });
  }
  return sheet;
}

/** Slow marbled swirls, with rings where bubbles have burst. */
function brine(): Canvas {
  const swirl = noise("brine swirl", CORAL_SHEET, 3);
  const eddy = noise("brine eddy", CORAL_SHEET, 7);
  const pool = Canvas.seamless(CORAL_SHEET).fill((x, y) => {
    const band = Math.abs(Math.sin(swirl(x, y) * 9 + eddy(x, y) * 2.5));
    return dither(BRINE, 0.96 - band ** 0.5 * 0.56, x, y, 0.5);
  });
  const random = new Random("brine bubbles");
  for (const centre of spots(random, 12, 24, CORAL_SHEET)) {
    const radius = random.range(1.6, 4);
    ellipse(pool, centre, radius, radius, (u, v) => step(BRINE, Math.hypot(u, v) > 1 - 1.2 / radius ? 5 : 3));
  }
  return pool;
}

function saltCrust(): Canvas {
  const grains = cells("salt", CORAL_SHEET, 15);
  return Canvas.seamless(CORAL_SHEET).fill((x, y) => {
    const { edge, dx, dy, id } = grains(x, y);
    return step(SALT, edge < 0.1 ? 0.6 : 1.2 + id * 1.6 + (dx + dy < 0 ? 1 : 0));
  });
}

export const boneyardGround = {
  etched_rock: etchedRock,
  bone_silt: boneSilt,
  bone,
  brine,
  salt_crust: saltCrust,
};
