import fc from "fast-check";
import { expect, test } from "vitest";
import { distanceSquared, Grid } from "../../../src/game/mobkit/grid";
import { turned, wrapped } from "../../../src/game/sub_mobs/motion/turning";

const runs = { seed: 1, numRuns: 300 };
const between = (min, max) => fc.double({ min, max, noNaN: true });
const triple = (limit) =>
  fc.record({ x: between(-limit, limit), y: between(-limit, limit), z: between(-limit, limit) });
const place = fc.record(
  Object.fromEntries(["x", "y", "z"].map((axis) => [axis, fc.integer({ min: -50, max: 50 })])),
);
const apart = (a, b) => Math.hypot(wrapped(a.x - b.x), wrapped(a.y - b.y), wrapped(a.z - b.z));

test("the grid finds what a search of every point would", () => {
  fc.assert(
    fc.property(
      fc.array(place, { maxLength: 120, size: "max" }),
      place,
      fc.nat(70),
      (points, centre, radius) => {
        const grid = new Grid(points);
        const expected = points.filter((point) => distanceSquared(point, centre) <= radius * radius);
        expect(
          grid
            .within(centre, radius)
            .map((point) => points.indexOf(point))
            .sort(),
        ).toEqual(expected.map((point) => points.indexOf(point)).sort());
        const nearest = grid.nearest(centre, radius, ({ y }) => y > 0);
        const distances = expected.filter(({ y }) => y > 0).map((point) => distanceSquared(point, centre));
        expect(nearest ? distanceSquared(nearest, centre) : Infinity).toBe(Math.min(...distances));
      },
    ),
    runs,
  );
});

test("a turn goes the short way, by its limit or until it arrives", () => {
  fc.assert(
    fc.property(triple(20), triple(20), between(0, 3), (from, to, limit) => {
      const result = turned(from, to, limit);
      expect(apart(from, result)).toBeCloseTo(Math.min(limit, apart(from, to)), 6);
      expect(apart(result, to)).toBeCloseTo(Math.max(0, apart(from, to) - limit), 6);
    }),
    runs,
  );
});
