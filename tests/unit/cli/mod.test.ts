import { mkdtempSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { filesBelow } from "../../../src/cli/build/sources";
import { readyMods } from "../../../src/cli/mod/build";
import { createMod } from "../../../src/cli/mod/create";
import { MOD_NAME, modNameFrom, titleFrom } from "../../../src/cli/mod/names";
import { plainModConf, readMod } from "../../../src/cli/mod/read";
import { readMods, stageMods } from "../../../src/cli/mod/stage";
import { writeFiles } from "../../../src/cli/system/files";

const quiet = () => undefined;

function folder(files: Record<string, string>) {
  const dir = mkdtempSync(join(tmpdir(), "subnodeica-mod-"));
  onTestFinished(() => rmSync(dir, { recursive: true }));
  writeFiles(dir, Object.entries(files));
  return dir;
}

test.for([
  ["Glow Fish", "glow_fish", "Glow Fish"],
  ["glow-fish", "glow_fish", "Glow Fish"],
  ["Große Blåval's", "grosse_blavals", "Große Blåval's"],
  ["re\u0301cif", "recif", "récif"],
])("%j becomes the mod %s", ([typed, name, title]) =>
  expect([modNameFrom(typed), titleFrom(typed)]).toEqual([name, title]),
);

test("any text gives a name that Luanti accepts, or none", () => {
  const check = (typed: string) => {
    const name = modNameFrom(typed);
    return name === "" || (MOD_NAME.test(name) && modNameFrom(name) === name);
  };
  fc.assert(fc.property(fc.string({ unit: "binary" }), check), { seed: 1 });
});

test("a sound mod.conf stays as it is", () => {
  const conf = '# mine\nname = reef\ntitle = The "Reef"; # 1\ndepends = a, b\n';
  expect(plainModConf(conf)).toBe(conf);
});

test.for([
  [{}, "There is no such folder"],
  [{ "My Reef": "PK" }, "It is a file"],
  [{ "My Reef/init.lua": "" }, 'takes its name, "My Reef", from its folder'],
  [{ "My Reef/init.lua": "", "My Reef/mod.conf": "name = Big Reef" }, "Write in mod.conf: name = big_reef"],
  [{ "My Reef/init.lua": "", "My Reef/mod.conf.txt": "" }, "Rename mod.conf.txt to mod.conf"],
  [{ "My Reef/Init.lua": "" }, "Rename Init.lua to init.lua"],
  [{ "My Reef/reef/mod.conf": "" }, "Did you mean"],
  [{ "My Reef/init.lua": "", "My Reef/mod.conf": "name = reef\ndepends = a b" }, '"a b" under depends'],
] as const)("%j is refused with the cause", ([files, cause]) =>
  expect(() => readMod(join(folder(files), "My Reef"))).toThrow(cause),
);

test("a mod given twice counts once, and two of one name are refused", () => {
  const dir = folder({ "a/reef/init.lua": "", "b/reef/init.lua": "" });
  expect(readMods([join(dir, "a/reef"), join(dir, "a/reef/init.lua")])).toHaveLength(1);
  expect(() => readMods([join(dir, "a/reef"), join(dir, "b/reef")])).toThrow("Two mods are named reef");
});

test("a mod that holds the world, or a link to itself, is copied once", () => {
  const mod = join(folder({ "reef/init.lua": "", "reef/.git/HEAD": "", "reef/world/world.mt": "" }), "reef");
  symlinkSync(mod, join(mod, "loop"));
  stageMods(join(mod, "world"), [mod]);
  const copy = join(mod, "world/worldmods/subnodeica_run/reef");
  expect(filesBelow(copy)).toEqual([join(copy, "init.lua"), join(copy, "mod.conf")]);
});

test.for([
  ["taken", "already exists"],
  ["Sub Core", "The game already uses the name sub_core"],
  ["рыба", "cannot name a mod"],
])("no mod is made with the name %j", async ([name, cause]) => {
  const dir = folder({ "taken/notes.txt": "" });
  await expect(createMod(join(dir, name), {}, quiet)).rejects.toThrow(cause);
  expect(filesBelow(dir)).toHaveLength(1);
});

test.for(["init.lua", "compiled/mine.lua"])("a build never overwrites a hand-written %s", async (file) => {
  const mod = join(folder({ "reef/src/index.ts": "", [`reef/${file}`]: "-- mine" }), "reef");
  await expect(readyMods([mod], quiet)).rejects.toThrow("which no build wrote");
  expect(readFileSync(join(mod, file), "utf8")).toBe("-- mine");
});
