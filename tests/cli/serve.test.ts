import { createSocket } from "node:dgram";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { createWorld, freePort, parseConf } from "../../src/cli/engine/index";
import { liveHolder } from "../../src/cli/system/lock";
import { newUser, writeFiles } from "./command";

const seedOf = (world: string) => parseConf(readFileSync(join(world, "map_meta.txt"), "utf8")).get("seed");

/** A world with a mod that counts its clean shutdowns in mod storage. */
function countingWorld(dir: string) {
  createWorld(dir, { seed: 7 });
  return writeFiles(dir, {
    "worldmods/counter/mod.conf": "name = counter",
    "worldmods/counter/init.lua": `
      local storage = core.get_mod_storage()
      core.log("action", "clean shutdowns: " .. storage:get_int("count"))
      core.register_on_shutdown(function() storage:set_int("count", storage:get_int("count") + 1) end)`,
  });
}

test("with no display, play serves a kept world and touches nothing else in the home folder", async () => {
  const user = newUser();
  const port = await freePort();
  const first = user.start(["play", "--seed", "coral garden", "--port", `${port}`]);
  expect(await first.says("--go")).toContain(`luanti --address 127.0.0.1 --port ${port}`);
  expect(await first.stop()).toMatchObject({ code: 0, output: expect.stringContaining("Saved.") });
  const seed = seedOf(user.world("ocean"));
  expect(seed).toMatch(/^\d+$/);
  expect(readdirSync(user.home)).toEqual(["data"]);

  const { output } = await (await user.serve("--world", "Ocean", "--seed", "2")).stop();
  expect(output).toContain(`--seed is ignored: this world exists and keeps its seed, ${seed}`);
  expect(output).not.toContain("Rewrote");
  expect(seedOf(user.world("ocean"))).toBe(seed);
});

test("Ctrl-C, a kill and a closed terminal each save the world", async () => {
  const user = newUser();
  const world = countingWorld(join(user.home, "my saves", "reef"));
  for (const [count, signal] of (["SIGINT", "SIGTERM", "SIGHUP", "SIGINT"] as const).entries()) {
    const { code, output } = await (await user.serve("--world", "my saves/reef")).stop(signal);
    expect(output).toContain(`clean shutdowns: ${count}`);
    expect(code).toBe(0);
    expect(existsSync(join(world, "subnodeica.lock"))).toBe(false);
  }
});

test("a world in use is refused, and free again once its server has died", async () => {
  const user = newUser();
  const first = await user.serve();
  const second = await (await user.startServing()).ended;
  expect(second).toMatchObject({ code: 1, output: expect.stringMatching(/already in use by process \d+/) });

  const lock = join(user.world("ocean"), "subnodeica.lock");
  const enginePid = Number(readFileSync(lock, "utf8").split("\n")[1]);
  await first.stop("SIGKILL");
  expect(liveHolder(lock)).toBe(enginePid);
  process.kill(enginePid, "SIGKILL");
  await expect.poll(() => liveHolder(lock), { timeout: 60_000 }).toBeUndefined();
  expect((await (await user.serve()).stop()).code).toBe(0);
});

test("two worlds can be served at once", async () => {
  const user = newUser();
  const servers = [await user.serve("--world", "one"), await user.serve("--world", "two")];
  for (const server of servers) expect((await server.stop()).code).toBe(0);
});

test("a busy port is named, and no world is made", async () => {
  const user = newUser();
  const socket = createSocket("udp4");
  onTestFinished(() => void socket.close());
  await new Promise<void>((bound) => socket.bind(0, "127.0.0.1", bound));
  const { port } = socket.address();
  expect(await user.run(["serve", "--port", `${port}`])).toEqual({
    code: 1,
    output: `UDP port ${port} is in use by another program. Choose another with --port.\n`,
  });
  expect(existsSync(user.data)).toBe(false);
});

test("a world.mt saved by Notepad as UTF-16 works, and its original is kept", async () => {
  const user = newUser();
  const world = countingWorld(user.world("edited"));
  const text = readFileSync(join(world, "world.mt"), "utf8").replace(
    "gameid = subnodeica",
    'GameID = "Subnodeica"',
  );
  const original = Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le");
  writeFiles(world, { "world.mt": original });
  expect(await (await user.serve("--world", "edited")).stop()).toMatchObject({ code: 0 });
  expect(readFileSync(join(world, "world.mt.bak"))).toEqual(original);
});

test("a database that is cut off, or damaged inside, is explained and left as it is", async () => {
  const user = newUser();
  const world = countingWorld(user.world("ocean"));
  await (await user.serve()).stop();
  const sound = readFileSync(join(world, "mod_storage.sqlite"));
  const damages = [
    [sound.subarray(0, 5000), "mod_storage.sqlite is cut off"],
    [Buffer.from(sound).fill(0xff, 100), "A database of this world is damaged"],
  ] as const;
  for (const [damaged, message] of damages) {
    writeFiles(world, { "mod_storage.sqlite": damaged });
    const result = await (await user.startServing()).ended;
    expect(result).toMatchObject({ code: 1, output: expect.stringContaining(message) });
    expect(readFileSync(join(world, "mod_storage.sqlite")).equals(damaged)).toBe(true);
  }
});

test("a mod's error ends the command with its cause", async () => {
  const user = newUser();
  writeFiles(countingWorld(user.world("ocean")), { "worldmods/counter/init.lua": 'error("the hull leaks")' });
  const { code, output } = await (await user.startServing()).ended;
  expect(code).toBe(1);
  expect(output).toMatch(/Luanti stopped with an error[^]*init\.lua:1: the hull leaks[^]*server\.log/);
});
