import { bubble, bubbles, crackle, glide, lowpass, mix, noise, oneShot, reverb, rush } from "../kit/sound";
import { saturate, shape, strike, sweep, swell, thud, tick, times, voice, wander } from "../kit/sound";
import { NEARBY, OPEN_WATER } from "./spaces";

/** Water is sucked in, and the jaws meet with a crunch. */
export const bite = oneShot("creature", () => {
  const jaws = mix(
    [rush(0.1, sweep(400, 1200), swell(0.8), "lunge"), 0.4],
    [tick(900, 0.05), 0.9, 0.08],
    [thud(0.22, 220), 1, 0.085],
    [crackle(0.14, 12, 1400, "crunch", glide(1, 0.3)), 0.7, 0.1],
    [bubbles(0.2, 4, 700, "bite"), 0.15, 0.2],
  );
  return saturate(jaws, 1.5);
});

export const hurt = oneShot("creature", () => {
  const yelp = voice(0.32, {
    seed: "yelp",
    pitch: glide(330, 440, 300, 210),
    formants: [
      [glide(950, 550), 1],
      [1600, 0.4],
    ],
    rasp: 0.4,
    envelope: swell(0.1, 0.7),
  });
  return reverb(mix([thud(0.14, 200), 0.8], [yelp, 1, 0.02]), 0.55, NEARBY);
});

/** A muffled blast. Its cavity collapses and rebounds twice, then boils away. */
export const explosion = oneShot("huge", () => {
  const blast = shape(lowpass(noise(1.5, "blast"), glide(1700, 420, 260, 180, 130, 100)), strike(0.004));
  const burst = mix(
    [blast, 1],
    [thud(0.7, 115), 0.7],
    [thud(0.4, 90), 0.3, 0.19],
    [thud(0.4, 80), 0.15, 0.34],
  );
  const boiling = bubbles(1.2, 34, sweep(280, 800), "boil", glide(1, 0.6, 0.1));
  return reverb(mix([lowpass(saturate(burst, 3), 2400), 1], [boiling, 0.22, 0.2]), 1.9, OPEN_WATER);
});

export const gasBurst = oneShot("creature", () =>
  mix(
    [bubble(150, 2.5), 1],
    [rush(0.85, sweep(1500, 500), times(swell(0.06), wander("gas", 35, 0.6)), "gas"), 0.8, 0.03],
    [bubbles(0.75, 38, sweep(380, 1100), "gas", glide(1, 0.15)), 0.65, 0.04],
  ),
);
