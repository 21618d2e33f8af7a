import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { cellCentre, DOWN, keyOf, opposite, toward, UP } from "../../../src/game/sub_bases/rules/grid";
import { nextFlood, strainHull, strengthAt } from "../../../src/game/sub_bases/rules/integrity";
import { doorwaysOf, Layout, placeOf, spotAt } from "../../../src/game/sub_bases/rules/layout";
import { divide, flow, slicesOf } from "../../../src/game/sub_bases/rules/power";
import { spotsOf } from "../../../src/game/sub_bases/rules/shape";
import { snap } from "../../../src/game/sub_bases/rules/snapping";

const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 9, numRuns: 60 });
const whole = (min, max) => fc.integer({ min, max });
const amount = fc.double({ min: 0, max: 1000, noNaN: true });

const hullShape = fc
  .record({
    size: fc.constantFrom(1, 1, 3),
    sides: fc.array(whole(0, 3), { minLength: 4, maxLength: 4 }),
    ladder: fc.boolean(),
  })
  .map(({ size, sides, ladder }) => ({
    size,
    ladder,
    doorways: [0, 1, 2, 3].filter((side) => sides[side] > 1),
    bays: [0, 1, 2, 3].filter((side) => sides[side] === 1),
  }));
const anyShape = fc.oneof(
  { weight: 6, arbitrary: hullShape },
  fc.constant({ size: 3, doorways: [], bays: [], deck: true }),
);
const cell = fc.record({ x: whole(-12, 12), y: whole(-20, -8), z: whole(-12, 12) }).map(cellCentre);
const layouts = fc
  .array(fc.record({ shape: anyShape, pos: cell, turn: whole(0, 3) }), { maxLength: 40, size: "max" })
  .map((wanted) => {
    const layout = new Layout();
    const pieces = wanted.filter((piece) => !layout.overlaps(piece) && (layout.add(piece), true));
    return { layout, pieces };
  });

describe("shapes", () => {
  test("every room is walled in, and every face has its own carriers", () =>
    holds(hullShape, (shape) => {
      const spots = spotsOf(shape);
      const all = [...spots.values()];
      const inside = all.filter(({ role }) => /^(room|lining|ladder|inner_)/.test(role));
      const around = inside.flatMap((spot) =>
        [0, 1, 2, 3, UP, DOWN].map((side) => spots.get(keyOf(toward(spot, side, 1)))),
      );
      expect(around.filter((spot) => spot === undefined || /^(shell|glass|outer_)/.test(spot.role))).toEqual(
        [],
      );
      const count = (role) => all.filter((spot) => spot.role === role).length;
      const faces = shape.doorways.length + shape.bays.length;
      expect(
        ["outer_panel", "inner_panel", "outer_cap", "inner_cap", "door", "shell", "lining"].map(count),
      ).toEqual([faces, faces, shape.doorways.length, shape.doorways.length, 9 * faces, 1, 1]);
    }));
});

describe("layouts", () => {
  test("each node belongs to the piece in whose cell it lies", () =>
    holds(layouts, ({ layout, pieces }) =>
      pieces
        .slice(0, 3)
        .every((piece) =>
          [...spotsOf(piece.shape).values()].every(
            (spot) =>
              layout.at(placeOf(piece, spot)) === piece && spotAt(piece, placeOf(piece, spot)) === spot,
          ),
        ),
    ));

  test("openings and joints are the same from both sides, and no group touches another", () =>
    holds(layouts, ({ layout, pieces }) => {
      const groups = layout.groups(pieces);
      expect(groups.flat()).toHaveLength(pieces.length);
      for (const group of groups) {
        for (const piece of group) {
          for (const side of doorwaysOf(piece)) {
            const other = layout.through(piece, side);
            if (other) expect(layout.through(other, opposite(side))).toBe(piece);
          }
          expect(
            layout
              .joinedTo(piece)
              .every((other) => group.includes(other) && layout.joinedTo(other).includes(piece)),
          ).toBe(true);
        }
      }
    }));

  test("a piece that snaps opens into the base", () =>
    holds(layouts, hullShape, cell, whole(0, 3), whole(0, 11), ({ layout }, shape, point, heading, turns) => {
      const piece = snap(layout, shape, point, heading, turns);
      return !piece || doorwaysOf(piece).some((side) => layout.through(piece, side));
    }));
});

describe("power", () => {
  test("no energy comes from nothing, and none is lost while there is room", () =>
    holds(amount, amount, amount, amount, (stored, spare, made, wanted) => {
      const { energy, share } = flow(stored, stored + spare, made, wanted);
      expect(energy).toBeGreaterThanOrEqual(0);
      expect(energy).toBeCloseTo(Math.min(stored + spare, stored + made - share * wanted));
    }));

  test("a split shares the pool by capacity", () => {
    expect(divide(90, [100, 0, 200])).toEqual([30, 0, 60]);
    expect(divide(90, [20, 30])).toEqual([20, 30]);
  });

  test("catching up is bounded, however long the absence", () => {
    expect([1, 600, 1e9].map(slicesOf)).toEqual([1, 20, 241]);
  });
});

describe("integrity", () => {
  test("depth worsens weakness, and leaves strength alone", () => {
    expect([strengthAt(-2, 0), strengthAt(-2, -150), strengthAt(7, -150)]).toEqual([-2, -4, 7]);
  });

  test("a sound hull never leaks, and a weak one leaks as much in one long wait as in many short ones", () =>
    holds(whole(-30, 10), fc.array(whole(1, 20)), (integrity, waits) => {
      let [leaks, strain] = [0, 0];
      for (const seconds of waits) {
        const next = strainHull(integrity, leaks, strain, seconds);
        [leaks, strain] = [leaks + next.sprung, next.strain];
      }
      expect(leaks).toBe(
        strainHull(
          integrity,
          0,
          0,
          waits.reduce((sum, seconds) => sum + seconds, 0),
        ).sprung,
      );
      if (integrity >= 0) expect(leaks).toBe(0);
    }));

  test("water rises while there is a leak, and falls only when there is none", () => {
    expect([
      nextFlood(0.5, 1, 4),
      nextFlood(0.5, 2, 400),
      nextFlood(0.5, 0, 3),
      nextFlood(0.5, 0, 400),
    ]).toEqual([0.6, 1, 0.25, 0]);
  });
});
