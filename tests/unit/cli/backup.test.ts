import {
  appendFileSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import fc from "fast-check";
import { Header } from "tar";
import { expect, onTestFinished, test } from "vitest";
import { verifyArchive } from "../../../src/cli/backup/archive";
import { backUp } from "../../../src/cli/backup/back-up";
import { restore } from "../../../src/cli/backup/restore";
import { snapshot } from "../../../src/cli/backup/snapshot";
import { passwordFile, readPassword } from "../../../src/cli/session/accounts";
import { writeFiles } from "../../../src/cli/system/files";
import { createWorld } from "../../../src/cli/world/create";
import { inspectWorld } from "../../../src/cli/world/inspect";
import { modeSettings } from "../../../src/cli/world/mode";
import { checkedWorldMt } from "../../../src/cli/world/world-mt";

const write = (dir, files) => writeFiles(dir, Object.entries(files));
const text = (...path) => readFileSync(join(...path), "utf8");

async function backedUpWorld() {
  const dir = mkdtempSync(join(tmpdir(), "subnodeica backup "));
  onTestFinished(() => rmSync(dir, { recursive: true, force: true }));
  const [world, archive] = [join(dir, "récif"), join(dir, "reef.tar.gz")];
  createWorld(world);
  write(world, {
    "map.sqlite": "blocks",
    "map.sqlite-journal": "undo",
    "notes/@ é.txt": "kelp",
    "subnodeica.lock": "0x",
  });
  await backUp(world, archive);
  rmSync(join(world, "subnodeica.lock"));
  return { dir, world, archive };
}

test("restoring keeps the world that it replaces, and leaves no drafts", async () => {
  const { dir, world, archive } = await backedUpWorld();
  expect((await verifyArchive(archive)).world).toBe("récif");
  write(world, { "map.sqlite": "later blocks", "world.mt": "" });
  const aside = await restore(archive, world);
  expect(["map.sqlite", "map.sqlite-journal", "notes/@ é.txt"].map((path) => text(world, path))).toEqual([
    "blocks",
    "undo",
    "kelp",
  ]);
  expect(text(aside, "map.sqlite")).toBe("later blocks");
  expect(readdirSync(aside).sort()).toEqual(readdirSync(world).sort());
  expect(readdirSync(dir)).toHaveLength(3);
});

test("nothing but a Subnodeica world is replaced, and no file at all", async () => {
  const { dir, world, archive } = await backedUpWorld();
  write(dir, { "photos/cat.png": "", "other/world.mt": "gameid = minetest" });
  await expect(restore(archive, join(dir, "photos"))).rejects.toThrow("is not a world");
  await expect(restore(archive, archive)).rejects.toThrow("is not a world");
  await expect(restore(archive, join(dir, "other"))).rejects.toThrow('the game "minetest"');
  await expect(backUp(world, archive)).rejects.toThrow("exists");
  await expect(backUp(world, join(world, "new", "a.tar.gz"))).rejects.toThrow("inside its own world");
  await expect(backUp(join(dir, "photos"), join(dir, "a.tar.gz"))).rejects.toThrow("There is no world");
  appendFileSync(join(world, "world.mt"), 'Auth_Backend = "PostgreSQL"');
  await expect(backUp(world, join(dir, "a.tar.gz"))).rejects.toThrow("Use pg_dump");
});

test("a linked database is saved with the journal that lies beside it, and a circle of links ends", async () => {
  const { dir, world } = await backedUpWorld();
  write(dir, { "disk/big.sqlite": "players", "disk/big.sqlite-journal": "undo" });
  symlinkSync(join(dir, "disk/big.sqlite"), join(world, "players.sqlite"));
  symlinkSync(world, join(world, "notes", "up"));
  await snapshot(world, join(dir, "copy"));
  expect([text(dir, "copy/players.sqlite"), text(dir, "copy/players.sqlite-journal")]).toEqual([
    "players",
    "undo",
  ]);
});

test("a database that changes is read again, and one that never rests is reported", async () => {
  const { dir, world } = await backedUpWorld();
  const copying = snapshot(world, join(dir, "copy"));
  write(world, { "map.sqlite": "new" });
  await copying;
  expect(text(dir, "copy/map.sqlite")).toBe("new");
  const timer = setInterval(() => appendFileSync(join(world, "map.sqlite"), "."), 1);
  onTestFinished(() => clearInterval(timer));
  await expect(snapshot(world, join(dir, "never"), 0)).rejects.toThrow("server_map_save_interval");
  clearInterval(timer);
});

test("an archive that is cut off anywhere, or altered, is refused", async () => {
  const { archive } = await backedUpWorld();
  const sound = readFileSync(archive);
  const refuses = async (bytes, reason) => {
    writeFileSync(archive, bytes);
    await expect(verifyArchive(archive)).rejects.toThrow(reason);
  };
  const cut = (length) => refuses(sound.subarray(0, length), "is not a sound backup");
  await fc.assert(fc.asyncProperty(fc.nat(sound.length - 1), cut), {
    seed: 1,
    examples: [[0], [sound.length - 1]],
  });
  const altered = (from, to) =>
    gzipSync(Buffer.from(gunzipSync(sound).toString("latin1").replace(from, to), "latin1"));
  await refuses(altered("blocks", "clocks"), '"world/map.sqlite" is not as it was');
  await refuses(altered('"format": 1', '"format": 2'), "A newer Subnodeica");
  await refuses(altered('"format"', "'format'"), "missing or damaged");
  await refuses(gzipSync("a letter"), "is no .tar.gz");
});

test.for([
  ["../out", "File", "unsafe path"],
  ["world/../../out", "File", "unsafe path"],
  ["/out", "File", "unsafe path"],
  ["world/..\\out", "File", "unsafe path"],
  ["world/link", "SymbolicLink", "a link"],
  ["world/link", "Link", "a link"],
  ["other/file", "File", "no part"],
  ["world/extra", "File", "not as it was"],
] as const)("an archive with %s as a %s is refused", async ([path, type, reason]) => {
  const { archive } = await backedUpWorld();
  const entry = Buffer.alloc(512);
  new Header({ path, type, size: 0, linkpath: type === "File" ? undefined : "elsewhere" }).encode(entry);
  writeFileSync(archive, gzipSync(Buffer.concat([entry, gunzipSync(readFileSync(archive))])));
  await expect(verifyArchive(archive)).rejects.toThrow(reason);
});

test("a newer game's world is refused", async () => {
  const { dir } = await backedUpWorld();
  write(dir, { "new/world.mt": "gameid = subnodeica", "new/save_version.txt": "999\r\n" });
  expect(() => inspectWorld(join(dir, "new"))).toThrow("save version 999");
});

test("a password file is read as editors save it", async () => {
  const { dir } = await backedUpWorld();
  const file = passwordFile(dir, "Noor");
  expect(readPassword(file)).toBe(readPassword(file));
  writeFileSync(file, Buffer.from("\ufeffrécif #1 \r\n", "utf16le"));
  expect(readPassword(file)).toBe("récif #1");
  for (const typed of [" \n", "one\ntwo"]) {
    writeFileSync(file, typed);
    expect(() => readPassword(file)).toThrow("on one line");
  }
});

test("creative and damage follow the world's mode, or else what the menu noted", () => {
  const settings = (typed) =>
    Object.values(modeSettings(checkedWorldMt(`gameid = subnodeica\n${typed}`, []))).join();
  expect(settings("")).toBe("false,true");
  expect(settings('Subnodeica_Mode = "Creative"')).toBe("true,true");
  expect(settings("subnodeica_mode = hardcore\ncreative_mode = true\nenable_damage = false")).toBe(
    "false,true",
  );
  expect(settings("creative_mode = True\nenable_damage = false")).toBe("true,false");
  expect(() => settings("subnodeica_mode = easy")).toThrow("one of: survival");
});
