import { Random, type Seed } from "../paint/random";
import { strike, sweep, swell, times, wander, type Motion } from "./curves";
import { bandpass, formants, lowpass, saturate, type Formant } from "./filters";
import { addTo, mix, sampleCount, shape, valueAt, type Curve, type Layer, type Signal } from "./signal";
import { noise, saw, sine } from "./sources";

/** A bubble rings for about the same number of cycles whatever its size, and its pitch climbs as it does. */
export function bubble(hertz: number, climb = 1.7): Signal {
  return shape(sine(0.02 + 38 / hertz, sweep(hertz, hertz * climb)), strike(0.002));
}

/** Strews `count` grains over `seconds`, each at its own level. `grain` is told how far along it falls. */
export function strew(
  seconds: number,
  count: number,
  seed: Seed,
  grain: (random: Random, progress: number) => Signal,
  envelope: Curve = 1,
): Signal {
  const random = new Random(seed);
  const grains = Array.from({ length: count }, (_, index): Layer => {
    const progress = (index + random.next()) / count;
    const span = sampleCount(seconds);
    const level = random.range(0.3, 1) * valueAt(envelope, progress * span, span);
    return [grain(random, progress), level, progress * seconds];
  });
  return mix(...grains);
}

/** A stream of bubbles whose pitches lie within two thirds of an octave of `pitch`. */
export function bubbles(
  seconds: number,
  count: number,
  pitch: Curve,
  seed: Seed,
  envelope: Curve = 1,
): Signal {
  const span = sampleCount(seconds);
  const grain = (random: Random, progress: number): Signal =>
    bubble(valueAt(pitch, progress * span, span) * 2 ** random.range(-0.66, 0.66), random.range(1.3, 2));
  return strew(seconds, count, seed, grain, envelope);
}

/** Moving water or air: a band of noise under an envelope. */
export function rush(seconds: number, centre: Curve, envelope: Curve, seed: Seed, q = 1.5): Signal {
  const band = bandpass(noise(seconds, seed), centre, q);
  return shape(bandpass(band, centre, q / 2), envelope);
}

/** The dull, falling note of a blow on something soft or heavy. */
export function thud(seconds: number, hertz: number): Signal {
  return saturate(shape(sine(seconds, sweep(hertz, hertz * 0.45)), strike()), 1.8);
}

/** A struck object, given by its overtones as multiples of `hertz`. The higher ones die first. */
export function struck(seconds: number, hertz: number, overtones: readonly number[]): Signal {
  return mix(
    ...[1, ...overtones].map((ratio, index): Layer => {
      const partial = shape(sine(seconds / Math.sqrt(ratio), hertz * ratio), strike(0.001));
      return [partial, 0.6 ** index];
    }),
  );
}

/** A small hard contact: a latch, a tooth, a pebble. */
export function tick(hertz: number, seconds = 0.03): Signal {
  const contact = rush(seconds / 2, hertz * 1.5, strike(0.001), Math.round(hertz));
  return mix([struck(seconds, hertz, [1.63]), 1], [contact, 0.6]);
}

/** Grit, sparks or crumbs: ticks within half an octave of `hertz`. */
export function crackle(
  seconds: number,
  count: number,
  hertz: number,
  seed: Seed,
  envelope: Curve = 1,
): Signal {
  const grain = (random: Random): Signal =>
    rush(
      random.range(0.008, 0.03),
      hertz * 2 ** random.range(-0.5, 0.5),
      strike(0.001),
      random.int(0, 1e6),
      3,
    );
  return strew(seconds, count, seed, grain, envelope);
}

export interface Throat {
  readonly seed: string;
  readonly pitch: Motion;
  readonly formants: readonly Formant[];
  /** From 0, a clean note, to 1: an unsteady pitch, with a rattle an octave below it. */
  readonly rasp?: number;
  /** The share of air in the voice. */
  readonly breath?: number;
  readonly envelope?: Motion;
}

/** An animal's voice: buzzing cords and breath, through the resonances of a throat. */
export function voice(seconds: number, throat: Throat): Signal {
  const { seed, rasp = 0, breath = 0.1, envelope = swell(0.15, 0.5) } = throat;
  const pitch = times(throat.pitch, wander(seed, 55, 0.004 + 0.07 * rasp));
  const cords = saw(seconds, pitch);
  if (rasp > 0) addTo(cords, saw(seconds, times(0.5, pitch)), 0.7 * rasp, 0);
  addTo(cords, lowpass(noise(seconds, seed), 3000), 2 * breath, 0);
  const rattle = wander(`${seed} rattle`, 42, 0.7 * rasp);
  return shape(saturate(formants(cords, throat.formants), 1 + 1.5 * rasp), times(envelope, rattle));
}
