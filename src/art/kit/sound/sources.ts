import { hash, seedNumber, type Seed } from "../paint/random";
import { SAMPLE_RATE, silence, TAU, trace, type Curve, type Signal } from "./signal";

export function sine(seconds: number, pitch: Curve): Signal {
  const signal = silence(seconds);
  const hertz = trace(pitch, signal.length);
  let phase = 0;
  for (let at = 0; at < signal.length; at++) {
    signal[at] = Math.sin(phase);
    phase += (TAU * hertz[at]!) / SAMPLE_RATE;
  }
  return signal;
}

/** A sine bent by another at `ratio` times its pitch. Whole ratios sound like reeds, others like metal. */
export function fm(seconds: number, pitch: Curve, ratio: number, brightness: Curve): Signal {
  const signal = silence(seconds);
  const hertz = trace(pitch, signal.length);
  const index = trace(brightness, signal.length);
  let phase = 0;
  for (let at = 0; at < signal.length; at++) {
    signal[at] = Math.sin(phase + index[at]! * Math.sin(phase * ratio));
    phase += (TAU * hertz[at]!) / SAMPLE_RATE;
  }
  return signal;
}

/** A buzz with every harmonic, for filters to carve. Its edge is rounded so that it does not alias. */
export function saw(seconds: number, pitch: Curve): Signal {
  const signal = silence(seconds);
  const hertz = trace(pitch, signal.length);
  let phase = 0.5;
  for (let at = 0; at < signal.length; at++) {
    const step = hertz[at]! / SAMPLE_RATE;
    const afterEdge = Math.max(0, 1 - phase / step);
    const beforeEdge = Math.max(0, 1 - (1 - phase) / step);
    signal[at] = 2 * phase - 1 + afterEdge * afterEdge - beforeEdge * beforeEdge;
    phase += step;
    if (phase >= 1) phase -= 1;
  }
  return signal;
}

export function noise(seconds: number, seed: Seed): Signal {
  const signal = silence(seconds);
  const stream = seedNumber(seed);
  for (let at = 0; at < signal.length; at++) signal[at] = 2 * hash(at, 0, stream) - 1;
  return signal;
}
