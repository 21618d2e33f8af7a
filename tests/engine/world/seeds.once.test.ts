import { describe, expect, test } from "vitest";
import { planLayout } from "../../../src/game/sub_core/world/shape/layout";
import { Terrain } from "../../../src/game/sub_core/world/shape/terrain";
import { useServer } from "../../support/index";
import { surveyOf } from "./survey";

const SEEDS = Array.from({ length: 200 }, (_, index) => index * 7919 + 1);

const server = useServer();

describe("the ocean", () => {
  test("has each biome, cavern and structure on 200 seeds, and no structure is buried", async () => {
    const { biomes, climates, carvers, structures } = await surveyOf(server);
    for (const seed of SEEDS) {
      const layout = planLayout(seed, climates, carvers, structures);
      const terrain = new Terrain(seed, climates, 4, layout);
      const found = new Set([...layout.caverns, ...layout.places].map(({ name }) => name));
      for (const { x, y, z } of layout.caverns.flatMap(({ halls }) => halls))
        found.add(biomes[terrain.biomeAt(x, z, y + 3)]);
      for (let x = -2400; x <= 2400; x += 80) {
        for (let z = -2400; z <= 2400; z += 80) found.add(biomes[terrain.biomeAt(x, z)]);
      }
      const wanted = [...biomes, ...carvers.map(({ name }) => name), ...structures.map(({ name }) => name)];
      expect(
        wanted.filter((name) => !found.has(name)),
        `missing on seed ${seed}`,
      ).toEqual([]);
      // The story's logs need this many.
      const copies = (pattern) => layout.places.filter(({ name }) => pattern.test(name)).length;
      expect(copies(/wreck$/), `wrecks on seed ${seed}`).toBeGreaterThanOrEqual(8);
      expect([/lifepod$/, /ruins$/].map(copies), `lifepods and ruins on seed ${seed}`).toEqual([5, 2]);
      const firstOfEach = structures.map(({ name }) => layout.places.find((place) => place.name === name));
      const buried = firstOfEach.filter(({ x, y, z, underground }) =>
        underground ? terrain.isRock(x, y + 1, z) : terrain.topAt(x, z) !== y,
      );
      expect(buried, `buried on seed ${seed}`).toEqual([]);
    }
  });

  test("has caverns that a craft six nodes wide can enter from open water, right to the last hall", async () => {
    const { climates, carvers, structures } = await surveyOf(server);
    const HULL = [
      [0, 0, 0],
      [3, 0, 0],
      [-3, 0, 0],
      [0, 3, 0],
      [0, -3, 0],
      [0, 0, 3],
      [0, 0, -3],
    ];
    for (const seed of SEEDS.slice(0, 12)) {
      const layout = planLayout(seed, climates, carvers, structures);
      const terrain = new Terrain(seed, climates, 16, layout);
      for (const { mouth, hollows } of layout.caverns) {
        expect(terrain.topAt(mouth.x, mouth.z), `the mouth is open on seed ${seed}`).toBeLessThan(mouth.y);
        // Between a hall's doors the way lies through its middle.
        const way = hollows.map(({ x, y, z, hallHeight }) => [x, y + hallHeight * 0.45, z]);
        const blocked = way
          .slice(1)
          .flatMap((to, index) =>
            [0.25, 0.5, 0.75, 1]
              .map((share) =>
                to.map((value, axis) => Math.round(way[index][axis] + (value - way[index][axis]) * share)),
              )
              .filter(([x, y, z]) => HULL.some(([dx, dy, dz]) => terrain.isRock(x + dx, y + dy, z + dz))),
          );
        expect(blocked, `blocked on seed ${seed}`).toEqual([]);
      }
    }
  });
});
