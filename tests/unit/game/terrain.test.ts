import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { HIGHEST_REEF } from "../../../src/game/sub_core/world/shape/crust";
import { topOf } from "../../../src/game/sub_core/world/shape/ground";
import { BOTTOMLESS, Landform, shelfHeight } from "../../../src/game/sub_core/world/shape/landform";
import { Noise } from "../../../src/game/sub_core/world/shape/noise";
import { mix, Random } from "../../../src/game/sub_core/world/shape/random";
import { Terrain } from "../../../src/game/sub_core/world/shape/terrain";
import { TileCache } from "../../../src/game/sub_core/world/shape/tiles";

const seeds = fc.integer({ min: 0, max: 2 ** 31 - 1 });
const runs = (numRuns) => ({ seed: 1, numRuns });
const CLIMATES = [
  { heat: 55, height: -40 },
  { heat: 45, height: -60 },
  { heat: 40, height: -95 },
  { heat: 50, height: -100 },
  { heat: 50, height: -1000 },
];

describe("chance", () => {
  test("a mixed seed is a whole number of 31 bits, which Lua holds exactly", () => {
    fc.assert(
      fc.property(seeds, fc.integer({ min: -40000, max: 40000 }), (seed, value) => {
        const mixed = mix(seed, value);
        expect(Number.isInteger(mixed) && mixed >= 0 && mixed < 2 ** 31).toBe(true);
      }),
      runs(500),
    );
  });

  test("integers fall evenly on both bounds and between", () => {
    const random = new Random(5);
    const counts = [0, 0, 0, 0];
    for (let i = 0; i < 8000; i++) counts[random.integer(2, 5) - 2]++;
    for (const count of counts) expect(Math.abs(count - 2000)).toBeLessThan(150);
  });

  test("noise has no jumps, not even where its table wraps", () => {
    const coordinate = fc.double({ min: -600, max: 600, noNaN: true });
    fc.assert(
      fc.property(seeds, coordinate, coordinate, (seed, y, z) => {
        const noise = new Noise(seed);
        for (let x = -130; x < 130; x += 0.37) {
          if (Math.abs(noise.at3(x, y, z) - noise.at3(x + 0.01, y + 0.01, z + 0.01)) > 0.2) return false;
          if (Math.abs(noise.at2(x, z) - noise.at2(x + 0.01, z + 0.01)) > 0.2) return false;
        }
        return true;
      }),
      runs(30),
    );
  });
});

describe("the landform", () => {
  test("snaps to shelves at -50, -100, -200 and -300, with sudden drops between", () => {
    expect([0, 470, 530, 970, 1030, 1320, 1380, 1680].map(shelfHeight)).toEqual([
      -50, -50, -100, -100, -200, -200, -300, -300,
    ]);
  });

  test("every seed starts over clear, shallow water in the Safe Shallows", () => {
    fc.assert(
      fc.property(seeds, (seed) => {
        const terrain = new Terrain(seed, CLIMATES, 8);
        for (const [x, z] of [
          [0, 0],
          [4, 4],
          [-4, 4],
          [4, -4],
          [-4, -4],
        ]) {
          expect(terrain.biomeAt(x * 5, z * 5)).toBe(0);
          expect(terrain.topAt(x, z)).toBeLessThanOrEqual(-7);
          expect(terrain.landform.floorAt(x, z)).toBeGreaterThan(-26);
        }
      }),
      runs(200),
    );
  });

  test("every seed has an island with a summit about 30 up, and no bottom far out", () => {
    fc.assert(
      fc.property(seeds, (seed) => {
        const landform = new Landform(seed);
        expect(landform.floorAt(landform.summit.x, landform.summit.z)).toBeGreaterThan(24);
        expect(landform.floorAt(3000, 0)).toBe(BOTTOMLESS);
      }),
      runs(200),
    );
  });

  test("the floor has no break at any border: looked at closely, even a drop-off is a slope", () => {
    const landform = new Landform(3);
    let largestBreak = 0;
    for (let z = -1500; z <= 1500; z += 75) {
      for (let x = -1500; x <= 1500; x++) {
        const [here, next] = [landform.floorAt(x, z), landform.floorAt(x + 1, z)];
        if (Math.min(here, next) < -450 || Math.abs(next - here) < 4) continue;
        for (let part = 0; part < 1; part += 1 / 64) {
          largestBreak = Math.max(
            largestBreak,
            Math.abs(landform.floorAt(x + part + 1 / 64, z) - landform.floorAt(x + part, z)),
          );
        }
      }
    }
    expect(largestBreak).toBeLessThan(2);
  });
});

describe("the rock", () => {
  const tile = fc.integer({ min: -120, max: 120 });

  test("lies under water but for the island, in spans that descend and never touch", () => {
    fc.assert(
      fc.property(seeds, tile, tile, (seed, tileX, tileZ) => {
        const { spans, firstSpan, floor } = new Terrain(seed, CLIMATES, 1).tile(
          tileX >> (seed % 4),
          tileZ >> (seed % 4),
        );
        for (let column = 0; column < 256; column++) {
          let ceiling = Math.max(HIGHEST_REEF, floor[column]);
          for (let span = firstSpan[column]; span < firstSpan[column + 1]; span += 2) {
            if (spans[span] > ceiling || spans[span + 1] > spans[span]) return false;
            ceiling = spans[span + 1] - 2;
          }
        }
        return true;
      }),
      runs(150),
    );
  });

  test("is torn by smush in the shallows, not below -100, and has caves in both", () => {
    const terrain = new Terrain(7, CLIMATES, 1);
    const raised = { shallow: 0, deep: 0 };
    const hollow = { shallow: 0, deep: 0 };
    for (let tileX = 0; tileX < 70; tileX++) {
      const ground = terrain.tile(tileX, tileX >> 1);
      ground.floor.forEach((floor, column) => {
        const where = floor < -100 ? "deep" : "shallow";
        if (topOf(ground, column) > floor) raised[where]++;
        if (ground.firstSpan[column + 1] - ground.firstSpan[column] > 2) hollow[where]++;
      });
    }
    expect(raised.deep).toBe(0);
    expect(Math.min(raised.shallow, hollow.shallow, hollow.deep)).toBeGreaterThan(300);
  });
});

test("cliffs are undercut, far deeper than caves go", () => {
  const terrain = new Terrain(7, CLIMATES, 1);
  let deepHollows = 0;
  for (let tileX = -90; tileX < 90; tileX++) {
    const { floor, firstSpan, spans } = terrain.tile(tileX, 30);
    deepHollows += floor.filter(
      (height, column) => height > -400 && spans[firstSpan[column + 1] - 2] < height - 45,
    ).length;
  }
  expect(deepHollows).toBeGreaterThan(200);
});

test("the crash zone has no smush", () => {
  const terrain = new Terrain(7, CLIMATES, 1);
  const { x, z } = terrain.landform.crashSite;
  const ground = terrain.tile((2 * x) >> 4, (2 * z) >> 4);
  expect(ground.floor.map((_, column) => topOf(ground, column))).toEqual(ground.floor.map(Math.floor));
});

test("the tile cache keeps what is in use, and forgets the rest", () => {
  const made = [];
  const cache = new TileCache(4, (x, z) => made.push([x, z]));
  for (let x = 1; x <= 50; x++)
    [cache.get(0, 0), cache.get(x, -1)].forEach((tile) => expect(tile).toBeDefined());
  expect(made).toHaveLength(51);
  cache.get(1, -1);
  expect(made).toHaveLength(52);
});
