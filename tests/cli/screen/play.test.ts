import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { freePort, parseConf } from "../../../src/cli/engine/index";
import { thisHost } from "../../../src/cli/system/host";
import { PICTURE } from "../../../src/cli/tour/frame";
import { openScreen } from "../../../src/cli/tour/screen";
import { newUser, writeFiles } from "../command";

test("play goes straight into the world, saves on Ctrl-C and keeps the player's settings", async () => {
  const user = newUser();
  const chosen = "# mine\nenable_bloom = false\nviewing_range = 20\nscreen_w = 320\nscreen_h = 240\n";
  writeFiles(user.data, { "minetest.conf": chosen });
  writeFiles(user.home, { "hello/init.lua": 'core.log("action", "Hello from the mod")' });
  const logFile = join(user.data, "client.log");
  const log = () => (existsSync(logFile) ? readFileSync(logFile, "utf8") : "");
  const screen = await openScreen(thisHost(), user.home, PICTURE);
  try {
    // The second run shows that a name given once does not stick.
    const runs = {
      noor: ["--mod", "hello", "--name", "noor", "--port", `${await freePort()}`],
      singleplayer: [],
    };
    for (const [player, args] of Object.entries(runs)) {
      const game = user.start(["play", ...args], { ...screen.env, ALSOFT_DRIVERS: "null" });
      await game.says("Opening the game");
      await expect.poll(log, { timeout: 120_000 }).toMatch(new RegExp(`${player} .*joins game`));
      expect(await game.stop()).toMatchObject({ code: 0, output: expect.stringContaining("Saved.") });
      expect(readFileSync(join(user.world("ocean"), "players.sqlite")).includes(player)).toBe(true);
    }
  } finally {
    await screen.close();
  }
  expect(log().match(/listening on .*/g)).toEqual(Array(2).fill(expect.stringContaining("127.0.0.1:")));
  expect(log().match(/Hello from the mod/g)).toHaveLength(1);
  const settings = readFileSync(join(user.data, "minetest.conf"), "utf8");
  expect(settings).toContain("# mine");
  expect(Object.fromEntries(parseConf(settings))).toMatchObject({
    enable_bloom: "false",
    pitch_move: "true",
    serverlist_url: "",
  });
  expect(existsSync(join(user.home, ".minetest"))).toBe(false);
});
