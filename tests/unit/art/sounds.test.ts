import { createHash } from "node:crypto";
import { describe, expect, it } from "vitest";
import { assets as calls } from "../../../src/art/calls";
import { decibels, LOUDNESS, loudness, peak, SAMPLE_RATE } from "../../../src/art/kit/sound";
import { highpass, sampleCount } from "../../../src/art/kit/sound";

const groups = Object.values(import.meta.glob("../../../src/art/*/index.ts", { eager: true }));
const all = groups
  .flatMap(({ assets }) => assets)
  .filter(({ path }) => path.includes("/sounds/"))
  .map((asset) => ({ ...asset, signal: asset.samples() }));
const digest = (signal) => createHash("sha1").update(signal).digest("hex");
const mean = (signal) => signal.reduce((sum, sample) => sum + sample, 0) / signal.length;
const level = (signal) =>
  decibels(Math.sqrt(signal.reduce((sum, sample) => sum + sample * sample, 0) / signal.length));

describe.each(all)("$path", ({ signal, family, loops }) => {
  it("is as loud as its family, with headroom and no offset", () => {
    expect(Math.abs(loudness(signal) - LOUDNESS[family])).toBeLessThan(1.5);
    expect(decibels(peak(signal))).toBeLessThan(-1);
    expect(Math.abs(mean(signal))).toBeLessThan(0.002);
  });

  it("is soft: under a tenth of its energy is above 5 kHz", () => {
    expect(level(highpass(signal, 5000)) - level(signal)).toBeLessThan(-10);
  });

  if (loops) {
    it("runs from its end into its start with no step and no jump in level", () => {
      const steps = signal.subarray(1).map((sample, at) => sample - signal[at]);
      // Three standard deviations: the seam is one step among all the others.
      expect(decibels(Math.abs(signal[0] - signal.at(-1)))).toBeLessThan(level(steps) + 9.5);
      const span = sampleCount(0.25);
      expect(Math.abs(level(signal.subarray(0, span)) - level(signal.subarray(-span)))).toBeLessThan(3);
    });
  } else {
    it("starts and ends in silence", () => {
      expect(peak(signal.subarray(0, 16))).toBeLessThan(0.002);
      expect(peak(signal.subarray(-16))).toBeLessThan(0.002);
    });
  }
});

describe("the sounds together", () => {
  it("have a name and samples of their own", () => {
    expect(new Set(all.map(({ path }) => path.split("/").at(-1))).size).toBe(all.length);
    expect(new Set(all.map(({ signal }) => digest(signal))).size).toBe(all.length);
  });

  it("give the same samples when made again", () => {
    const changed = all.filter(
      ({ signal, samples }) => signal.length < sampleCount(4) && digest(signal) !== digest(samples()),
    );
    expect(changed.map(({ path }) => path)).toEqual([]);
  });

  it("are encoded at their rate, and to exactly their length, which a loop needs", async () => {
    for (const { signal, make } of all.filter(({ loops }) => loops).slice(0, 4)) {
      const file = Buffer.from(await make());
      expect(file.readUInt32LE(file.indexOf("\x01vorbis") + 12)).toBe(SAMPLE_RATE);
      expect(file.readUInt32LE(file.lastIndexOf("OggS") + 6)).toBe(signal.length);
    }
  });

  it("give the same bytes in turn as all at once", async () => {
    const few = calls.slice(0, 4);
    const inTurn = [];
    for (const asset of few) inTurn.push(await asset.make());
    expect(await Promise.all(few.map((asset) => asset.make()))).toEqual(inTurn);
  });
});
