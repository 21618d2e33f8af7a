import fc from "fast-check";
import { expect, test } from "vitest";
import { font } from "../../../src/art/fittings/font";
import { GLYPHS, glyphsOf, linesOf } from "../../../src/game/sub_bases/fittings/rules/lettering";
import * as rules from "../../../src/game/sub_bases/fittings/rules/machines";

const check = (...args) => fc.assert(fc.property(...args), { seed: 1, numRuns: 300 });
const whole = (min, max) => fc.integer({ min, max });
const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);

test.each([
  ["sunlight", rules.solarShare, rules.SUNLESS_DEPTH],
  ["heat", rules.heatShare, rules.HEAT_RANGE + 0.01],
])("%s is whole at its source, never grows with distance, and ends", (_name, share, end) => {
  expect([share(0), share(end), share(end * 2)]).toEqual([1, 0, 0]);
  check(
    whole(-5, 300),
    whole(0, 50),
    (near, further) => share(near + further) <= share(near) && share(near) <= 1,
  );
});

test("a machine makes as much in many short slices of time as in one long one, and never overfills", () => {
  check(fc.array(whole(0, 400)), whole(1, 300), whole(0, 8), (slices, period, room) => {
    let [progress, made] = [0, 0];
    for (const seconds of slices) {
      const batches = rules.runBatches(progress, seconds, period, room - made);
      [progress, made] = [batches.progress, made + batches.done];
    }
    expect({ done: made, progress }).toEqual(rules.runBatches(0, sum(slices), period, room));
    expect(made).toBeLessThanOrEqual(room);
  });
});

test("a reactor loses no energy, and begins on no fuel before it must", () => {
  check(fc.array(whole(1, 90)), fc.array(whole(0, 200)), (fuel, wants) => {
    const [hopper, total] = [[...fuel], sum(fuel)];
    let [left, made] = [0, 0];
    for (const wanted of wants) {
      const burning = rules.burn(left, wanted, () => hopper.shift());
      [left, made] = [burning.left, made + burning.made];
    }
    expect(made).toBe(Math.min(total, sum(wants)));
    expect(made + left + sum(hopper)).toBe(total);
    expect(left).toBeLessThan(90);
  });
});

test("a label keeps every letter, on at most two lines", () => {
  check(fc.string({ unit: fc.constantFrom(..."ab  Z9"), maxLength: 24 }), (label) => {
    const lines = linesOf(label);
    expect(lines.length).toBeLessThanOrEqual(2);
    expect([lines.join(""), lines.join(" ")]).toContain(label);
  });
  expect(linesOf("Food and fresh water")).toEqual(["Food and", "fresh water"]);
});

test("the font has a different picture for each character that a label may use", () => {
  const sheet = font();
  const picture = (glyph) =>
    Array.from({ length: 48 }, (_, at) => +sheet.has(glyph * 6 + (at % 6), at / 6)).join("");
  expect(sheet.width).toBe(GLYPHS * 6);
  expect(new Set(Array.from({ length: GLYPHS }, (_, glyph) => picture(glyph))).size).toBe(GLYPHS);
  expect(glyphsOf(" az")).toEqual([0, 33, GLYPHS - 1]);
  expect([glyphsOf("руда"), glyphsOf("^[fill")]).toEqual([undefined, undefined]);
});
