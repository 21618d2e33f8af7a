import { addTo, ease, fm, lowpass, saw, shape, sine, strike, sweep, times } from "../kit/sound";
import type { Motion, Signal } from "../kit/sound";

/** One note, written to last `seconds`. It may ring on for longer. Its peak is about 1. */
export type Instrument = (hertz: number, seconds: number) => Signal;

/** Rises over `attack` seconds, and falls over the last `release` of `seconds`. */
const held =
  (seconds: number, attack: number, release: number): Motion =>
  (_, time) =>
    ease(time / attack) * ease(Math.max(0, seconds - time) / release);

/** A player lets a note settle before they shake it. */
const vibrato =
  (hertz: number, depth: number): Motion =>
  (_, time) =>
    hertz * (1 + depth * ease(time / 0.9) * Math.sin(31 * time));

export const harp: Instrument = (hertz) =>
  shape(fm(2.4, hertz, 1, times(1.3, sweep(1, 0.02))), strike(0.005));

export const celesta: Instrument = (hertz) => {
  const note = shape(sine(3, hertz), strike(0.004));
  addTo(note, shape(sine(1.4, hertz * 2), strike(0.004)), 0.22, 0);
  addTo(note, shape(sine(0.3, hertz * 4.02), strike(0.002)), 0.12, 0);
  return note;
};

export const flute: Instrument = (hertz, seconds) => {
  const envelope = held(seconds + 0.25, 0.12, 0.35);
  return shape(fm(seconds + 0.25, vibrato(hertz, 0.005), 1, times(0.6, envelope)), envelope);
};

export const viol: Instrument = (hertz, seconds) => {
  const envelope = held(seconds + 0.4, 0.3, 0.55);
  const opening: Motion = (progress, time) => hertz * (1.4 + 2 * envelope(progress, time));
  return shape(lowpass(saw(seconds + 0.4, vibrato(hertz, 0.006)), opening), envelope);
};

/** Two strings a little out of tune, which overlap the next chord. */
export const strings: Instrument = (hertz, seconds) => {
  const pair = saw(seconds + 1, hertz * 0.9978);
  addTo(pair, saw(seconds + 1, hertz * 1.0022), 0.7, 0);
  return shape(lowpass(pair, 650), times(0.6, held(seconds + 1, 1, 1.2)));
};

export const bass: Instrument = (hertz, seconds) =>
  shape(fm(seconds + 0.3, hertz, 1, sweep(1.1, 0.5)), held(seconds + 0.3, 0.15, seconds * 0.7));
