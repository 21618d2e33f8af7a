import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, inject, test } from "vitest";
import { Canvas } from "../../src/art/kit/paint";
import { pixelOf, seaView } from "../../src/cli/map/chart";
import { ABYSS } from "../../src/cli/map/relief";
import { terrainOf } from "../../src/cli/map/soundings";
import { survey } from "../../src/cli/map/survey";
import { startTestServer } from "../support/index";
import { newUser } from "./command";

const SEED = "coral reef";
const GARDEN = join(import.meta.dirname, "../../examples/ember_garden");

test("the chart shows the ocean that a world of the same seed and mods has", async () => {
  const user = newUser();
  const { code, output } = await user.run([
    "map",
    "--seed",
    SEED,
    "--out",
    "mes cartes/récif.png",
    "--mod",
    GARDEN,
  ]);
  expect([code, output]).toEqual([0, expect.stringMatching(/Safe Shallows.*Ember Garden.*The Void/)]);
  const picture = Canvas.fromPng(readFileSync(join(user.home, "mes cartes/récif.png")));

  const found = await survey(inject("engine"), inject("game"), SEED, [GARDEN]);

  const server = await startTestServer({ seed: SEED, mods: { ember_garden: GARDEN } });
  const samples = await server.lua<
    { x: number; z: number; biome: string; floor?: number; alike: boolean }[]
  >(`
    local samples = {}
    for x = -1770, 1770, 190 do for z = -1770, 1770, 190 do
      local biome = sub_core.registered_biomes[sub_core.get_biome_at(vector.new(x, 0, z))]
      local floor = sub_core.get_floor_height(x, z)
      local alike = true
      for _, step in ipairs({ { 5, 5 }, { -5, 5 }, { 5, -5 }, { -5, -5 } }) do
        alike = alike and not sub_core.get_floor_height(x + step[1], z + step[2]) == not floor
      end
      table.insert(samples, { x = x, z = z, biome = core.get_translated_string("en", biome.name), floor = floor, alike = alike })
    end end
    return samples`);
  const terrain = terrainOf(found);
  const sea = seaView(terrain);
  expect(samples.map(({ x, z }) => found.biomes[terrain.biomeAt(x, z, 0)].title)).toEqual(
    samples.map(({ biome }) => biome),
  );
  // The corners have the scale and the arrow in them.
  const clear = samples.filter(
    ({ x, z, floor, alike }) => alike && Math.hypot(x, z) < 2000 && (floor === undefined || floor > -500),
  );
  const isDark = ({ x, z }) => `${picture.get(...pixelOf(sea, x, z))}` === `${ABYSS}`;
  expect(clear.map(isDark)).toEqual(clear.map(({ floor }) => floor === undefined));
  expect(new Set(clear.map(isDark)).size).toBe(2);
});
