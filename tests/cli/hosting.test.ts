import { existsSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { verifyArchive } from "../../src/cli/backup/archive";
import { backUp } from "../../src/cli/backup/back-up";
import { restore } from "../../src/cli/backup/restore";
import { createWorld, freePort } from "../../src/cli/engine/index";
import { connect } from "../../src/diver/index";
import { SAVE_VERSION, VERSION_FILE } from "../../src/game/sub_core/saves/version";
import { fixtureOf } from "../engine/saves/fixtures";
import { newUser, writeFiles } from "./command";

const LITTLE_MAP = "max_block_generate_distance = 0\nmax_block_send_distance = 1\n";

test("with --bind, nobody gets in without a password, or as the administrator", async () => {
  const user = newUser();
  const port = await freePort();
  const serve = (...args) => user.serve("--port", `${port}`, ...args);
  const visit = async (name, password = "") => {
    const diver = await connect({ port, name, password });
    await diver.disconnect();
    return diver;
  };
  writeFiles(user.data, { "minetest.conf": `${LITTLE_MAP}name = Bart\ndisallow_empty_password = false` });
  const open = await serve();
  await Promise.all([visit("Friend"), visit("Noor", "squatter")]);
  await open.stop();

  const server = await serve("--bind", "127.0.0.1", "--name", "Noor");
  const file = join(user.data, "passwords", "noor.txt");
  const password = readFileSync(file, "utf8").trim();
  await expect(visit("Newcomer")).rejects.toThrow(/empty password/i);
  await expect(visit("Friend")).rejects.toThrow("has no password, so it is locked");
  await expect(visit("Noor", "squatter")).rejects.toThrow("wrong password");
  await expect(visit("nOOR", "mine")).rejects.toThrow();
  await expect(visit("SinglePlayer", "mine")).rejects.toThrow(/name/);
  expect([...(await visit("Bart", "mine")).privileges]).not.toContain("server");

  const admin = await connect({ port, name: "Noor", password });
  expect([...admin.privileges]).toContain("server");
  await admin.chat("/setpassword Friend open sesame");
  await visit("Friend", "open sesame");
  await admin.chat("/setpassword Noor changed in play");
  await admin.disconnect();
  const { output } = await server.stop();
  const written = output + readFileSync(join(user.data, "server.log"), "utf8");
  for (const secret of [password, "open sesame"]) expect(written).not.toContain(secret);
  if (process.platform !== "win32") expect(statSync(file).mode & 0o077).toBe(0);

  await serve("--bind", "127.0.0.1", "--name", "Noor");
  await visit("Noor", "changed in play");
});

/** Each step rewrites 40 keys with one number, so a copy that mixes two commits shows. */
const LEDGER = `
  local storage = core.get_mod_storage()
  local count, whole = storage:get_int("count"), true
  for key = 1, 40 do whole = whole and (storage:get(key) or ("0"):rep(2000)) == tostring(count):rep(2000) end
  core.log("action", ("ledger: whole %s, begun %s, creative %s, damage %s"):format(
    whole, count > 0, core.settings:get("creative_mode"), core.settings:get("enable_damage")))
  core.register_globalstep(function()
    count = count + 1
    storage:set_int("count", count)
    for key = 1, 40 do storage:set_string(key, tostring(count):rep(2000)) end
  end)`;

test("a busy server is backed up whole and undisturbed, and restored with its own mode", async () => {
  const user = newUser();
  const world = user.world("reef");
  createWorld(world);
  writeFiles(world, { "worldmods/ledger/mod.conf": "name = ledger", "worldmods/ledger/init.lua": LEDGER });
  writeFiles(user.data, {
    "minetest.conf": "server_map_save_interval = 0.3\ncreative_mode = true\nenable_damage = false",
  });
  const server = await user.serve("--world", "reef", "--mode", "Freedom");
  await server.says("mode is now freedom");
  // The engine's first commit comes after 10 s.
  await expect
    .poll(() => statSync(join(world, "mod_storage.sqlite")).size, { timeout: 120_000 })
    .toBeGreaterThan(80_000);
  expect(await user.run(["backup", "--world", "Reef"])).toMatchObject({ code: 0 });
  const [archive] = readdirSync(join(user.data, "backups"));
  await expect(restore(join(user.data, "backups", archive), world)).rejects.toThrow("already in use");
  expect(await server.stop()).toMatchObject({
    code: 0,
    output: expect.not.stringMatching(/locked|older game/),
  });

  expect((await user.run(["restore", archive])).output).toMatch(/is now .*reef-replaced-.*\nRestored/);
  const { output } = await (await user.serve("--world", "reef")).stop();
  expect(output).toContain("ledger: whole true, begun true, creative false, damage true");
  expect(readFileSync(join(world, "world.mt"), "utf8")).toContain("subnodeica_mode = freedom\n");
});

test("an older game's world is backed up before it is served, and is not served if that fails", async () => {
  const user = newUser();
  const world = user.world("ocean");
  await restore(fixtureOf(1).archive, world);
  rmSync(join(world, VERSION_FILE));
  const before = join(user.home, "before.tar.gz");
  await backUp(world, before);

  writeFiles(user.data, { backups: "a file in the folder's way" });
  const refused = await (await user.startServing()).ended;
  expect(refused).toMatchObject({ code: 1, output: expect.stringContaining("has not been upgraded") });
  expect(existsSync(join(world, VERSION_FILE))).toBe(false);

  rmSync(join(user.data, "backups"));
  await (await user.serve()).stop();
  const [archive] = readdirSync(join(user.data, "backups"));
  expect((await verifyArchive(join(user.data, "backups", archive))).sha256).toEqual(
    (await verifyArchive(before)).sha256,
  );
  expect(readFileSync(join(world, VERSION_FILE), "utf8")).toBe(`${SAVE_VERSION}\n`);
  expect(readdirSync(world).join()).not.toContain("before-upgrade");
});
