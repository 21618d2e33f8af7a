// What is heard with rock or a hull all round.
import { bubble, bubbles, glide, loop, lowpass, mix, noise, reverb, rush, shape, sine } from "../kit/sound";
import { strew, struck, swell, thud, tick, times, wander, wobble } from "../kit/sound";
import type { Signal } from "../kit/sound";
import { glass, NOTE } from "./chimes";

const LOOP_SECONDS = 8;
const ROCK = { decay: 2.2, wet: 1.1, dullAbove: 1600 };

/** The swell breathes through a narrow way. Trapped air knocks on the roof, and grit falls. */
export const cave = loop("bed", LOOP_SECONDS, (seconds) => {
  const surge = wobble(2 / LOOP_SECONDS, 0.7);
  const knocks = strew(5.5, 7, "pockets", (random) => bubble(random.range(170, 420), 1.5));
  const grit = strew(0.7, 6, "grit", (random) => tick(random.range(700, 1200)), glide(1, 0.3));
  return mix(
    [lowpass(lowpass(noise(seconds, "rock"), 120), 200), 0.9],
    [rush(seconds, times(196, wander("throat", 0.4, 0.08)), surge, "throat", 9), 0.55],
    [reverb(mix([knocks, 1], [grit, 0.25, 3.1]), 7.5, ROCK), 0.7, 0.6],
  );
});

/** Mains hum and a fan. Whole cycles fit the loop, so its cross-fade stays in phase. */
function lifeSupport(seconds: number): Signal {
  return mix(
    [sine(seconds, 73.5), 0.3],
    [shape(sine(seconds, 147), wobble(2 / LOOP_SECONDS, 0.25)), 0.22],
    [sine(seconds, 220.5), 0.07],
    [rush(seconds, 900, wobble(11, 0.1), "fan", 0.7), 0.4],
  );
}

/** A dry room under the sea: its machines, the water's weight beyond the wall, and plates that settle. */
export const indoors = loop("room", LOOP_SECONDS, (seconds) =>
  mix(
    [lifeSupport(seconds), 0.7],
    [shape(lowpass(lowpass(noise(seconds, "beyond"), 110), 180), wobble(1 / LOOP_SECONDS, 0.3)), 1],
    [lowpass(bubbles(1.2, 9, 330, "pipe", swell(0.4)), 500), 0.35, 2.2],
    [reverb(struck(0.5, 262, [1.59, 2.3]), 1.6, ROCK), 0.16, 5.3],
  ),
);

/** A hull afloat: waves slap it from outside, and an instrument ticks over. */
export const afloat = loop("room", LOOP_SECONDS, (seconds) => {
  const slap = (hertz: number): Signal =>
    mix(
      [rush(1.7, glide(200, 480, 240), swell(0.3), hertz, 1), 1],
      [thud(0.3, hertz), 0.45, 0.4],
      [lowpass(bubbles(0.7, 6, 300, hertz, glide(1, 0.3)), 600), 0.45, 0.55],
    );
  return mix(
    [lifeSupport(seconds), 0.4],
    [lowpass(noise(seconds, "swell"), 200), 0.35],
    [slap(120), 1, 1],
    [slap(150), 0.65, 3.4],
    [slap(105), 0.85, 5.6],
    [glass(NOTE.A5, 0.25), 0.05, 2.9],
  );
});
