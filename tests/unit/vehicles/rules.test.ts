import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { lengthOf } from "../../../src/game/sub_vehicles/rules/point";
import { crushRate, impactDamage, MOST_STORAGE, rate } from "../../../src/game/sub_vehicles/rules/ratings";
import { afloat, angleBetween, steer } from "../../../src/game/sub_vehicles/rules/steering";
import { fits, sweep } from "../../../src/game/sub_vehicles/rules/sweep";

const check = (property) => fc.assert(property, { seed: 6, numRuns: 200 });
const between = (min, max) => fc.double({ min, max, noNaN: true });
const point = (reach) =>
  fc.record({ x: between(-reach, reach), y: between(-reach, reach), z: between(-reach, reach) });

describe("steering", () => {
  const handling = { speed: 12, inertia: 0.75, turn_rate: 3, max_pitch: 1, max_roll: 0.4 };
  const rest = { velocity: { x: 0, y: 0, z: 0 }, yaw: 0, pitch: 0, roll: 0 };
  const key = fc.constantFrom(-1, 0, 1);
  const helms = fc.record({
    yaw: between(0, 6.28),
    pitch: between(-1.57, 1.57),
    ahead: key,
    right: key,
    up: key,
  });
  const after = (motion, helm, seconds) => {
    for (let time = 0; time < seconds; time += 0.05) motion = steer(motion, helm, handling, 0.05);
    return motion;
  };

  test("no keys or lag take a vehicle past its limits", () => {
    check(
      fc.property(fc.array(fc.tuple(helms, between(0, 2))), (steps) => {
        let motion = rest;
        for (const [helm, seconds] of steps) {
          motion = steer(motion, helm, handling, seconds);
          expect(lengthOf(motion.velocity)).toBeLessThan(12.001);
          expect(Math.abs(motion.pitch)).toBeLessThan(1.001);
          expect(Math.abs(motion.roll)).toBeLessThan(0.401);
        }
      }),
    );
  });

  test("it ends up going where the pilot looks, and at rest and level once they are gone", () => {
    check(
      fc.property(helms, ({ yaw, pitch }) => {
        const cruising = after(rest, { yaw, pitch, ahead: 1, right: 0, up: 0 }, 8);
        expect(angleBetween(cruising.yaw, yaw)).toBeCloseTo(0);
        expect(cruising.velocity.x).toBeCloseTo(-12 * Math.sin(yaw) * Math.cos(pitch), 1);
        expect(cruising.velocity.y).toBeCloseTo(12 * Math.sin(pitch), 1);
        const left = after(cruising, undefined, 4);
        expect(lengthOf(left.velocity)).toBe(0);
        expect(left.pitch).toBeCloseTo(0);
      }),
    );
  });

  test("it gathers speed gradually, and leans into a turn", () => {
    const turning = after(rest, { yaw: 2, pitch: 0, ahead: 1, right: 0, up: 0 }, 0.3);
    expect(lengthOf(turning.velocity)).toBeLessThan(6);
    expect(turning.roll).toBeLessThan(-0.1);
  });

  test("it never leaps from the sea, and falls back into it", () => {
    check(
      fc.property(between(-20, 0), between(0, 30), between(0.01, 1), (height, wanted, seconds) => {
        expect(height + afloat(wanted, wanted, height, seconds) * seconds).toBeLessThan(1e-9);
      }),
    );
    expect(afloat(5, 0, 2, 0.1)).toBeLessThan(0);
  });
});

describe("a sweep", () => {
  const hull = [-0.95, -1.15, -0.95, 0.95, 0.7, 0.95] as const;

  test("never leaves a closed room, nor ends in rock", () => {
    const rocks = fc.array(fc.tuple(...Array.from({ length: 3 }, () => fc.integer({ min: -5, max: 5 }))));
    check(
      fc.property(rocks, point(3), fc.array(point(40)), (rockList, start, moves) => {
        const solid = new Set(rockList.map(String));
        const blocks = (...at) => Math.max(...at.map(Math.abs)) === 6 || solid.has(String(at));
        fc.pre(fits(start, hull, blocks));
        let pos = start;
        for (const move of moves) {
          pos = sweep(pos, move, hull, blocks).end;
          expect(fits(pos, hull, blocks)).toBe(true);
          expect(Math.max(...Object.values(pos).map(Math.abs))).toBeLessThan(5.5);
        }
      }),
    );
  });

  test("slides along a wall, and lets a buried hull out", () => {
    const wall = (x) => x === 3;
    const slid = sweep({ x: 0, y: 0, z: 0 }, { x: 9, y: 0, z: 4 }, hull, wall);
    expect(slid).toEqual({ end: { x: expect.closeTo(1.52), y: 0, z: 4 }, stopped: ["x"] });
    expect(sweep({ x: 3, y: 0, z: 0 }, { x: -4, y: 0, z: 0 }, hull, wall).stopped).toEqual([]);
  });
});

test("the best depth module counts, and the others add up", () => {
  const modules = [{ depth: 2.25 }, { depth: 1.5 }, { storage: 6, drain: 0.5 }, { storage: 6, drain: 0.5 }];
  expect(rate(400, 24, modules)).toEqual({
    crushDepth: 900,
    storage: 36,
    damage: 1,
    drain: 0.25,
    sonar: false,
  });
  expect(rate(400, 40, modules).storage).toBe(MOST_STORAGE);
});

test("a nudge and a rated depth do no harm, and no depth gives less than ten seconds", () => {
  expect([impactDamage(4), crushRate(0)]).toEqual([0, 0]);
  expect(impactDamage(12)).toBeCloseTo(9);
  expect(crushRate(1)).toBeGreaterThan(0);
  expect(crushRate(5000)).toBe(0.1);
});
