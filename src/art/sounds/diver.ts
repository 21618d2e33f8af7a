import { bubble, bubbles, crackle, formants, glide, lowpass, mix, noise, oneShot } from "../kit/sound";
import { rush, shape, strew, strike, struck, sweep, swell, thud, times, voice, wander } from "../kit/sound";
import type { Signal } from "../kit/sound";

export const splash = oneShot("action", () => {
  const spray = shape(lowpass(noise(0.8, "spray"), sweep(4200, 600)), strike(0.02), wander("spray", 35, 0.4));
  return mix(
    [thud(0.22, 150), 0.5],
    [spray, 1],
    [bubble(190, 2.2), 0.45, 0.09],
    [bubbles(0.85, 34, sweep(520, 1200), "splash", glide(1, 0.6, 0.1)), 0.4, 0.1],
  );
});

/** A sharp breath in through an open mouth, and a softer one out. */
export const gasp = oneShot("action", () => {
  const inward = formants(noise(0.5, "in"), [
    [glide(650, 880), 1],
    [glide(1150, 1500), 0.9],
    [2600, 0.3],
  ]);
  const outward = formants(noise(0.55, "out"), [
    [glide(680, 480), 1],
    [glide(1150, 950), 0.5],
  ]);
  const breath = mix([shape(inward, swell(0.45, 0.2)), 1], [shape(outward, swell(0.2)), 0.4, 0.58]);
  return lowpass(breath, 3400);
});

export const breathBubbles = oneShot("action", () =>
  mix(
    [rush(0.6, 380, times(swell(0.2), wander("valve", 30, 0.7)), "valve"), 0.3],
    [bubbles(0.95, 26, sweep(360, 900), "breath", glide(0.8, 1, 0.5, 0.15)), 1],
  ),
);

export const bubblePop = oneShot("action", () => mix([bubble(480, 2.3), 1], [bubble(1150), 0.25, 0.05]));

/** A blow, and a grunt behind the mask. */
export const damage = oneShot("alarm", () => {
  const grunt = voice(0.26, {
    seed: "grunt",
    pitch: glide(175, 150, 110),
    formants: [
      [glide(560, 400), 1],
      [1050, 0.4],
    ],
    rasp: 0.3,
    envelope: swell(0.1, 0.7),
  });
  return mix(
    [thud(0.22, 170), 1],
    [lowpass(grunt, 1500), 0.8, 0.03],
    [bubbles(0.25, 5, 600, "hit"), 0.2, 0.15],
  );
});

export const eat = oneShot("action", () => {
  const chew = (hertz: number): Signal =>
    mix(
      [crackle(0.1, 12, hertz, hertz, glide(1, 0.4)), 1],
      [rush(0.16, sweep(520, 260), swell(0.2), hertz), 0.9],
    );
  return mix([chew(1700), 1], [chew(1300), 0.8, 0.23], [chew(1000), 0.6, 0.45], [bubble(210), 0.4, 0.7]);
});

export const drink = oneShot("action", () => {
  const gulp = (hertz: number): Signal =>
    mix([thud(0.09, hertz), 0.5], [bubble(hertz, 2.4), 1, 0.04], [rush(0.18, 900, swell(0.3), hertz), 0.15]);
  return mix([gulp(230), 1], [gulp(255), 0.9, 0.27], [gulp(290), 0.8, 0.54]);
});

export const slash = oneShot("action", () =>
  mix(
    [rush(0.26, glide(450, 1900, 600), swell(0.4), "blade", 2.5), 1],
    [bubbles(0.18, 5, 1200, "wake"), 0.18, 0.13],
  ),
);

const stone = (hertz: number, seconds: number): Signal =>
  mix(
    [struck(seconds, hertz, [1.47, 2.09, 3.2]), 1],
    [rush(seconds, hertz * 2, strike(0.001), "grit", 0.8), 0.8],
  );

export const rockHit = oneShot("action", () =>
  mix([stone(440, 0.13), 1], [thud(0.17, 190), 0.7], [crackle(0.14, 4, 1700, "chips"), 0.15, 0.05]),
);

export const rockBreak = oneShot("action", () => {
  const rubble = strew(0.5, 12, "rubble", (random) => stone(random.range(330, 900), 0.07), glide(1, 0.15));
  return mix(
    [stone(310, 0.18), 1],
    [thud(0.3, 140), 0.8],
    [rubble, 0.6, 0.05],
    [rush(0.65, sweep(1100, 300), strike(0.02), "dust", 0.8), 0.5],
    [bubbles(0.4, 6, 800, "freed"), 0.15, 0.25],
  );
});
