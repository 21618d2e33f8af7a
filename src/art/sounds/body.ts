// The diver's own small noises. The client picks among a sound's numbered takes.
import { bubbles, crackle, glide, loop, lowpass, mix, oneShot, rush, silence, struck } from "../kit/sound";
import { strike, swell, thud } from "../kit/sound";
import type { Layer, Signal, Sound } from "../kit/sound";

function takes(name: string, design: (pitch: number, seed: string) => Signal): Record<string, Sound> {
  return Object.fromEntries(
    [0.88, 1, 1.13].map((pitch, take) => [
      `${name}.${take + 1}`,
      oneShot("tap", () => design(pitch, `${name} ${take}`)),
    ]),
  );
}

export const footsteps = {
  ...takes("stroke", (pitch, seed) =>
    mix(
      [rush(0.6, glide(220 * pitch, 520 * pitch, 260 * pitch), swell(0.35), seed), 1],
      [bubbles(0.3, 3, 620 * pitch, seed), 0.15, 0.22],
    ),
  ),
  ...takes("step_ground", (pitch, seed) =>
    mix([thud(0.1, 150 * pitch), 0.8], [crackle(0.14, 14, 1300 * pitch, seed, glide(1, 0.2)), 0.7]),
  ),
  ...takes("step_deck", (pitch, seed) =>
    mix(
      [thud(0.1, 170 * pitch), 1],
      [struck(0.2, 240 * pitch, [1.59, 2.3, 2.92]), 0.4],
      [rush(0.05, 1500, strike(0.002), seed), 0.3],
    ),
  ),
};

const BEAT_SECONDS = 0.6;

/** A racing heart. Its loop is joined between the two halves of a beat. */
export const heartbeat = loop("action", 2 * BEAT_SECONDS, (seconds) => {
  const beat = lowpass(mix([thud(0.14, 125), 1], [thud(0.12, 150), 0.9, 0.18]), 400);
  return mix([silence(seconds), 0], ...[0, 1, 2].map((at): Layer => [beat, 1, 0.44 + at * BEAT_SECONDS]));
});
