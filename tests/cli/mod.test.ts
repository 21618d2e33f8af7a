import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { newUser, writeFiles } from "./command";

const notepad = (text: string, encoding: "utf8" | "utf16le") =>
  Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, encoding);

test("a new mod with an odd name and path is served, and built again only when it has changed", async () => {
  const user = newUser();
  const made = await user.run(["mod", "new", "mes créations/Poisson Doré"]);
  expect(made.output).toMatch(
    /so this one is poisson_dore[^]*subnodeica play --mod "mes créations.poisson_dore"/,
  );
  const dir = join(user.home, "mes créations", "poisson_dore");
  const source = readFileSync(join(dir, "src/index.ts"), "utf8");
  const report = `core.log("action", "Voilà " + core.registered_entities["poisson_dore:fish"]!.initial_properties!.mesh);`;
  writeFiles(dir, { "src/index.ts": notepad(source + report, "utf16le") });

  const first = await (await user.serve("--mod", "mes créations/poisson_dore")).stop("SIGINT");
  expect(first.output).toMatch(/Building the mod poisson_dore[^]*: Voilà poisson_dore_fish\.glb/);
  expect(readdirSync(join(user.world("ocean"), "worldmods"))).toEqual([]);

  writeFiles(dir, {
    "src/index.ts": `${source}\nsub_core.register_biome("poisson_dore:deep", { heat_point: -1 / 0 });`,
  });
  const line = source.split("\n").length + 1;
  for (const builds of [true, false]) {
    const { code, output } = await (await user.startServing("--mod", dir)).ended;
    expect(output.includes("Building the mod")).toBe(builds);
    expect(output).toContain('field "heat_point" must be a number');
    expect(output).toContain(`${join(dir, "src/index.ts")}:${line}:`);
    expect(code).toBe(1);
  }
});

test.for([
  [
    '\nsub_core.register_biome("reef:a", { heat_point: "hot" });',
    "src/index.ts:2:37: Type 'string' is not assignable to type 'number'",
  ],
  ["\n\nsub_nav.update_all();", "src/index.ts:3:1: To use sub_nav, add sub_nav to depends in mod.conf."],
  ['import "left-pad";', "src/index.ts:1:8: Cannot find module"],
  ['import "../outside";', 'src/index.ts:1:9: Luanti cannot load "../outside"'],
] as const)("%j does not compile, and the error names its line", async ([code, message]) => {
  const user = newUser();
  writeFiles(join(user.home, "reef"), {
    "mod.conf": "depends = sub_core",
    "src/index.ts": code,
    "outside.ts": "export {};",
  });
  expect(await user.run(["mod", "build", "reef"])).toEqual({
    code: 1,
    output: expect.stringContaining(join("reef", message)),
  });
  expect(existsSync(join(user.home, "reef/init.lua"))).toBe(false);
});

test("a Lua mod saved by Notepad loads unchanged, and its errors name its own file", async () => {
  const user = newUser();
  const dir = writeFiles(join(user.home, "Téléchargements", "My Reef (2)"), {
    "mod.conf": notepad('Name = "reef"\nDepends = sub_core; sub_nav\n', "utf16le"),
    "init.lua": notepad('dofile(core.get_modpath("reef") .. "/fond.lua")\n', "utf8"),
    "fond.lua": notepad('assert(sub_nav)\nerror("fuite à bâbord")\n', "utf16le"),
  });
  const before = statSync(dir).mtimeMs;
  const { code, output } = await (await user.startServing("--mod", dir)).ended;
  expect(output).toContain(`${join(dir, "fond.lua")}:2: fuite à bâbord`);
  expect(output).toContain(`${join(dir, "init.lua")}:1:`);
  expect([code, statSync(dir).mtimeMs]).toEqual([1, before]);
});

test("building a mod rewrites such a mod.conf, and keeps the original", async () => {
  const user = newUser();
  const original = notepad("name = reef\ntitle = Récif\n", "utf8");
  const dir = writeFiles(join(user.home, "reef"), { "mod.conf": original, "src/index.ts": "" });
  expect((await user.run(["mod", "build", dir])).code).toBe(0);
  expect(readFileSync(join(dir, "mod.conf"), "utf8")).toBe("name = reef\ntitle = Récif\n");
  expect(readFileSync(join(dir, "mod.conf.bak"))).toEqual(original);
});
