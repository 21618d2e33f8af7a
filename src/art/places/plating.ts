// Sheets that cover four nodes each way.
import { Canvas, clouds, hash, mix, noise, palette, step, tone, type Ramp } from "../kit/paint";
import { orange, slate, white } from "../lifepod/colours";

const SIZE = 128;
const ROW = 32;
const soot = palette("#23222e", "#3d3c48", "#5c5c68", "#7e808a", "#a3a7ac", "#c4c8c8");
const char = palette("#0e0c16", "#1c1820", "#2c2428", "#43322e", "#6e3e28", "#a85a28");
const algae = palette("#24504c", "#34705a", "#58946a", "#92b888");

/** Long plates laid like bricks, with rivets along their ends, and here and there a vent or a hatch. */
function plates(shades: Ramp, base: number): Canvas {
  const wear = noise("wear", SIZE, 32, 4);
  return Canvas.seamless(SIZE).fill((x, y) => {
    const row = Math.floor(y / ROW);
    const shifted = (x + row * 32) % SIZE;
    const [u, v] = [shifted % 64, y % ROW];
    const kind = hash(Math.floor(shifted / 64), row, 5);
    if (u === 63 || v === ROW - 1) return step(shades, base - 2);
    if (u === 0 || v === 0) return step(shades, base + 1);
    if ((u === 3 || u === 60) && v % 6 === 3) return step(shades, base - 2);
    if (kind < 0.25 && u > 38 && u < 55 && v > 8 && v < 22) return step(shades, base + [-3, -1, 1][v % 3]!);
    const fromHatch = Math.max(Math.abs(u - 20) - 3, Math.abs(v - 15));
    if (kind > 0.75 && fromHatch === 7) return step(shades, base - 1);
    const streak = wear(x, y) - v / 90 > 0.62 ? 0.55 : 0;
    return mix(
      step(shades, base),
      step(shades, base - 1),
      Math.max(streak, kind > 0.45 && kind < 0.7 ? 0.4 : 0),
    );
  });
}

function sooty(): Canvas {
  const smoke = clouds("smoke", SIZE, 3, 8);
  const grey = plates(soot, 3);
  const pale = plates(soot, 4);
  return plates(white, 2).fill((x, y) =>
    smoke(x, y) > 0.58 ? grey.get(x, y) : smoke(x, y) > 0.36 ? pale.get(x, y) : undefined,
  );
}

function scorched(): Canvas {
  const heat = clouds("heat", SIZE, 6);
  return plates(char, 2).fill((x, y) =>
    heat(x, y) > 0.6 ? tone(char, 0.55 + (heat(x, y) - 0.6) * 2) : undefined,
  );
}

/** Growth starts in the seams and hangs down from them. */
function fouled(): Canvas {
  const patches = clouds("patches", SIZE, 4);
  const strands = noise("strands", SIZE, 48, 6);
  return plates(white, 3).fill((x, y) => {
    const growth = patches(x, y) + 0.3 * strands(x, y) - (y % ROW) / 110 - 0.52;
    if (growth < 0) return undefined;
    return hash(x, y, 2) < 0.015 ? step(white, 5) : tone(algae, 1 - growth * 3.5);
  });
}

export const plating = {
  hull: () => plates(white, 4),
  orange_hull: () => plates(orange, 3),
  dark_hull: () => plates(slate, 2),
  sooty_hull: sooty,
  scorched_hull: scorched,
  fouled_hull: fouled,
};
