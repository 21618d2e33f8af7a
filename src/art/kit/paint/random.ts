/** A number from 0 up to 1 that depends only on its integer arguments. */
export function hash(x: number, y: number, seed = 0): number {
  let h = Math.imul(x, 0x27d4eb2d) ^ Math.imul(y, 0x165667b1) ^ Math.imul(seed + 1, 0x9e3779b1);
  h = Math.imul(h ^ (h >>> 15), 0x85ebca6b);
  h = Math.imul(h ^ (h >>> 13), 0xc2b2ae35);
  return ((h ^ (h >>> 16)) >>> 0) / 2 ** 32;
}

export type Seed = number | string;

export function seedNumber(seed: Seed): number {
  if (typeof seed === "number") return seed;
  return [...seed].reduce((sum, letter) => (Math.imul(sum, 31) + letter.charCodeAt(0)) | 0, 7);
}

/** A repeatable stream of random numbers. */
export class Random {
  private readonly seed: number;
  private drawn = 0;

  constructor(seed: Seed) {
    this.seed = seedNumber(seed);
  }

  next(): number {
    return hash(this.drawn++, 0, this.seed);
  }

  range(low: number, high: number): number {
    return low + (high - low) * this.next();
  }

  /** A whole number; both ends can come up. */
  int(low: number, high: number): number {
    return Math.floor(this.range(low, high + 1));
  }

  chance(probability: number): boolean {
    return this.next() < probability;
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.int(0, choices.length - 1)]!;
  }
}
