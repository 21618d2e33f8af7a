import { swell } from "./curves";
import { addTo, fit, SAMPLE_RATE, sampleCount, shape, TAU, type Signal } from "./signal";

// In samples, and prime, so that the echoes seldom fall together.
const ECHO_DELAYS = [653, 797, 919, 1061, 1217, 1409];
const SMEAR_DELAYS = [241, 113, 41];
const SMEAR = 0.6;

export interface Space {
  /** Seconds in which the echoes fall by 60 dB. */
  readonly decay: number;
  /** Their level beside the sound itself. More sounds farther off. */
  readonly wet: number;
  /** Above this frequency they die sooner, as in water. */
  readonly dullAbove: number;
}

function addEchoes(target: Signal, signal: Signal, delay: number, space: Space): void {
  const feedback = 0.001 ** (delay / SAMPLE_RATE / space.decay);
  const follow = 1 - Math.exp((-TAU * space.dullAbove) / SAMPLE_RATE);
  const line = signal.slice();
  let dulled = 0;
  for (let at = delay; at < line.length; at++) {
    dulled += (line[at - delay]! - dulled) * follow;
    line[at]! += dulled * feedback;
    target[at]! += dulled;
  }
}

function smear(signal: Signal, delay: number): Signal {
  const smeared = new Float32Array(signal.length);
  for (let at = 0; at < signal.length; at++) {
    const earlier = at < delay ? 0 : signal[at - delay]! + SMEAR * smeared[at - delay]!;
    smeared[at] = earlier - SMEAR * signal[at]!;
  }
  return smeared;
}

/** Puts a sound in a space. The result lasts `seconds`, and its tail has faded by then. */
export function reverb(signal: Signal, seconds: number, space: Space): Signal {
  const placed = fit(signal, seconds);
  const smeared = SMEAR_DELAYS.reduce(smear, placed);
  const echoes = new Float32Array(sampleCount(seconds));
  for (const delay of ECHO_DELAYS) addEchoes(echoes, smeared, delay, space);
  addTo(placed, echoes, space.wet / Math.sqrt(ECHO_DELAYS.length), 0);
  return shape(placed, swell(Number.EPSILON, 0.2));
}
