import fc from "fast-check";
import { expect, test } from "vitest";
import { extraAirUse, nextDose, pressureHarm, radiationAt } from "../../../src/game/sub_story/hazards/rules";
import { settledAmong } from "../../../src/game/sub_story/plot/order";

const SEEDED = { seed: 10 };
const chains = fc
  .array(fc.record({ skip: fc.option(fc.integer({ min: 1, max: 4 })), done: fc.boolean() }), {
    maxLength: 12,
  })
  .map((steps) =>
    steps.map(({ skip, done }, index) => ({
      name: `${index}`,
      passed_by: skip === null ? undefined : `${index + skip}`,
      done,
    })),
  );

test("whatever was done out of order, doing the current step each time ends the story and unsettles nothing", () => {
  fc.assert(
    fc.property(chains, (steps) => {
      const done = new Set(steps.filter((step) => step.done).map(({ name }) => name));
      let settled = settledAmong(steps, (name) => done.has(name));
      for (const { name, passed_by } of steps)
        expect(settled.has(name)).toBe(done.has(name) || settled.has(passed_by));
      while (settled.size < steps.length) {
        done.add(steps.find(({ name }) => !settled.has(name)).name);
        const next = settledAmong(steps, (name) => done.has(name));
        expect([...next]).toEqual(expect.arrayContaining([...settled]));
        expect(next.size).toBeGreaterThan(settled.size);
        settled = next;
      }
    }),
    SEEDED,
  );
});

test("deeper is never easier, nearer the ship is never safer, and a dose stays on its gauge", () => {
  const metres = fc.integer({ min: -50, max: 900 });
  const share = fc.double({ min: 0, max: 1, noNaN: true });
  fc.assert(
    fc.property(metres, fc.nat(300), share, fc.nat(60), (place, further, dose, seconds) => {
      expect(extraAirUse(place + further)).toBeGreaterThanOrEqual(extraAirUse(place));
      expect(pressureHarm(place + further)).toBeGreaterThanOrEqual(pressureHarm(place));
      expect(radiationAt(place + further)).toBeLessThanOrEqual(radiationAt(place));
      const after = nextDose(dose, radiationAt(place), seconds);
      expect(after >= 0 && after <= 1).toBe(true);
      expect(radiationAt(place) > 0 ? after >= dose : after <= dose).toBe(true);
    }),
    SEEDED,
  );
  expect([100, 200, 250].map(extraAirUse)).toEqual([0, 1, 1.5]);
});
