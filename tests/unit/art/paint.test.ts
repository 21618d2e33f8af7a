import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  Canvas,
  cells,
  clouds,
  curve,
  outline,
  polygon,
  ramp,
  Random,
  rgba,
} from "../../../src/art/kit/paint";
import { scatter, stroke } from "../../../src/art/kit/paint";

const seeded = { seed: 1, numRuns: 50 };
const coordinate = fc.integer({ min: -200, max: 200 });
const drawn = (canvas: Canvas) => canvas.data.filter((value, at) => at % 4 === 3 && value > 0).length;

describe("colours", () => {
  it("reads hex with and without alpha, and names a bad colour", () => {
    expect(rgba("#FF8000")).toEqual([255, 128, 0, 255]);
    expect(rgba("#01020304")).toEqual([1, 2, 3, 4]);
    expect(() => rgba("red")).toThrow('"red" is not a colour');
  });

  it("makes ramps that run from a cool shadow to a warm light", () => {
    const [shadow, base, light] = ramp("#808080", 3);
    expect(base).toEqual([128, 128, 128, 255]);
    expect(shadow![2]).toBeGreaterThan(shadow![0]);
    expect(light![0]).toBeGreaterThan(light![2]);
    expect(light![1]).toBeGreaterThan(shadow![1]);
  });
});

describe("a canvas", () => {
  it("cuts off at its edges unless it tiles", () => {
    expect(drawn(new Canvas(4).rect(-1, -1, 2, 2, "#ffffff"))).toBe(1);
    expect(Canvas.seamless(4).rect(-1, -1, 2, 2, "#ffffff").has(3, 3)).toBe(true);
  });

  it("blends a translucent colour without darkening it", () => {
    expect(new Canvas(1).dot(0, 0, "#ff000080").get(0, 0)).toEqual([255, 0, 0, 128]);
    expect(new Canvas(1).fill("#0000ff").dot(0, 0, "#ff000080").get(0, 0)).toEqual([128, 0, 127, 255]);
  });

  it("saves clear pixels in the nearest colour", () => {
    const saved = Canvas.fromPng(new Canvas(6, 2).set(0, 0, "#ff0000").set(5, 1, "#00ff00").png());
    expect(saved.get(1, 1)).toEqual([255, 0, 0, 0]);
    expect(saved.get(4, 0)).toEqual([0, 255, 0, 0]);
    expect(drawn(saved)).toBe(2);
  });
});

describe("shapes", () => {
  it("fills a polygon and outlines it", () => {
    const canvas = new Canvas(8);
    // prettier-ignore
    polygon(canvas, [[2, 2], [6, 2], [6, 5], [2, 5]], "#ffffff");
    expect(drawn(canvas)).toBe(12);
    expect(drawn(outline(canvas))).toBe(12 + 14);
  });

  it("leaves no gap in a thin stroke", () => {
    fc.assert(
      fc.property(fc.double({ min: 1, max: 15, noNaN: true }), (x) => {
        const canvas = new Canvas(16);
        stroke(canvas, curve([8, 16], [x, 0]), 0, "#ffffff");
        for (let y = 0; y < 16; y++) {
          expect(Array.from({ length: 16 }, (_, column) => canvas.has(column, y))).toContain(true);
        }
      }),
      seeded,
    );
  });
});

describe("patterns", () => {
  it("repeat every sheet", () => {
    fc.assert(
      fc.property(fc.integer(), coordinate, coordinate, (seed, x, y) => {
        const cloud = clouds(seed, 64, 3, 5);
        const cell = cells(seed, 64, 3, 5);
        expect(cloud(x + 64, y - 64)).toBeCloseTo(cloud(x, y));
        expect(cell(x + 64, y - 64).edge).toBeCloseTo(cell(x, y).edge);
      }),
      seeded,
    );
  });

  it("depend on the seed alone", () => {
    const points = (seed: string) => scatter(new Random(seed), 64, 10, 8);
    expect(points("reef")).toEqual(points("reef"));
    expect(points("reef")).not.toEqual(points("kelp"));
  });
});
