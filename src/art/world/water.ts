import { blob, Canvas, ellipse, fade, palette, Random, smoothstep, step, wrap } from "../kit/paint";

const FRAME = 64;
const FRAMES = 16;
const SURFACE = palette("#d3e7ec", "#daedf0", "#e3f3f4", "#effafa", "#ffffff");

/** A net of caustic lines between points that each go once round a small circle, so the film loops. */
export function waterSurface(): Canvas {
  const random = new Random("caustics");
  const points = Array.from({ length: 12 }, (_, i) => ({
    x: ((i % 3) + (Math.floor(i / 3) % 2) / 2 + random.range(-0.25, 0.25)) * (FRAME / 3),
    y: (Math.floor(i / 3) + random.range(-0.25, 0.25)) * (FRAME / 4),
    start: random.range(0, 2 * Math.PI),
  }));
  const frames = Array.from({ length: FRAMES }, (_, frame) =>
    points.map(({ x, y, start }) => {
      const angle = (frame / FRAMES) * 2 * Math.PI + start;
      return { x: x + Math.cos(angle) * 2, y: y + Math.sin(angle) * 2 };
    }),
  );
  const nearest = (offset: number): number => wrap(offset + FRAME / 2, FRAME) - FRAME / 2;
  return new Canvas(FRAME, FRAME * FRAMES).fill((x, y) => {
    const time = (Math.floor(y / FRAME) / FRAMES) * 2 * Math.PI;
    const u = x + Math.sin(((y % FRAME) / FRAME) * 6 * Math.PI + time) * 1.5;
    const v = (y % FRAME) + Math.sin((x / FRAME) * 8 * Math.PI + time) * 1.2;
    const distances = frames[Math.floor(y / FRAME)]!.map((point) =>
      Math.sqrt(nearest(u - point.x) ** 2 + nearest(v - point.y) ** 2),
    );
    const least = Math.min(...distances);
    // A soft minimum thickens the lines where they meet, which rounds the cells.
    const crowding = distances.reduce((sum, distance) => sum + Math.exp((least - distance) / 2.2), -1);
    return step(
      SURFACE,
      crowding > 1.05 ? 4 : crowding > 0.62 ? 3 : crowding > 0.3 ? 2 : crowding > 0.06 ? 1 : 0,
    );
  });
}

export function bubble(): Canvas {
  const canvas = new Canvas(16);
  ellipse(canvas, [8, 8], 7, 7, (u, v) => {
    const out = Math.hypot(u, v);
    if (out > 0.84) return u + v < 0.2 ? "#f0feffee" : "#a8e8f8dd";
    return out > 0.66 ? "#c4f2ff70" : "#c4f2ff28";
  });
  const glints = { w: "#ffffff", c: "#e0fcffc0" };
  return canvas.stamp(4, 4, [".ww", "ww", "w", "", "", ".......c", "......cc", "....ccc"], glints);
}

export const mote = (): Canvas =>
  new Canvas(8).fill((x, y) => fade("#ffffff", smoothstep(4, 0.5, Math.hypot(x - 3.5, y - 3.5))));

export function splash(): Canvas {
  const canvas = new Canvas(16);
  const foam = palette("#9cdcecd0", "#d0f4fae8", "#ffffff");
  // prettier-ignore
  const drops = [[8, 10, 3.6], [4.5, 11.5, 2.4], [11.5, 11.5, 2.4], [3, 5.5, 1.6], [8.5, 3, 1.9], [13.5, 6, 1.5]] as const;
  for (const [x, y, radius] of drops) blob(canvas, [x, y], radius, radius * 1.1, foam);
  return canvas;
}

export const chip = (): Canvas =>
  new Canvas(8).stamp(0, 1, ["..aaa", ".aaaabb", "aaaabbbc", "abbbbbcc", ".bbcccc", "..ccc"], {
    a: "#ffffff",
    b: "#d8d8d8",
    c: "#a4a4a4",
  });
