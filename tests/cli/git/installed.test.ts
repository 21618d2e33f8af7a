import { execFile } from "node:child_process";
import {
  appendFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  symlinkSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { afterAll, beforeAll, expect, test } from "vitest";
import { cachedBuildDir, distDir, projectDir } from "../../../src/cli/build/paths";
import { filesBelow } from "../../../src/cli/build/sources";
import { freePort } from "../../../src/cli/engine/index";
import { cacheDir } from "../../../src/cli/system/host";
import { newUser, writeFiles } from "../command";

const root = realpathSync(mkdtempSync(join(tmpdir(), "subnodeica-installed-")));
const repository = join(root, "repository");
const prefix = join(root, "mes jeux é");
const cache = join(root, "cache");
const build = cachedBuildDir(cache, join(prefix, "node_modules", "subnodeica", sep));
/** Of a mod, and of an art group with pictures, models and sounds. The rest of the build is copied, to save a minute. */
const TO_BUILD = ["sfinv/init.lua", "sub_vehicles/models/sub_vehicles_seamoth.glb"].map((file) =>
  join("subnodeica", "mods", file),
);

/** `npm test` passes on settings of its own run, such as its folder. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(?!config_(registry|cache|userconfig))|GIT_)/.test(name),
  ),
);
const run = async (cwd: string, file: string, ...args: string[]) =>
  (await promisify(execFile)(file, args, { cwd, env })).stdout.trim();

beforeAll(async () => {
  const filter = (path: string) => !["node_modules", "dist", ".git"].includes(basename(path));
  cpSync(projectDir, repository, { recursive: true, filter });
  await run(repository, "git", "init");
  await run(repository, "git", "add", ".");
  await run(
    repository,
    "git",
    "-c",
    "user.name=Test",
    "-c",
    "user.email=test@localhost",
    "-c",
    "commit.gpgsign=false",
    "commit",
    "-qm",
    "Test",
  );
  mkdirSync(cache);
  symlinkSync(join(cacheDir(), "engines"), join(cache, "engines"));
});
afterAll(() => rmSync(root, { recursive: true, force: true }));

const SOURCES = {
  "a tarball": async () =>
    join(root, await run(repository, "npm", "pack", "--silent", "--pack-destination", root)),
  "a git URL": async () => `git+${pathToFileURL(repository)}`,
};

test.for(Object.entries(SOURCES))(
  "installed from %s, it builds mods, plays and serves without writing to itself",
  async ([, source]) => {
    rmSync(prefix, { recursive: true, force: true });
    writeFiles(prefix, { "package.json": "{}" });
    await run(prefix, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", await source());
    expect(existsSync(join(prefix, "node_modules/vitest"))).toBe(false);
    const stamps = () => filesBelow(prefix).map((file) => `${file} ${statSync(file).mtimeMs}`);
    const before = stamps();
    cpSync(distDir, build, { recursive: true, filter: (path) => basename(path) !== "build.lock" });
    for (const file of TO_BUILD) rmSync(join(build, file));

    const user = newUser({ bin: join(prefix, "node_modules/.bin/subnodeica"), cache });
    expect(await user.run(["mod", "new", "guppy"])).toMatchObject({ code: 0 });
    appendFileSync(
      join(user.home, "guppy/src/index.ts"),
      `import * as texture from "luanti/texture";
     core.log("action", sub_core.get_waterlogged("sub_core:table_coral", "sub_core:forest_water") + texture.brighten(" a.png"));`,
    );
    expect(await user.run(["mod", "build", "guppy"])).toMatchObject({ code: 0 });
    for (const command of ["play", "serve"]) {
      const game = user.start([command, "--mod", "guppy", "--port", `${await freePort()}`]);
      expect(await game.says("Serving on")).toContain("sub_core:forest_table_coral a.png^[brighten");
      expect(await game.stop()).toMatchObject({ code: 0 });
    }
    expect(stamps()).toEqual(before);
    for (const file of TO_BUILD)
      expect(readFileSync(join(build, file)).equals(readFileSync(join(distDir, file))), file).toBe(true);
  },
);
