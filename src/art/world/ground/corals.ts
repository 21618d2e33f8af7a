import {
  ballLight,
  blob,
  Canvas,
  cells,
  clamp,
  dither,
  ellipse,
  hash,
  noise,
  palette,
  Random,
} from "../../kit/paint";
import { step, stroke, curve, toward, wrap, type Field } from "../../kit/paint";
import { CORAL_SHEET as SIZE, sampled, spots } from "./patterns";

const OCHRE = palette("#9c4450", "#c45e52", "#e47e58", "#f69e66", "#ffba7c", "#ffd49c", "#fff0cc");
const ROSE = palette("#9c2c64", "#c43c74", "#e65484", "#fc7498", "#ff9ab0", "#ffc2c8", "#ffeade");
const AZURE = palette("#1b4a8c", "#1f64a6", "#2385bd", "#2ea7cd", "#4cc8d8", "#84e4e0", "#c4f8ec");
const AMBER = palette("#a34530", "#c45e2c", "#e07e2a", "#f2a030", "#fcc03e", "#ffdc62", "#fff2a4");

/** Ribs that swell and pinch, with growth rings and rimmed pores. */
export function coralTube(): Canvas {
  const random = new Random("tube");
  const sway = noise("tube sway", SIZE, 4, 3);
  const patches = noise("tube patches", SIZE, 5, 4);
  const RIBS = 9;
  const wall = Canvas.seamless(SIZE).fill((x, y) => {
    const place = ((x + sway(x, y) * 13) * RIBS) / SIZE;
    const rib = Math.floor(place) % RIBS;
    const u = (place % 1) * 2 - 1;
    const ring = wrap(y - Math.sqrt(1 - u * u) * 3 + hash(rib, 0) * SIZE, SIZE / 12);
    const ridge = Math.cos((ring / SIZE) * 24 * Math.PI - 1.6) * 0.13;
    return dither(OCHRE, -0.04 + ballLight(u, 0) * 0.9 + ridge + patches(x, y) * 0.14, x, y, 0.1);
  });
  for (const [x, y] of spots(random, 44, 14, SIZE)) {
    const radius = random.pick([2.4, 2.4, 3.2, 4.4]);
    ellipse(wall, [x, y + 2], radius, radius, step(OCHRE, 2));
    blob(wall, [x, y], radius, radius * 1.15, OCHRE.slice(3));
    ellipse(wall, [x, y], radius - 1.3, radius - 1, (_, v) => step(OCHRE, v < 0.3 ? 0 : 1));
  }
  return wall;
}

/** Open polyps like flowers, with closed buds between them. */
export function coralRose(): Canvas {
  const random = new Random("rose");
  const buds = cells("rose buds", SIZE, 22);
  const colony = Canvas.seamless(SIZE).fill((x, y) => {
    const { dx, dy, edge } = buds(x, y);
    return step(ROSE, edge < 0.12 ? 1 : 1.4 + ballLight(dx * 1.6, dy * 1.6) * 2);
  });
  for (const [x, y] of spots(random, 90, 13, SIZE)) {
    const radius = random.range(5, 8.2);
    const arms = radius > 6.5 ? 10 : 8;
    const turn = random.next();
    const lift = random.range(-0.5, 0.4);
    ellipse(colony, [x, y + 1.5], radius, radius, (_, v) => step(ROSE, v > 0.6 ? 1 : 2));
    for (let arm = 0; arm < arms; arm++) {
      const angle = turn + (arm / arms) * 2 * Math.PI;
      stroke(colony, curve([x, y], toward([x, y], angle, radius - 1.2)), [1.5, 3.2], ({ t, light }) =>
        step(ROSE, 2.2 + t * 1.7 + light * 1.1 + Math.cos(angle + 0.4) * 0.5 + lift),
      );
    }
    colony.stamp(x - 2, y - 2, [".ab.", "accb", "bccd", ".dd."], {
      a: "#fff0c8",
      b: "#ffd09a",
      c: step(ROSE, 0),
      d: "#f2a080",
    });
  }
  return colony;
}

/** The mean of a square `reach` pixels each way. */
function blur(values: Float32Array, reach: number): Float32Array {
  // Each pass sums along rows and writes columns, so two passes blur both ways.
  for (let pass = 0; pass < 2; pass++) {
    const turned = new Float32Array(values.length);
    for (let y = 0; y < SIZE; y++) {
      for (let x = 0; x < SIZE; x++) {
        let sum = 0;
        for (let i = -reach; i <= reach; i++) sum += values[y * SIZE + ((x + i + SIZE) % SIZE)]!;
        turned[x * SIZE + y] = sum / (2 * reach + 1);
      }
    }
    values = turned;
  }
  return values;
}

/** Noise settles into a maze when each point follows its near neighbours and opposes the far ones. */
function maze(): Field {
  const random = new Random("maze");
  let values = new Float32Array(SIZE * SIZE).map(() => random.range(-1, 1));
  for (let round = 0; round < 20; round++) {
    const near = blur(blur(values, 1), 2);
    const far = blur(blur(near, 3), 3);
    values = near.map((value, at) => clamp((value - far[at]!) * 5, -1, 1));
  }
  const smooth = blur(values, 1);
  return (x, y) => smooth[wrap(y, SIZE) * SIZE + wrap(x, SIZE)]!;
}

/** A brain coral. */
export function coralAzure(): Canvas {
  const height = maze();
  const patches = noise("azure patches", SIZE, 4);
  return Canvas.seamless(SIZE).fill((x, y) => {
    const here = height(x, y);
    if (here < -0.35) return step(AZURE, height(x, y - 2) > 0 ? 0 : here < -0.8 ? 1.4 : 1);
    const slope = height(x, y + 1) - height(x, y - 1) + (height(x + 1, y) - height(x - 1, y)) * 0.4;
    return step(AZURE, 2.8 + here * 1.2 + slope * 1.45 + patches(x, y) * 0.7);
  });
}

/** A honeycomb coral: thin bright walls around cups with a star in each. */
export function coralAmber(): Canvas {
  const cups = cells("amber cups", SIZE, 8, 8, 0.7);
  const wobble = noise("amber wobble", SIZE, 6);
  const cupAt = (x: number, y: number): ReturnType<typeof cups> =>
    cups(x + wobble(x, y) * 6, y + wobble(y, x) * 6);
  // Walls thicken far from a cup's centre, which rounds its corners.
  const edge = sampled(SIZE, (x, y) => {
    const cup = cupAt(x, y);
    return cup.edge - Math.max(0, cup.distance - 0.4) * 0.9;
  });
  return Canvas.seamless(SIZE).fill((x, y) => {
    const { dx, dy, distance, id } = cupAt(x, y);
    const wall = (py: number): boolean => edge(x, py) < 0.12;
    if (wall(y)) return step(AMBER, !wall(y - 1) ? 6 : !wall(y + 1) || edge(x, y) < -0.16 ? 4 : 5);
    if (wall(y - 1) || wall(y - 2)) return step(AMBER, wall(y - 1) ? 2 : 1);
    if (distance < 0.1) return step(AMBER, dy < 0 ? 6 : 4);
    const ray = Math.sin(Math.atan2(dy, dx) * 8 + id * 6) > 0.1 ? 0.9 : 0;
    return step(AMBER, 0.5 + distance * 3.6 + dy * 2 + ray);
  });
}
