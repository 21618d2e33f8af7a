import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, inject, test } from "vitest";
import { createWorld, freePort, parseConf, startServer } from "../../src/cli/engine/index";
import { newUser, writeFiles } from "./command";

const seedOf = (world: string) => parseConf(readFileSync(join(world, "map_meta.txt"), "utf8")).get("seed");

test.for([
  "coral reef",
  "eight ch",
  "récif 🐟",
  "007",
  "-5",
  "+5",
  "0xBEEF",
  "0XBEEF",
  "0x",
  "1.5",
  "99999999999999999999999",
  "-99999999999999999999999",
])("the seed %j becomes the number that the engine makes of it", async (seed) => {
  const { home, data } = newUser();
  writeFiles(home, { "games/bare/game.conf": "title = Bare", "theirs/world.mt": "gameid = bare" });
  const server = await startServer({
    engine: inject("engine"),
    userDir: data,
    gameDir: join(home, "games", "bare"),
    worldDir: join(home, "theirs"),
    port: await freePort(),
    // The setting that the menu's seed field fills.
    settings: { fixed_map_seed: seed, mg_name: "singlenode" },
  });
  await server.kill();
  createWorld(join(home, "ours"), { seed });
  expect(seedOf(join(home, "ours"))).toBe(seedOf(join(home, "theirs")));
});

test("without a seed, each world gets a number of its own", () => {
  const { home } = newUser();
  const seeds = [undefined, "", " "].map((seed, index) => {
    createWorld(join(home, `${index}`), { seed });
    return seedOf(join(home, `${index}`));
  });
  expect(seeds).toEqual(Array(3).fill(expect.stringMatching(/^\d+$/)));
  expect(new Set(seeds).size).toBe(3);
});
