import fc from "fast-check";
import { expect, test } from "vitest";
import { daylight, dimHaze, lightRatio } from "../../../src/game/sub_core/atmosphere/haze";
import { hourAt } from "../../../src/game/sub_core/atmosphere/hours";
import { waterPrefix, withPrefix } from "../../../src/game/sub_core/water/names";

const runs = { seed: 1, numRuns: 300 };

test("a waterlogged name is the node's mod, the water less its final word, and the node", () => {
  expect(
    withPrefix(
      "sub_core:table_coral",
      waterPrefix("sub_core:forest_water", () => false),
    ),
  ).toBe("sub_core:forest_table_coral");
});

test("any waters get prefixes that differ, and never the plain node's name or the one for air", () => {
  const word = fc.constantFrom("a", "b", "a_b", "air", "water", "a_water", "air_water", "b_a_water");
  fc.assert(
    fc.property(fc.uniqueArray(fc.tuple(word, word).map((parts) => parts.join(":"))), (waters) => {
      const prefixes = [];
      for (const water of waters) prefixes.push(waterPrefix(water, (prefix) => prefixes.includes(prefix)));
      expect(new Set([...prefixes, "", "air_"]).size).toBe(waters.length + 2);
    }),
    runs,
  );
});

test("water is darker with depth, at night and in caves", () => {
  const haze = { r: 30, g: 160, b: 200, distance: 80, start: 0, glow: 0 };
  const share = fc.double({ min: 0, max: 1, noNaN: true });
  fc.assert(
    fc.property(fc.integer({ min: 0, max: 900 }), share, share, (depth, day, sky) => {
      const here = dimHaze(haze, depth, day, sky);
      expect(dimHaze(haze, depth + 10, day, sky).g).toBeLessThan(here.g);
      expect(dimHaze(haze, depth, 0, sky).g).toBeLessThanOrEqual(here.g);
      expect(dimHaze(haze, depth, day, 0).g).toBeLessThanOrEqual(here.g);
      expect(lightRatio(depth + 10, day)).toBeLessThanOrEqual(lightRatio(depth, day));
    }),
    runs,
  );
  expect([0, 0.5, 0.99].map(daylight)).toEqual([0, 1, 0]);
  expect(dimHaze({ ...haze, glow: 0.5 }, 900, 0, 0).b).toBe(100);
  expect(dimHaze(haze, 900, 1, 1).b).toBeLessThan(12);
});

test("the open air changes by small steps, and dusk mirrors dawn", () => {
  const channels = ({ sky, horizon, light }) => [...sky, ...horizon, light * 255];
  fc.assert(
    fc.property(fc.integer({ min: 0, max: 1023 }), (tick) => {
      const now = channels(hourAt(tick / 1024));
      expect(channels(hourAt(1 - tick / 1024))).toEqual(now);
      channels(hourAt((tick + 1) / 1024)).forEach((next, at) =>
        expect(Math.abs(next - now[at])).toBeLessThan(9),
      );
      expect(now.every((value) => value >= 0 && value <= 255)).toBe(true);
    }),
    runs,
  );
  expect([hourAt(0).light, hourAt(0.5).light]).toEqual([0.36, 1]);
});
