import { bubbles, fm, glide, loop, lowpass, mix, noise, rush, shape, sweep, swell } from "../kit/sound";
import { crackle, reverb, sine, strew, tick, times, wander, wobble } from "../kit/sound";
import type { Signal } from "../kit/sound";

const LOOP_SECONDS = 10;

/** Pressure, a slow current, a faint drone in the interface's key, and bubbles some way off. */
export const underwater = loop("bed", LOOP_SECONDS, (seconds) => {
  const pressure = lowpass(lowpass(noise(seconds, "pressure"), 150), 260);
  const current = rush(
    seconds,
    times(380, wander("current", 0.5, 0.35)),
    wander("surge", 0.6, 0.7),
    "current",
  );
  const drone = shape(fm(seconds, 146.8, 1.5, 0.5), wobble(0.2, 0.6));
  const trickle = bubbles(0.9, 7, 750, "trickle", swell(0.3));
  const stray = bubbles(seconds - 2, 7, 480, "stray");
  return mix(
    [shape(pressure, wobble(0.3, 0.15)), 1],
    [lowpass(current, 800), 0.4],
    [drone, 0.09],
    [trickle, 0.25, 2.4],
    [bubbles(0.6, 5, 950, "fizz", swell(0.3)), 0.16, 7.1],
    [stray, 0.28, 1],
  );
});

/** A living reef: shrimps that snap, fish that purr and graze, and the swell overhead. */
export const shallows = loop("bed", LOOP_SECONDS, (seconds) => {
  const purr = (hertz: number): Signal =>
    shape(fm(0.45, glide(hertz, hertz * 1.2), 1, 1), swell(0.3), wobble(19, 0.9));
  const grazing = strew(0.8, 4, "grazing", (random) => tick(random.range(800, 1100)));
  return mix(
    [lowpass(lowpass(noise(seconds, "reef"), 190), 320), 0.9],
    [lowpass(rush(seconds, times(560, wobble(0.2, 0.3)), wobble(0.2, 0.65), "overhead"), 1100), 0.5],
    [crackle(seconds, 150, 2500, "shrimps"), 0.13],
    [bubbles(seconds - 2, 12, 820, "seeps"), 0.26, 1],
    [purr(190), 0.2, 2.6],
    [purr(240), 0.12, 7.4],
    [grazing, 0.12, 5],
  );
});

/** Laid over any other bed, louder with depth: weight, a slow beat, and rock that shifts a long way off. */
export const depths = loop("bed", LOOP_SECONDS, (seconds) => {
  const shifting = rush(2.2, glide(150, 230, 120), times(swell(0.3), wander("slide", 14, 0.6)), "slide", 4);
  return mix(
    [shape(lowpass(lowpass(noise(seconds, "weight"), 85), 140), wobble(0.2, 0.25)), 1],
    [fm(seconds, 55, 1, 1.1), 0.2],
    [sine(seconds, 110.3), 0.1],
    [reverb(shifting, 5, { decay: 3, wet: 1, dullAbove: 900 }), 0.4, 3.5],
  );
});

/** A wave gathers, breaks, and drains away as foam. */
function wave(seconds: number, seed: string): Signal {
  const water = lowpass(noise(seconds, seed), glide(260, 600, 1900, 1400, 900, 600));
  const foam = rush(
    seconds * 0.6,
    sweep(2600, 3800),
    times(swell(0.2), wander(seed, 16, 0.3)),
    `${seed} foam`,
    1,
  );
  return mix([shape(water, swell(0.38)), 1], [foam, 0.2, seconds * 0.34]);
}

export const surface = loop("bed", LOOP_SECONDS, (seconds) => {
  const gusts = wander("gusts", 0.55, 0.6);
  const wind = rush(seconds, times(620, wander("gusts", 0.55, 0.3)), gusts, "wind", 5);
  const sea = lowpass(noise(seconds, "sea"), 420);
  const lapping = bubbles(seconds - 1, 26, 430, "lapping");
  return mix(
    [sea, 0.36],
    [wind, 0.22],
    [wave(4.6, "first wave"), 1, 0.2],
    [wave(3.6, "second wave"), 0.6, 3.9],
    [wave(4.6, "third wave"), 0.85, 6.3],
    [lapping, 0.2, 0.5],
  );
});
