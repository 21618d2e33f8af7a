import { blob, Canvas, cells, clouds, dither, hash, noise, palette, Random, step } from "../../kit/paint";
import { wrap } from "../../kit/paint";
import { lay, reused, SHEET, spots } from "../../world/ground/patterns";
import { HALF_SHEET } from "../sheets";

export const BASALT = palette("#181c36", "#262e4c", "#364262", "#485878", "#5e728e", "#7a90a8", "#a2b8c8");
const RIME = palette("#2c6488", "#3c8ca8", "#5cb8c4", "#98e0dc", "#dcfcf4");

const COLUMN = 16;

/** A cliff of upright prisms, each cracked across at its own heights. */
export const columnarBasalt = reused(() => {
  const streaks = noise("basalt streaks", SHEET, 90, 7);
  const lean = noise("basalt lean", SHEET, 8, 5);
  return Canvas.seamless(SHEET).fill((x, y) => {
    const along = wrap(Math.round(x + lean(x, y) * 7), SHEET);
    const [column, u] = [Math.floor(along / COLUMN), along % COLUMN];
    const drums = 3 + Math.floor(hash(column, 0, 1) * 3);
    const ridge = 5 + Math.floor(hash(column, 0, 2) * 6);
    const down = wrap(y + hash(column, 0, 3) * SHEET - Math.abs(u - ridge) * 0.35, SHEET) * (drums / SHEET);
    const v = (down % 1) * (SHEET / drums);
    if (u === 0 || v < 1) return step(BASALT, u === 0 ? 0 : 1);
    const face = u === ridge ? 4.9 : u < ridge ? 3.8 : u === COLUMN - 1 ? 1.6 : 2.6;
    const worn = (v < 3 ? 1.3 : 0) + hash(column, Math.floor(down), 4) * 0.9 - (down % 1) * 0.9;
    return dither(BASALT, (face + worn + (streaks(x, y) - 0.5) * 0.9) / 6, x, y, 0.35);
  });
});

/** The same prisms from above: a pavement. */
export const basaltPavement = reused(() => {
  const prisms = cells("prism ends", HALF_SHEET, 7, 7, 0.6);
  return Canvas.seamless(HALF_SHEET).fill((x, y) => {
    const { id, dx, dy, edge } = prisms(x, y);
    if (edge < 0.08) return step(BASALT, 0.6);
    const bevel = edge < 0.19 ? (dx + dy < 0 ? 1.3 : -1) : 0;
    return dither(BASALT, (2.3 + id * 1.5 + bevel + hash(x >> 1, y >> 1, 6) * 0.4) / 6, x, y, 0.3);
  });
});

/** A pale crust that spreads out from the pavement's cracks. */
export function rimeCrust(): Canvas {
  const random = new Random("rime");
  const cover = clouds("rime cover", HALF_SHEET, 5);
  return lay(basaltPavement(), (layer) => {
    for (const centre of spots(random, 620, 3, HALF_SHEET)) {
      const depth = cover(...centre) - 0.46;
      if (depth < 0 && !random.chance(0.06)) continue;
      const radius = Math.min(4.2, 2 + Math.max(0, depth) * 16);
      blob(layer, centre, radius, radius, depth > 0.12 ? RIME.slice(1) : RIME.slice(0, 4));
    }
  });
}

/** Grit and chips that have fallen from the cliffs. */
export function scree(): Canvas {
  const random = new Random("scree");
  const drifts = clouds("scree drifts", HALF_SHEET, 3, 7);
  const grit = Canvas.seamless(HALF_SHEET).fill((x, y) =>
    dither(BASALT, 0.52 + drifts(x, y) * 0.4 + (hash(x, y, 8) - 0.5) * 0.08, x, y, 0.5),
  );
  return lay(
    grit,
    (layer) => {
      for (const centre of spots(random, 70, 7, HALF_SHEET)) {
        if (drifts(...centre) > 0.52) continue;
        const radius = random.range(1.6, 4.4);
        blob(layer, centre, radius, radius * 0.75, random.chance(0.12) ? RIME : BASALT.slice(1));
      }
    },
    2,
  );
}
