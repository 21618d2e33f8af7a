import { wrap } from "./canvas";
import { lerp, smoothstep } from "./colour";
import { hash, Random, seedNumber, type Seed } from "./random";
import type { Point } from "./shapes";

export type Field = (x: number, y: number) => number;

/** Smooth noise from 0 to 1 that repeats every `size` pixels, with `across` by `down` bumps in that square. */
export function noise(seed: Seed, size: number, across: number, down = across): Field {
  const key = seedNumber(seed);
  return (x, y) => {
    const u = (x * across) / size;
    const v = (y * down) / size;
    const i = Math.floor(u);
    const j = Math.floor(v);
    const left = wrap(i, across) | 0;
    const right = wrap(i + 1, across) | 0;
    const top = wrap(j, down) | 0;
    const bottom = wrap(j + 1, down) | 0;
    const s = smoothstep(0, 1, u - i);
    const upper = lerp(hash(left, top, key), hash(right, top, key), s);
    return lerp(upper, lerp(hash(left, bottom, key), hash(right, bottom, key), s), smoothstep(0, 1, v - j));
  };
}

/** `noise` with two finer layers on top. */
export function clouds(seed: Seed, size: number, across: number, down = across): Field {
  const layer = (scale: number): Field => noise(seedNumber(seed) + scale, size, across * scale, down * scale);
  const [broad, middle, fine] = [layer(1), layer(2), layer(4)];
  return (x, y) => (4 * broad(x, y) + 2 * middle(x, y) + fine(x, y)) / 7;
}

export interface Cell {
  /** From 0 to 1, the same all over one cell. */
  readonly id: number;
  /** From the cell's centre to the point. This and the rest are in cell widths. */
  readonly dx: number;
  readonly dy: number;
  readonly distance: number;
  /** How much farther the next centre is: 0 on a border. */
  readonly edge: number;
}

/** Voronoi cells that repeat every `size` pixels, `across` by `down` of them. */
export function cells(
  seed: Seed,
  size: number,
  across: number,
  down = across,
  jitter = 0.8,
): (x: number, y: number) => Cell {
  const random = new Random(seed);
  const place = (): number => 0.5 + random.range(-0.5, 0.5) * jitter;
  const sites = Array.from({ length: across * down }, () => ({ x: place(), y: place(), id: random.next() }));
  return (x, y) => {
    const u = (x * across) / size;
    const v = (y * down) / size;
    let id = 0;
    let dx = 0;
    let dy = 0;
    let nearest = Infinity;
    let second = Infinity;
    for (let j = Math.floor(v) - 1; j <= Math.floor(v) + 1; j++) {
      for (let i = Math.floor(u) - 1; i <= Math.floor(u) + 1; i++) {
        const site = sites[wrap(j, down) * across + wrap(i, across)]!;
        const squared = (u - i - site.x) ** 2 + (v - j - site.y) ** 2;
        second = Math.min(second, Math.max(nearest, squared));
        if (squared >= nearest) continue;
        nearest = squared;
        id = site.id;
        dx = u - i - site.x;
        dy = v - j - site.y;
      }
    }
    const distance = Math.sqrt(nearest);
    return { id, dx, dy, distance, edge: Math.sqrt(second) - distance };
  };
}

/** Up to `count` points on a seamless square, no two closer than `gap`. */
export function scatter(random: Random, size: number, count: number, gap: number): Point[] {
  const points: Point[] = [];
  const apart = (a: number, b: number): number => Math.min(Math.abs(a - b), size - Math.abs(a - b));
  for (let tries = 0; tries < count * 12 && points.length < count; tries++) {
    const x = random.int(0, size - 1);
    const y = random.int(0, size - 1);
    if (points.every((other) => apart(x, other[0]) ** 2 + apart(y, other[1]) ** 2 >= gap * gap)) {
      points.push([x, y]);
    }
  }
  return points;
}
