import fc from "fast-check";
import { expect, test } from "vitest";
import { CLUSTER, fitTo } from "../../../src/game/sub_core/hud/fitting";
import { sideOf } from "../../../src/game/sub_core/sound/bearing";

const SEEDED = { seed: 11 };
const between = (min, max) => fc.double({ min, max, noNaN: true });
const windowOf = (x, y, scaling = 1, touch_controls = false) => ({
  size: { x, y },
  max_formspec_size: { x: x / Math.max(53.3, y / 15), y: y / Math.max(53.3, y / 15) },
  real_gui_scaling: scaling,
  real_hud_scaling: scaling,
  touch_controls,
});

test("a sound's side turns with the listener", () => {
  fc.assert(
    fc.property(between(-7, 7), between(2, 200), (yaw, far) => {
      const sides = [0, 1, 2, 3].map((quarter) => {
        const towards = yaw + (quarter * Math.PI) / 2;
        return sideOf(-far * Math.sin(towards), far / 2, far * Math.cos(towards), yaw);
      });
      expect(sides).toEqual(["ahead", "left", "behind", "right"]);
    }),
    SEEDED,
  );
  expect([sideOf(1, 9, 1, 0), sideOf(1, -9, 1, 0), sideOf(0.2, 0.2, 0, 0)]).toEqual([
    "above",
    "below",
    undefined,
  ]);
});

test("the HUD is as drawn at 1280×720, and for a client that says nothing", () => {
  for (const window of [windowOf(1280, 720), undefined])
    expect(fitTo(window, 1)).toMatchObject({ gauges: 1, text: 1, font: 1, formFont: 1, compact: false });
});

test("gauges in a corner never reach the hotbar, at any scale", () => {
  fc.assert(
    fc.property(
      between(480, 4000),
      between(270, 2200),
      between(0.5, 3),
      between(0.5, 2),
      (x, y, scaling, scale) => {
        const { compact, gauges, width } = fitTo(windowOf(x, y, scaling), scale);
        if (!compact) expect(CLUSTER * gauges).toBeLessThan(width / 2 - 170);
      },
    ),
    SEEDED,
  );
});

test("whatever a client reports, every measure is a positive number", () => {
  fc.assert(
    fc.property(fc.double(), fc.double(), fc.double(), fc.boolean(), (x, y, scaling, touch) => {
      for (const value of Object.values(fitTo(windowOf(x, y, scaling, touch), 1)))
        if (typeof value === "number") expect(value > 0 && Number.isFinite(value)).toBe(true);
    }),
    SEEDED,
  );
});
