import { Canvas, cells, clouds, dither, hash, line, noise, palette, polygon, Random } from "../../kit/paint";
import { step, toward } from "../../kit/paint";
import { lay, reused, ripples, SHEET, spots } from "../../world/ground/patterns";
import { rippleLight, strew } from "../../world/ground/sand";
import { HALF_SHEET } from "../sheets";

const OCHRE = palette("#5c4840", "#7c6049", "#9d7b54", "#b99762", "#cfb075", "#e0c78c", "#f0dea8");
const SLAG = palette("#35283a", "#503740", "#6c4944", "#89604c", "#a67a56", "#c59c6c");
export const GLASS = palette("#1c1a26", "#262c38", "#30464c", "#406a68", "#64a090", "#acdcc0", "#f8fff0");
export const PLATING = palette("#34364a", "#5a5c6c", "#8a8c94", "#b4b6b6", "#d6d8d0", "#f2f2e6");
export const RUST = palette("#3a1c24", "#622a26", "#8e3e26", "#bc5a28", "#e48234", "#ffb456");

/** Swept smooth by the blast, streaked with soot and flecked with paint and metal. */
export const scorchedSand = reused(() => {
  const random = new Random("scorched sand");
  const soot = clouds("soot", SHEET, 3, 9);
  const swept = ripples("swept", [
    [1, 10, 1],
    [-2, 12, 0.55],
    [4, 9, 0.35],
  ]);
  const ground = Canvas.seamless(SHEET).fill((x, y) => {
    const [place, height] = swept(x, y);
    const burnt = Math.max(0, soot(x, y + place * 6) - 0.5) * 1.35;
    return dither(OCHRE, 0.68 + (rippleLight(place) - 0.6) * height * 0.4 - burnt, x, y, 0.6);
  });
  return lay(strew(ground, random, OCHRE, 8), (layer) => {
    for (const centre of spots(random, 20, 36)) {
      const [shades, turn] = [random.pick([PLATING, RUST, GLASS]), random.range(0, 6)];
      const corners = [0, 2.2, 3.9].map((angle) => toward(centre, turn + angle, random.range(2.5, 5)));
      polygon(layer, corners, (_, y) => step(shades, y < centre[1] ? 4 : 2));
    }
  });
});

/** Sand that melted and set: crazed into panes that catch the light. */
export function blastGlass(): Canvas {
  const shards = cells("glass shards", HALF_SHEET, 4, 5, 0.95);
  const glass = Canvas.seamless(HALF_SHEET).fill((x, y) => {
    const { id, dx, dy, edge } = shards(x, y);
    if (edge < 0.03) return step(GLASS, dx + dy < 0 ? 4 : 0);
    const slant = (dx + dy + id * 0.5 + 2) % 1;
    const sheen = id < 0.35 ? 0 : slant < 0.13 ? 0.3 : slant > 0.19 && slant < 0.23 ? 0.2 : 0;
    return dither(GLASS, 0.2 + id * 0.16 - (dx + dy) * 0.12 + sheen, x, y, 0.3);
  });
  for (const [x, y] of spots(new Random("glints"), 9, 26, HALF_SHEET)) {
    glass.stamp(x, y, [".a.", "aba", ".a."], { a: step(GLASS, 4), b: step(GLASS, 6) });
  }
  return glass;
}

/** Baked beds of rock, blistered with gas holes. */
export function clinker(): Canvas {
  const random = new Random("clinker");
  const slabs = cells("clinker slabs", HALF_SHEET, 3, 9, 0.9);
  const wear = noise("clinker wear", HALF_SHEET, 12);
  const rock = Canvas.seamless(HALF_SHEET).fill((x, y) => {
    const { id, dy, edge } = slabs(x + wear(x, y) * 8, y + wear(y, x) * 3);
    if (edge < 0.07) return step(SLAG, 1);
    const lip = edge < 0.2 ? (dy < 0 ? 0.2 : -0.14) : 0;
    return dither(SLAG, 0.56 + id * 0.2 - dy * 0.2 + lip, x, y, 0.4);
  });
  const legend = { a: step(SLAG, 1), b: step(SLAG, 5) };
  for (const [x, y] of spots(random, 50, 9, HALF_SHEET)) {
    const hole = random.pick(["a/b", "aa/bb", ".aa/aaaa/.bb"]);
    rock.stamp(x, y, hole.split("/"), legend);
  }
  return rock;
}

/** Riveted panels with what is left of their paint. */
export function scorchedPlating(): Canvas {
  const decay = clouds("plate rust", HALF_SHEET, 5, 3);
  const soot = clouds("plate soot", HALF_SHEET, 6, 2);
  return Canvas.seamless(HALF_SHEET).fill((x, y) => {
    const row = y >> 5;
    const [u, v] = [(x + row * 32) % 64, y % 32];
    const seam = u === 0 || v === 0 ? -0.45 : u === 1 || v === 1 ? 0.18 : 0;
    const rivet = u % 8 !== 4 ? 0 : v === 4 || v === 27 ? -0.35 : v === 5 || v === 28 ? 0.2 : 0;
    const rust = decay(x, y) + Math.max(0, 9 - v) * 0.012 * hash(x >> 1, row, 2);
    if (rust > 0.66) return dither(RUST, 0.62 - (rust - 0.66) * 2.2 + seam * 0.5 + rivet, x, y);
    const light = 0.78 + seam + rivet - Math.max(0, soot(x, y) - 0.48) * 1.7;
    return dither(row === 1 && v > 8 && v < 24 ? RUST : PLATING, light, x, y, 0.6);
  });
}

/** One bay of a lattice beam, open between its braces. */
export function rustedGirder(): Canvas {
  const bay = new Canvas(32);
  const flaking = noise("flaking", 32, 5);
  for (const [shift, level] of [
    [2, 1],
    [1, 2],
    [0, 3],
    [-1, 4],
  ] as const) {
    line(bay, [0, shift], [31, 31 + shift], step(RUST, level));
    line(bay, [0, 31 + shift], [31, shift], step(RUST, level));
  }
  return bay.fill((x, y) => {
    const inset = Math.min(x, y, 31 - x, 31 - y);
    const gusset = Math.abs(x - 15.5) + Math.abs(y - 15.5) < 6;
    if (inset > 4 && !gusset) return undefined;
    if (inset === 2 && x % 9 === 2 && y % 9 === 2) return step(RUST, 5);
    return step(flaking(x, y) > 0.62 ? PLATING : RUST, inset === 0 ? 3 : inset === 4 ? 1 : 2);
  });
}
