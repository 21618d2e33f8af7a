// Every value stays within 31 bits and every product within 53, so Lua and JavaScript agree exactly.
const MODULUS = 2147483647;

/** Folds a whole number into a seed. */
export function mix(seed: number, value: number): number {
  let hash = ((seed ^ (value & MODULUS)) * 1664525 + 1013904223) % MODULUS;
  hash = ((hash ^ (hash >>> 15)) * 1103515) % MODULUS;
  return hash ^ (hash >>> 13);
}

export function seedAt(seed: number, x: number, y: number, z: number): number {
  return mix(mix(mix(seed, x), y), z);
}

/** World seeds have 64 bits, more than a number holds, so they arrive as text. */
export function seedFromText(text: string): number {
  let seed = 1;
  for (let i = 0; i < text.length; i++) seed = mix(seed, text.charCodeAt(i));
  return seed;
}

export class Random {
  private state: number;

  constructor(seed: number) {
    this.state = (mix(seed, 1) % (MODULUS - 1)) + 1;
  }

  /** Above 0 and below 1. */
  next(): number {
    this.state = (this.state * 48271) % MODULUS;
    return this.state / MODULUS;
  }

  between(low: number, high: number): number {
    return low + (high - low) * this.next();
  }

  /** Both bounds included. */
  integer(low: number, high: number): number {
    return low + Math.floor((high - low + 1) * this.next());
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.integer(0, choices.length - 1)]!;
  }
}
