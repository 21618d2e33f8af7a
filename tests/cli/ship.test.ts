import { unzipSync } from "fflate";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, inject, test } from "vitest";
import { createWorld, freePort, parseConf, startServer } from "../../src/cli/engine/index";
import { newUser, writeFiles } from "./command";

/** No Luanti is on this PATH, and none is named. */
const noLuanti = (home: string) => ({ PATH: home, MINETEST_USER_PATH: "", LUANTI_USER_PATH: "" });

async function expectToLoad(gameDir: string, home: string) {
  const worldDir = join(home, "world");
  createWorld(worldDir);
  const server = await startServer({
    engine: inject("engine"),
    userDir: join(home, "user"),
    gameDir,
    worldDir,
    port: await freePort(),
  });
  await server.kill();
  expect(server.log.filter(({ level }) => level === "error")).toEqual([]);
}

test("install puts the game into the user's Luanti, and renews its own copy", async () => {
  const user = newUser();
  const luanti = join(user.home, "mon Luanti é");
  for (let run = 0; run < 2; run++) {
    expect((await user.run(["install"], { ...noLuanti(user.home), MINETEST_USER_PATH: luanti })).code).toBe(
      0,
    );
  }
  expect([readdirSync(luanti), readdirSync(join(luanti, "games"))]).toEqual([["games"], ["subnodeica"]]);
  await expectToLoad(join(luanti, "games/subnodeica"), user.home);

  writeFiles(luanti, { "games/subnodeica/mods/mine/init.lua": "" });
  const changed = await user.run(["install", "--to", join(luanti, "games")]);
  expect(changed).toEqual({
    code: 1,
    output: expect.stringContaining("has been changed since it was installed"),
  });
});

test("a portable Luanti gets the game beside its program", async () => {
  const user = newUser();
  const portable = writeFiles(join(user.home, "portable"), {
    "bin/luanti": "#!/bin/sh\necho 'Luanti 5.10.0 (Linux)'\necho RUN_IN_PLACE=1\n",
  });
  await user.run(["install"], noLuanti(join(portable, "bin")));
  expect(existsSync(join(portable, "games/subnodeica/game.conf"))).toBe(true);
});

test.for(["subnodeica", "subnodeica_game"])(
  "another game in %s is replaced only by force, and then kept",
  async (name) => {
    const user = newUser();
    const luanti = writeFiles(join(user.home, ".minetest"), {
      [`games/${name}/game.conf`]: "title = Theirs",
    });
    const refused = await user.run(["install", "--to", "~/.minetest"]);
    expect(refused).toEqual({ code: 1, output: expect.stringMatching(/did not install[^]*--force/) });
    expect(readdirSync(join(luanti, "games", name))).toEqual(["game.conf"]);

    const { output } = await user.run(["install", "--to", "~/.minetest", "--force"]);
    expect(readFileSync(join(/is now in (.+)/.exec(output)![1], "game.conf"), "utf8")).toBe("title = Theirs");
    expect(readdirSync(join(luanti, "games"))).toEqual(["subnodeica"]);
    expect(existsSync(join(luanti, "games/subnodeica/mods/sub_core/init.lua"))).toBe(true);
  },
);

test("the zip is the same in any time zone, has what ContentDB wants, and loads as it is", async () => {
  const user = newUser();
  const zips = await Promise.all(
    ["UTC", "Pacific/Auckland"].map(async (TZ, index) => {
      expect(await user.run(["package", "--out", `out/${index}.zip`], { TZ })).toMatchObject({ code: 0 });
      return readFileSync(join(user.home, `out/${index}.zip`));
    }),
  );
  expect(zips[0].equals(zips[1])).toBe(true);

  const files = Object.entries(unzipSync(zips[0])).map(([path, bytes]) => [path, Buffer.from(bytes)]);
  const game = join(writeFiles(join(user.home, "games"), Object.fromEntries(files)), "subnodeica");
  const text = (path: string) => readFileSync(join(game, path), "utf8");
  expect(parseConf(text("game.conf")).get("min_minetest_version")).toBe("5.10");
  expect(JSON.parse(text(".cdb.json"))).toMatchObject({
    type: "GAME",
    license: "MIT",
    ai_disclosure: "GENERATED",
  });
  for (const picture of ["screenshot", "menu/icon", "menu/header", "menu/background"]) {
    expect(text(`${picture}.png`).slice(1, 4)).toBe("PNG");
  }
  expect(text("menu/theme.ogg").slice(0, 4)).toBe("OggS");
  expect(text("LICENSE")).toContain("MIT");
  expect(text("settingtypes.txt")).toContain("subnodeica_max_breath");
  expect(text("mods/sub_core/locale/template.txt")).toMatch(/^# textdomain: sub_core\n[^]*^Kelp Forest=$/m);
  await expectToLoad(game, user.home);
});
