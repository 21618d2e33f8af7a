import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { bandpass, decibels, fm, glide, highpass, lowpass, masterLoop } from "../../../src/art/kit/sound";
import { masterOnce, mix, noise, peak, reverb, sampleCount, saw } from "../../../src/art/kit/sound";
import { SAMPLE_RATE, silence, sine, TAU, tick, wobble } from "../../../src/art/kit/sound";

const seeded = { seed: 1, numRuns: 25 };
const hertz = fc.integer({ min: 100, max: 1000 });
const settledGain = (signal) => decibels(peak(signal.subarray(sampleCount(0.1))));
const cycles = (signal) => signal.filter((sample, at) => at > 0 && sample >= 0 && signal[at - 1] < 0).length;

describe("oscillators", () => {
  it("sound at the pitch that is asked for", () => {
    fc.assert(
      fc.property(hertz, (pitch) => {
        for (const signal of [sine(1, pitch), saw(1, pitch), fm(1, pitch, 1, 0.5)]) {
          expect(Math.abs(cycles(signal) - pitch)).toBeLessThanOrEqual(1);
        }
      }),
      seeded,
    );
  });

  it("follow a glide", () => {
    expect(cycles(sine(1, glide(200, 601)))).toBe(400);
  });
});

describe("filters", () => {
  it("pass their own band and cut the rest", () => {
    fc.assert(
      fc.property(hertz, (pitch) => {
        const note = sine(0.2, pitch);
        for (const passed of [lowpass(note, pitch * 8), highpass(note, pitch / 4), bandpass(note, pitch)]) {
          expect(Math.abs(settledGain(passed))).toBeLessThan(0.5);
        }
        for (const cut of [lowpass(note, pitch / 4), highpass(note, pitch * 4), bandpass(note, pitch * 8)]) {
          expect(settledGain(cut)).toBeLessThan(-20);
        }
      }),
      seeded,
    );
  });

  it("stay stable when the cutoff races past the highest frequency", () => {
    const cutoff = (progress, time) => 15000 * wobble(90, 0.99)(progress, time);
    expect(peak(lowpass(noise(0.5, 1), cutoff, 5))).toBeLessThan(10);
  });
});

describe("mixing", () => {
  it("gives each layer its level and its start", () => {
    const mixed = mix([Float32Array.of(0.1), 1], [Float32Array.of(-8, 4), 0.5, 2 / SAMPLE_RATE]);
    expect([...mixed]).toEqual([1, 0, -0.5, 0.25]);
  });

  it("adds a tail that dies away", () => {
    const echoing = reverb(tick(800), 1, { decay: 1, wet: 0.5, dullAbove: 3000 });
    const around = (second) => peak(echoing.subarray(sampleCount(second), sampleCount(second + 0.1)));
    expect(around(0.1)).toBeGreaterThan(0.01);
    expect(around(0.6)).toBeLessThan(around(0.1) / 10);
  });
});

describe("mastering", () => {
  it("closes a loop over a note of any pitch", () => {
    fc.assert(
      fc.property(hertz, (pitch) => {
        const loop = masterLoop(sine(0.5, pitch + 0.37), 0.3, -20);
        expect(Math.abs(loop[0] - loop.at(-1))).toBeLessThan((1.05 * peak(loop) * TAU * pitch) / SAMPLE_RATE);
      }),
      seeded,
    );
  });

  it("gives up loudness rather than headroom", () => {
    expect(decibels(peak(masterOnce(tick(800, 0.1), 0)))).toBeLessThan(-1);
  });

  it("refuses silence, a broken sample, and a loop with nothing to cross-fade", () => {
    expect(() => masterOnce(silence(0.1), -20)).toThrow("silent");
    expect(() => masterOnce(sine(0.1, NaN), -20)).toThrow("not a number");
    expect(() => masterLoop(sine(1, 440), 1, -20)).toThrow("cross-fade");
  });
});
