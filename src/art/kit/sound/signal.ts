export const SAMPLE_RATE = 22050;
export const TAU = 2 * Math.PI;

/** Mono samples at `SAMPLE_RATE`. */
export type Signal = Float32Array;

/** A value that is fixed, or changes over a sound: `progress` runs from 0 to 1, `time` is in seconds. */
export type Curve = number | ((progress: number, time: number) => number);

/** Samples between two readings of a curve. Reading it at each sample would cost more than the synthesis. */
export const CONTROL_STEP = 16;

export const sampleCount = (seconds: number): number => Math.round(seconds * SAMPLE_RATE);

export const silence = (seconds: number): Signal => new Float32Array(sampleCount(seconds));

export function valueAt(curve: Curve, at: number, length: number): number {
  return typeof curve === "number" ? curve : curve(Math.min(1, at / length), at / SAMPLE_RATE);
}

/** The value of a curve at each of `length` samples. */
export function trace(curve: Curve, length: number): Signal {
  const values = new Float32Array(length);
  if (typeof curve === "number") return values.fill(curve);
  let from = valueAt(curve, 0, length);
  for (let start = 0; start < length; start += CONTROL_STEP) {
    const end = Math.min(length, start + CONTROL_STEP);
    const to = valueAt(curve, end, length);
    const slope = (to - from) / (end - start);
    for (let at = start; at < end; at++) values[at] = from + slope * (at - start);
    from = to;
  }
  return values;
}

/** Multiplies a signal by each envelope. */
export function shape(signal: Signal, ...envelopes: Curve[]): Signal {
  const shaped = signal.slice();
  for (const envelope of envelopes) {
    const gains = trace(envelope, signal.length);
    for (let at = 0; at < shaped.length; at++) shaped[at]! *= gains[at]!;
  }
  return shaped;
}

export function peak(signal: Signal): number {
  let highest = 0;
  for (let at = 0; at < signal.length; at++) highest = Math.max(highest, Math.abs(signal[at]!));
  return highest;
}

/** Adds `part` to `target` from sample `start`, as far as it fits. */
export function addTo(target: Signal, part: Signal, gain: number, start: number): void {
  const length = Math.min(part.length, target.length - start);
  for (let at = 0; at < length; at++) target[start + at]! += part[at]! * gain;
}

/** A signal, the peak that it has in the mix, and the second at which it starts. */
export type Layer = readonly [signal: Signal, level: number, start?: number];

/** Sums layers. Each is scaled by its own peak, so a level means the same whatever made the layer. */
export function mix(...layers: Layer[]): Signal {
  const ends = layers.map(([signal, , start = 0]) => sampleCount(start) + signal.length);
  const sum = new Float32Array(Math.max(0, ...ends));
  for (const [signal, level, start = 0] of layers) {
    addTo(sum, signal, level / (peak(signal) || 1), sampleCount(start));
  }
  return sum;
}

/** Cuts a signal, or pads it with silence, to a length. */
export function fit(signal: Signal, seconds: number): Signal {
  const fitted = silence(seconds);
  fitted.set(signal.subarray(0, fitted.length));
  return fitted;
}
