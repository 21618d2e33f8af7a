import fc from "fast-check";
import { expect, test } from "vitest";
import { hasSettled, tones } from "../../../src/cli/tour/settling";

test("a sky that eases as the client's does counts as settled only near its final colour", () => {
  const level = fc.integer({ min: 0, max: 255 });
  fc.assert(
    fc.property(level, level, (from, to) => {
      const history: number[][] = [];
      for (let tone = from; !hasSettled(history); tone = tone * 0.98 + to * 0.02) history.push([tone]);
      expect(Math.abs(history.at(-1)![0]! - to)).toBeLessThan(2.5);
    }),
    { seed: 1 },
  );
});

test("a view that never stops flickering is taken in the end", () => {
  expect(hasSettled(Array.from({ length: 250 }, (_, frame) => [(frame % 2) * 100]))).toBe(true);
});

test("tones are the mean colours of the top, middle and bottom", () => {
  const rows = [
    [10, 0, 0, 255, 30, 0, 0, 255],
    [0, 8, 0, 255, 0, 0, 0, 255],
    [0, 0, 6, 255, 0, 0, 6, 255],
  ];
  expect(tones({ width: 2, height: 3, data: Buffer.from(rows.flat()) })).toEqual([
    20, 0, 0, 0, 4, 0, 0, 0, 6,
  ]);
});
