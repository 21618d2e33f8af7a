import { blob, Canvas, fade, palette, Random, smoothstep, step, wrap } from "../kit/paint";
import type { Ramp } from "../kit/paint";

const SURFACE = palette("#88c4e0", "#94d0e6", "#a8e0ee", "#ccf2f6", "#ffffff");
const DAPPLE = palette("#d0903020", "#e0a84818", "#ffffff08", "#fffff058", "#ffffffb0");

/** A net of bright lines between points that each go once round a small circle, so the film loops. */
function causticFilm(size: number, frames: number, across: number, blur: number, shades: Ramp): Canvas {
  const random = new Random("caustics");
  const rows = across + 1;
  const points = Array.from({ length: across * rows }, (_, i) => ({
    x: ((i % across) + (Math.floor(i / across) % 2) / 2 + random.range(-0.25, 0.25)) * (size / across),
    y: (Math.floor(i / across) + random.range(-0.25, 0.25)) * (size / rows),
    start: random.range(0, 2 * Math.PI),
  }));
  const film = new Canvas(size, size * frames);
  const nearest = (offset: number): number => wrap(offset + size / 2, size) - size / 2;
  const distances = new Float64Array(points.length);
  for (let frame = 0; frame < frames; frame++) {
    const time = (frame / frames) * 2 * Math.PI;
    const moved = points.map(({ x, y, start }) => ({
      x: x + Math.cos(time + start) * 2,
      y: y + Math.sin(time + start) * 2,
    }));
    film.rect(0, frame * size, size, size, (x, y) => {
      const u = x + Math.sin((y / size) * 2 * across * Math.PI + time) * 1.5;
      const v = y + Math.sin((x / size) * 2 * rows * Math.PI + time) * 1.2;
      let least = Infinity;
      for (let i = 0; i < moved.length; i++) {
        distances[i] = Math.sqrt(nearest(u - moved[i]!.x) ** 2 + nearest(v - moved[i]!.y) ** 2);
        least = Math.min(least, distances[i]!);
      }
      // A soft minimum thickens the lines where they meet, which rounds the cells.
      let crowding = -1;
      for (const distance of distances)
        if (distance - least < 6 * blur) crowding += Math.exp((least - distance) / blur);
      return step(
        shades,
        crowding > 1.05 ? 4 : crowding > 0.62 ? 3 : crowding > 0.3 ? 2 : crowding > 0.06 ? 1 : 0,
      );
    });
  }
  return film;
}

export const waterSurface = (): Canvas => causticFilm(64, 16, 3, 2.2, SURFACE);

/** The light of the waves, to be laid over the ground. */
export const caustics = (): Canvas => causticFilm(128, 8, 3, 3, DAPPLE);

/** Multiplied by the water's colour and laid over the view: thin in the middle, and dark at the foot and corners. */
export const veil = (): Canvas =>
  new Canvas(160, 90).fill((x, y) => {
    const shadow = smoothstep(0.45, 1.45, Math.hypot((x - 79.5) / 88, (y - 32) / 56));
    const grey = 255 - 200 * Math.sqrt(shadow);
    return [grey, grey, 255 - 130 * Math.sqrt(shadow), 6 + 100 * shadow];
  });

/** Finer than other particles, as a diver's own pass close to the eye. */
export function bubble(): Canvas {
  return new Canvas(48).fill((x, y) => {
    const [u, v] = [(x - 23.5) / 22, (y - 23.5) / 22];
    const out = Math.hypot(u, v);
    if (out > 1) return undefined;
    if (Math.hypot(u + 0.38, v + 0.4) < 0.17) return "#ffffff";
    if (out > 0.86) return u + v < 0.2 ? "#f0feffee" : "#a8e8f8dd";
    if (out > 0.62 && out < 0.72 && u + v > 0.8) return "#e0fcffc0";
    return fade("#c4f2ff", 0.12 + 0.4 * smoothstep(0.5, 0.86, out));
  });
}

export const mote = (): Canvas =>
  new Canvas(32).fill((x, y) => fade("#ffffff", smoothstep(16, 2, Math.hypot(x - 15.5, y - 15.5))));

export function splash(): Canvas {
  const canvas = new Canvas(16);
  const foam = palette("#9cdcecd0", "#d0f4fae8", "#ffffff");
  // prettier-ignore
  const drops = [[8, 10, 3.6], [4.5, 11.5, 2.4], [11.5, 11.5, 2.4], [3, 5.5, 1.6], [8.5, 3, 1.9], [13.5, 6, 1.5]] as const;
  for (const [x, y, radius] of drops) blob(canvas, [x, y], radius, radius * 1.1, foam);
  return canvas;
}

export function drop(): Canvas {
  const canvas = new Canvas(16);
  const water = palette("#7ccbe8c0", "#c4f0fad8", "#ffffff");
  blob(canvas, [8, 5], 1.6, 4, water);
  blob(canvas, [8, 10.5], 3.6, 4.4, water);
  return canvas;
}

export const chip = (): Canvas =>
  new Canvas(8).stamp(0, 1, ["..aaa", ".aaaabb", "aaaabbbc", "abbbbbcc", ".bbcccc", "..ccc"], {
    a: "#ffffff",
    b: "#d8d8d8",
    c: "#a4a4a4",
  });
