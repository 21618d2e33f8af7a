import { fm, mix, reverb, shape, strike, sweep, times } from "../kit/sound";
import type { Layer, Signal, Space } from "../kit/sound";

/** D major pentatonic, in hertz. Any of these that sound together agree. */
export const NOTE = {
  D4: 293.66,
  Fs4: 369.99,
  A4: 440,
  B4: 493.88,
  D5: 587.33,
  E5: 659.26,
  Fs5: 739.99,
  A5: 880,
  B5: 987.77,
  D6: 1174.66,
} as const;

export const GLASS_ROOM: Space = { decay: 0.8, wet: 0.3, dullAbove: 3000 };

/** The voice of the interface and of every machine: soft glass, bright for an instant. */
export function glass(hertz: number, seconds: number, brightness = 0.8): Signal {
  return shape(fm(seconds, hertz, 2, times(brightness, sweep(1, 0.01))), strike(0.006));
}

/** Glass notes, `gap` seconds apart, that have died away after `seconds`. */
export function chime(notes: readonly number[], gap: number, seconds: number, brightness?: number): Signal {
  const ring = seconds - gap * notes.length;
  const played = notes.map((hertz, index): Layer => [glass(hertz, ring, brightness), 1, index * gap]);
  return reverb(mix(...played), seconds, GLASS_ROOM);
}
