import { Canvas, clamp, fade, noise, Random, smoothstep } from "../kit/paint";

const WIDTH = 256;
const HEIGHT = 128;
const BASE = 104;

/** A heap of puffs on a flat base. The fog gives it its colour, so its shading is all in its opacity. */
export function cloud(seed: number): Canvas {
  const random = new Random(`cloud ${seed}`);
  const puffs = Array.from({ length: 70 }, () => {
    const along = random.range(-1, 1);
    const heap = (1 - Math.abs(along)) ** 0.7 * (22 + seed * 15) * (0.75 + 0.25 * Math.sin(along * 7 + seed));
    return {
      x: WIDTH / 2 + along * 104,
      y: BASE - random.range(0, heap),
      radius: 8 + heap * random.range(0.12, 0.34),
    };
  }).sort((a, b) => b.y - a.y);
  const billows = noise(seed, WIDTH, 40);
  return new Canvas(WIDTH, HEIGHT).fill((x, y) => {
    const ragged = billows(x, y) * 3;
    const puff = puffs.find(
      (one) => (x - one.x) ** 2 + ((y - one.y) * 1.2) ** 2 < (one.radius - ragged) ** 2,
    );
    if (puff === undefined) return undefined;
    const light = 0.72 + ((puff.y - y) / puff.radius) * 0.2 + (BASE - y) / 150;
    return fade("#ffffff", Math.round(clamp(light) * smoothstep(BASE + 7, BASE - 8, y) * 8) / 8);
  });
}
