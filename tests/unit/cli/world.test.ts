import {
  mkdirSync,
  mkdtempSync,
  openSync,
  closeSync,
  readdirSync,
  readFileSync,
  rmSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { parseConf } from "../../../src/cli/engine/conf";
import { liveHolder } from "../../../src/cli/system/lock";
import { locateWorld } from "../../../src/cli/world/locate";
import { openWorld } from "../../../src/cli/world/open";
import { checkedWorldMt } from "../../../src/cli/world/world-mt";

const OURS = "gameid = subnodeica\n";
const META = "seed = 5\n[end_of_params]\n";
const ignore = () => undefined;

function folder(files: Record<string, string> = {}) {
  const dir = mkdtempSync(join(tmpdir(), "subnodeica-world-"));
  onTestFinished(() => rmSync(dir, { recursive: true }));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(dir, name), text);
  return dir;
}

test.for([
  "GameID=Subnodeica",
  ' gameid = "subnodeica" ',
  "gameid = subnodeica # ours",
  "gameid\u00a0=\u00a0subnodeica",
])("%j is read as it was meant", (line) =>
  expect(checkedWorldMt(`${line}\n# note\n`, [])).toBe(`${OURS}# note\n`),
);

test("a deleted backend entry is restored where its database exists", () => {
  const conf = parseConf(checkedWorldMt(OURS, ["players.sqlite"]));
  expect(Object.fromEntries(conf)).toEqual({ gameid: "subnodeica", player_backend: "sqlite3" });
});

test.for([
  [{ "world.mt": "" }, "world.mt names no game"],
  [{ "world.mt": "gameid = mineclonia" }, 'belongs to the game "mineclonia"'],
  [{ "world.mt": `${OURS}gameid = minetest` }, "sets gameid twice"],
  [{ "world.mt": `${OURS}backend = sqlite` }, '"backend = sqlite". It must be one of: sqlite3'],
  [
    { "world.mt": OURS, "map_meta.txt": META, "map.sqlite": "version 1 of a large file" },
    "map.sqlite is not an SQLite",
  ],
  [{ "world.mt": OURS, "map.sqlite": "" }, "map_meta.txt, which holds the seed, is missing"],
  [{ "world.mt": OURS, "map_meta.txt": "seed = 5\nmg_na" }, "is missing or cut off"],
  [{ "world.mt.txt": OURS }, "Rename world.mt.txt to world.mt"],
  [{ "map.sqlite": "" }, "world.mt is missing"],
  [{ "thesis.odt": "" }, "holds other files"],
] as const)("%j is refused and left as it is", ([files, reason]) => {
  const dir = folder(files);
  expect(() => openWorld(dir, undefined, ignore)).toThrow(reason);
  expect(
    Object.fromEntries(readdirSync(dir).map((name) => [name, readFileSync(join(dir, name), "utf8")])),
  ).toEqual(files);
});

test("a world that has no seed yet takes the one given", () => {
  const dir = folder({ "world.mt": OURS });
  openWorld(dir, "kelp", ignore).release();
  expect(parseConf(readFileSync(join(dir, "map_meta.txt"), "utf8")).get("seed")).toBe("11457523251670780260");
});

test("a program that has the map open holds the world, where the system tells", () => {
  const dir = folder({ "world.mt": OURS, "map_meta.txt": META, "map.sqlite": "" });
  const descriptor = openSync(join(dir, "map.sqlite"), "r");
  onTestFinished(() => closeSync(descriptor));
  const open = expect(() => openWorld(dir, undefined, ignore));
  if (process.platform === "linux") open.toThrow(`in use by process ${process.pid}`);
  else open.not.toThrow();
});

test("a lock from before the last boot holds nothing, whoever has its process id now", () => {
  const lock = join(folder({ lock: `${process.pid}\n` }), "lock");
  expect(liveHolder(lock)).toBe(process.pid);
  utimesSync(lock, 1, 1);
  expect(liveHolder(lock)).toBeUndefined();
});

test("--world is a kept world's name in any case, or a path", () => {
  const home = folder();
  const host = { platform: process.platform, env: { SUBNODEICA_HOME: home }, home, osRelease: {} };
  mkdirSync(join(home, "worlds", "Reef"), { recursive: true });
  expect(locateWorld(" reef ", host)).toBe(join(home, "worlds", "Reef"));
  expect(locateWorld("deep end", host)).toBe(join(home, "worlds", "deep end"));
  expect(locateWorld("./reef/", host)).toBe(resolve("reef"));
  expect(locateWorld("..", host)).toBe(resolve(".."));
  expect(locateWorld("~/saves/reef/world.mt", host)).toBe(join(home, "saves", "reef"));
});
