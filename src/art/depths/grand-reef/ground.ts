// The floor and rock of the Grand Reef, and the walls of its vents.
import { Canvas, cells, dither, ellipse, hash, line, noise, palette, Random } from "../../kit/paint";
import { step, tone, toward } from "../../kit/paint";
import { CORAL_SHEET, ripples, sampled, SHEET, spots } from "../../world/ground/patterns";
import { relief } from "../../world/ground/rock";
import { rippleLight } from "../../world/ground/sand";
import { EMBER, ICE, NAVY, SOOT } from "../colours";

const OOZE = palette("#1c3478", "#24428c", "#2c52a0", "#3864b2", "#4878c4", "#6494d8");

/** Lava that cooled into columns, each broken at its own heights. */
function basalt(): Canvas {
  const COLUMN = 16;
  const lean = noise("column lean", SHEET, 4, 5);
  const grain = noise("column grain", SHEET, 64, 12);
  const across = sampled(SHEET, (x, y) => ((x + lean(x, y) * 12) % SHEET) / COLUMN);
  const height = sampled(SHEET, (x, y) => {
    const column = Math.floor(across(x, y));
    const joint = Math.floor((y + hash(column, 0, 1) * SHEET + (across(x, y) % 1) * 4) / 51.2) % 5;
    return Math.floor(hash(column, joint, 2) * 4);
  });
  const face = (x: number, y: number): number =>
    2.3 + height(x, y) * 0.35 + (across(x, y) % 1 < 0.4 ? 0.8 : 0) + (grain(x, y) - 0.5);
  return relief(height, face, NAVY);
}

/** Soft drifts, dotted with living sparks and brittle stars. */
function ooze(): Canvas {
  const random = new Random("ooze");
  // prettier-ignore
  const drift = ripples("ooze drifts", [[4, 9, 1], [-3, 10, 0.6], [8, 7, 0.5], [1, 13, 0.3]]);
  const floor = Canvas.seamless(SHEET).fill((x, y) => {
    const [place, height] = drift(x, y);
    return dither(OOZE, 0.5 + (rippleLight(place) - 0.6) * Math.min(1.1, height), x, y, 0.5);
  });
  for (const [x, y] of spots(random, 90, 16)) {
    floor.stamp(x, y, random.pick([["a"], [".b.", "bab", ".b."], ["a..", "..b"]]), {
      a: ICE[4]!,
      b: ICE[1]!,
    });
  }
  for (const centre of spots(random, 7, 70)) {
    const turn = random.next();
    for (let arm = 0; arm < 5; arm++) {
      const elbow = toward(centre, turn + arm * 1.257, 4);
      line(floor, elbow, toward(elbow, turn + arm * 1.257 + 0.7, 4), step(ICE, 1));
      line(floor, centre, elbow, step(ICE, 2));
    }
    ellipse(floor, centre, 1.6, 1.6, step(ICE, 4));
  }
  return floor;
}

/** Knobs of sooty mineral. Heat shows in the cracks between them, as far in as `glow`. */
function chimney(glow: number): Canvas {
  const knobs = cells("chimney", CORAL_SHEET, 8, 6);
  const heat = noise("chimney heat", CORAL_SHEET, 5);
  return Canvas.seamless(CORAL_SHEET).fill((x, y) => {
    const { edge, dy, id } = knobs(x, y);
    const crack = glow + (heat(x, y) - 0.6) * 0.25;
    if (edge < crack) return tone(EMBER, (crack - edge) * 4.2);
    return dither(SOOT, 0.15 + Math.min(edge, 0.35) * 1.1 - dy * 0.45 + id * 0.2, x, y, 0.4);
  });
}

function smoke(): Canvas {
  const billow = noise("smoke", 16, 4);
  return new Canvas(16).fill((x, y) => {
    const thickness = 1 - Math.hypot(x - 7.5, y - 7.5) / 7.5 + (billow(x, y) - 0.6) * 0.5;
    const [r, g, b] = tone(SOOT, 1.2 - y / 20 - billow(y, x) * 0.3);
    return thickness > 0.05 ? [r, g, b, thickness > 0.3 ? 230 : 120] : undefined;
  });
}

export const reefGround = {
  basalt,
  ooze,
  chimney: () => chimney(0.02),
  hot_chimney: () => chimney(0.21),
  vent_smoke: smoke,
};
