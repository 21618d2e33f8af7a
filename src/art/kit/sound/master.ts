import { ease } from "./curves";
import { highpass } from "./filters";
import { peak, sampleCount, shape, type Signal } from "./signal";

/** In dBFS. Encoding moves the peaks a little, and they must stay under -1. */
const CEILING = -2.5;
const LOWEST_HERTZ = 28;
// Vorbis smears a sudden start backwards. Without room for that, the file would open with a click.
const LEAD_IN = sampleCount(0.012);
const FADE_IN = sampleCount(0.002);
const FADE_OUT = sampleCount(0.012);
const LOUDNESS_WINDOW = sampleCount(0.15);

export const decibels = (gain: number): number => 20 * Math.log10(gain);

/** The RMS level of the loudest 150 ms in dBFS, less the deep bass that an ear makes little of. */
export function loudness(signal: Signal): number {
  const heard = highpass(signal, 90);
  let energy = 0;
  let most = 0;
  for (let at = 0; at < heard.length; at++) {
    const leaving = at < LOUDNESS_WINDOW ? 0 : heard[at - LOUDNESS_WINDOW]!;
    energy += heard[at]! * heard[at]! - leaving * leaving;
    most = Math.max(most, energy);
  }
  return decibels(Math.sqrt(most / LOUDNESS_WINDOW));
}

/** Scales a signal to a loudness, or as near to it as its peak allows. */
function normalise(signal: Signal, level: number): Signal {
  const gain = Math.min(level - loudness(signal), CEILING - decibels(peak(signal)));
  if (!Number.isFinite(gain)) throw new Error("The sound is silent, or has a sample that is not a number.");
  return shape(signal, 10 ** (gain / 20));
}

/** Finishes a sound that plays once: no offset, no click at either end, and a set loudness. */
export function masterOnce(signal: Signal, level: number): Signal {
  const clean = highpass(signal, LOWEST_HERTZ).copyWithin(LEAD_IN, 0).fill(0, 0, LEAD_IN);
  for (let at = 0; at < FADE_IN; at++) clean[LEAD_IN + at]! *= ease(at / FADE_IN);
  for (let at = 0; at < FADE_OUT; at++) clean[clean.length - 1 - at]! *= ease(at / FADE_OUT);
  return normalise(clean, level);
}

/** Finishes a loop of `seconds`. What the signal has past that fades out over its start, at constant power. */
export function masterLoop(signal: Signal, seconds: number, level: number): Signal {
  const length = sampleCount(seconds);
  const overlap = Math.min(length, signal.length - length);
  if (overlap <= 0) throw new Error(`A loop of ${seconds} s needs a longer signal to cross-fade.`);
  const clean = highpass(signal, LOWEST_HERTZ);
  const loop = clean.slice(0, length);
  for (let at = 0; at < overlap; at++) {
    const angle = (Math.PI / 2) * (at / overlap);
    loop[at] = clean[at]! * Math.sin(angle) + clean[length + at]! * Math.cos(angle);
  }
  return normalise(loop, level);
}
