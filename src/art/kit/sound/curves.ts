import { hash, seedNumber, type Seed } from "../paint/random";
import { TAU } from "./signal";

/** A curve that changes over a sound. */
export type Motion = (progress: number, time: number) => number;

export const ease = (amount: number): number => (amount >= 1 ? 1 : amount * amount * (3 - 2 * amount));

/** Passes smoothly through values that are evenly spaced over the sound. */
export function glide(...values: [number, number, ...number[]]): Motion {
  return (progress) => {
    const position = progress * (values.length - 1);
    const index = Math.min(values.length - 2, Math.floor(position));
    return values[index]! + (values[index + 1]! - values[index]!) * ease(position - index);
  };
}

/** From one frequency to another, at an even musical pace. */
export function sweep(from: number, to: number): Motion {
  return (progress) => from * (to / from) ** progress;
}

/** Rises from silence over the first share of the sound, and falls back over the last. */
export function swell(rise: number, fall = 1 - rise): Motion {
  return (progress) => ease(progress / rise) * ease((1 - progress) / fall);
}

/** Rises in `attack` seconds, then dies away like a struck thing. */
export function strike(attack = 0.003): Motion {
  return (progress, time) => ease(time / attack) * Math.exp(-4 * progress) * (1 - progress);
}

/** Swings round 1 by `depth`: a vibrato on a pitch, a tremolo on a level. */
export function wobble(hertz: number, depth: number): Motion {
  return (_, time) => 1 + depth * Math.sin(TAU * hertz * time);
}

/** Strays from 1 by up to `depth`, turning about `hertz` times a second. */
export function wander(seed: Seed, hertz: number, depth: number): Motion {
  const stream = seedNumber(seed);
  return (_, time) => {
    const turn = Math.floor(time * hertz);
    const from = hash(turn, 0, stream);
    const level = from + (hash(turn + 1, 0, stream) - from) * ease(time * hertz - turn);
    return 1 + depth * (2 * level - 1);
  };
}

export function times(first: Motion | number, second: Motion): Motion {
  if (typeof first === "number") return (progress, time) => first * second(progress, time);
  return (progress, time) => first(progress, time) * second(progress, time);
}
