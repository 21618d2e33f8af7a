import { addTo, CONTROL_STEP, peak, SAMPLE_RATE, valueAt, type Curve, type Signal } from "./signal";

const FLAT = Math.SQRT1_2;
const HIGHEST_CUTOFF = 0.45 * SAMPLE_RATE;

/** A state-variable filter, which stays stable however fast its cutoff moves. It sums its three outputs by weight. */
function filter(signal: Signal, cutoff: Curve, q: number, low: number, band: number, high: number): Signal {
  const filtered = new Float32Array(signal.length);
  let bandState = 0;
  let lowState = 0;
  const damping = 1 / q;
  for (let start = 0; start < signal.length; start += CONTROL_STEP) {
    const hertz = Math.min(HIGHEST_CUTOFF, valueAt(cutoff, start, signal.length));
    const gain = Math.tan((Math.PI * hertz) / SAMPLE_RATE);
    const scale = 1 / (1 + gain * (gain + damping));
    const end = Math.min(signal.length, start + CONTROL_STEP);
    for (let at = start; at < end; at++) {
      const highs = (signal[at]! - (damping + gain) * bandState - lowState) * scale;
      const middles = gain * highs + bandState;
      const lows = gain * middles + lowState;
      bandState = gain * highs + middles;
      lowState = gain * middles + lows;
      filtered[at] = low * lows + band * damping * middles + high * highs;
    }
  }
  return filtered;
}

export const lowpass = (signal: Signal, cutoff: Curve, q = FLAT): Signal =>
  filter(signal, cutoff, q, 1, 0, 0);
export const bandpass = (signal: Signal, centre: Curve, q = 2): Signal => filter(signal, centre, q, 0, 1, 0);
export const highpass = (signal: Signal, cutoff: Curve): Signal => filter(signal, cutoff, FLAT, 0, 0, 1);

/** A resonance of a throat or a hollow. */
export type Formant = readonly [centre: Curve, gain: number];

export function formants(signal: Signal, resonances: readonly Formant[], q = 5): Signal {
  const voiced = new Float32Array(signal.length);
  for (const [centre, gain] of resonances) addTo(voiced, bandpass(signal, centre, q), gain, 0);
  return voiced;
}

/** Rounds the peaks off, which adds grit, and overtones that let small speakers carry a low sound. */
export function saturate(signal: Signal, drive: number): Signal {
  const gain = drive / (peak(signal) || 1);
  const driven = new Float32Array(signal.length);
  for (let at = 0; at < signal.length; at++) {
    const level = signal[at]! * gain;
    driven[at] = level / Math.sqrt(1 + level * level);
  }
  return driven;
}
