// The rock and floor of the glowing caverns, and the flesh of their giant mushrooms.
import { Canvas, cells, curve, dither, ellipse, noise, palette, Random, step } from "../../kit/paint";
import { stroke, tone, toward, type Ramp } from "../../kit/paint";
import { CORAL_SHEET, sampled, SHEET, spots } from "../../world/ground/patterns";
import { relief } from "../../world/ground/rock";
import { bulb } from "../../world/plants/luminous";
import { ICE, LILAC, ORCHID, PLUM } from "../colours";

const VELVET = palette("#382478", "#4c3090", "#623ca6", "#7a4cba", "#9464cc", "#b484e0");
const ROSE = palette("#a02cb8", "#d444c8", "#fa6cd8", "#ffa0e4", "#ffd4f4", "#fff6ff");

/** Curtains of stone that have run down over each other. */
function flowstone(): Canvas {
  const drapes = cells("drapes", SHEET, 13, 5, 0.9);
  const flutes = noise("flutes", SHEET, 56, 5);
  const drip = noise("drips", SHEET, 40, 3);
  const height = sampled(SHEET, (x, y) => Math.floor(drapes(x, y + drip(x, y) * 18).id * 4));
  const rock = relief(height, (x, y) => 1.9 + height(x, y) * 0.35 + flutes(x, y) * 1.7, PLUM);
  for (const [x, y] of spots(new Random("amethyst"), 30, 28)) {
    rock.stamp(x, y, [".a..", "abb.", ".bc.", "...b"], { a: ORCHID[5]!, b: ORCHID[3]!, c: ORCHID[1]! });
  }
  return rock;
}

/** Velvet cushions, with shining threads that run out from knots. */
function mycelium(): Canvas {
  const random = new Random("mycelium");
  const cushions = cells("cushions", SHEET, 17);
  const swell = noise("cushion swell", SHEET, 6);
  const mat = Canvas.seamless(SHEET).fill((x, y) => {
    const { edge, dy } = cushions(x, y);
    return dither(VELVET, 0.08 + Math.min(edge, 0.4) * 0.7 - dy * 0.25 + swell(x, y) * 0.35, x, y, 0.6);
  });
  for (const knot of spots(random, 20, 44)) {
    const shades = random.chance(0.3) ? ICE : ORCHID;
    for (let angle = random.next(); angle < 6.3; angle += random.range(0.9, 1.6)) {
      const [reach, bend] = [random.range(12, 26), random.range(-0.8, 0.8)];
      const thread = curve(knot, toward(knot, angle + bend, reach / 2), toward(knot, angle, reach));
      stroke(mat, thread, 1, ({ t }) => step(shades, 2.4 - t * 2.6));
      mat.set(...thread(1), step(shades, 3));
    }
    bulb(mat, knot, 2.2, 2.2, shades);
  }
  return mat;
}

function stalk(): Canvas {
  const fibres = noise("fibres", CORAL_SHEET, 30, 3);
  const sway = noise("fibre sway", CORAL_SHEET, 4, 5);
  return Canvas.seamless(CORAL_SHEET).fill((x, y) => {
    const fibre = fibres(x + sway(x, y) * 7, y);
    return fibre > 0.84 ? step(ROSE, 3) : dither(LILAC, 0.3 + fibre * 0.65, x, y, 0.3);
  });
}

/** Translucent cells, each brightest in its middle, with a few that blaze. */
function jelly(seed: string, shades: Ramp, base: number, blazes: number): Canvas {
  const flesh = cells(seed, CORAL_SHEET, 6);
  const skin = Canvas.seamless(CORAL_SHEET).fill((x, y) => {
    const { edge, id } = flesh(x, y);
    return dither(shades, base + Math.min(edge, 0.55) * 0.5 + id * 0.1, x, y, 0.4);
  });
  const random = new Random(seed);
  for (const centre of spots(random, blazes, 30, CORAL_SHEET)) {
    const radius = random.range(4, 9);
    ellipse(skin, centre, radius, radius, (u, v) => tone(ROSE, 1.15 - (u * u + v * v) * 0.75));
  }
  return skin;
}

function gills(): Canvas {
  const sway = noise("gill sway", CORAL_SHEET, 4, 3);
  return Canvas.seamless(CORAL_SHEET).fill((x, y) => {
    const fold = Math.abs(Math.sin(((x + sway(x, y) * 14) * Math.PI) / 8));
    return dither(ROSE, 0.62 - fold * 0.5, x, y, 0.3);
  });
}

export const cavernGround = {
  flowstone,
  mycelium,
  lampcap_stalk: stalk,
  lampcap_skin: () => jelly("cap", ORCHID, 0.04, 7),
  lampcap_rim: () => jelly("rim", ROSE, 0.4, 0),
  lampcap_gills: gills,
};
