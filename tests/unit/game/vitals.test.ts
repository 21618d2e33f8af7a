import fc from "fast-check";
import { expect, test } from "vitest";
import { afterMeal, blackout, nextOxygen } from "../../../src/game/sub_core/vitals/rules";

const runs = { seed: 1, numRuns: 300 };
const between = (min, max) => fc.double({ min, max, noNaN: true });

test("oxygen falls by real seconds, however they are cut into steps", () => {
  fc.assert(
    fc.property(fc.array(between(0, 2), { maxLength: 40 }), (steps) => {
      const left = steps.reduce((oxygen, seconds) => nextOxygen(oxygen, 45, false, seconds), 45);
      expect(left).toBeCloseTo(Math.max(0, 45 - steps.reduce((sum, seconds) => sum + seconds, 0)), 6);
    }),
    runs,
  );
});

test("oxygen stays within the tank", () => {
  fc.assert(
    fc.property(
      between(0, 300),
      between(1, 200),
      fc.boolean(),
      between(0, 10),
      (oxygen, tank, breathing, seconds) => {
        const next = nextOxygen(oxygen, tank, breathing, seconds);
        expect(next >= 0 && next <= tank).toBe(true);
      },
    ),
    runs,
  );
});

test("a meal is refused only when both meters are above 95%; hunger overflows and thirst does not", () => {
  fc.assert(
    fc.property(
      between(0, 1.2),
      between(0, 1),
      between(0, 60),
      between(0, 60),
      (hunger, thirst, food, water) => {
        const after = afterMeal({ hunger, thirst }, food, water);
        const sated = hunger > 0.95 && thirst > 0.95;
        expect(after).toEqual(
          sated ? undefined : { hunger: hunger + food / 100, thirst: Math.min(1, thirst + water / 100) },
        );
      },
    ),
    runs,
  );
});

test("the view fades before the air is gone, and darkens further after", () => {
  expect(blackout(6, 0)).toBe(0);
  expect(blackout(2, 0)).toBeGreaterThan(0);
  expect(blackout(0, 3)).toBeGreaterThan(blackout(0, 0));
});
