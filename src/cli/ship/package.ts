import { zipSync } from "fflate";
import { readFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { gameSourceDir, projectDir } from "../build/paths";
import { filesBelow, foldersWithIndex, modulesBelow } from "../build/sources";
import { parseConf } from "../engine/conf";
import { GAME_ID } from "../world/create";
import { template, translatableIn } from "./translations";

/** A zip stores local time, so this is the same in every time zone. */
const FILE_TIME = new Date(2000, 0, 1, 12);
const SCREENSHOT = join(projectDir, "docs", "images", "screenshot.png");

function listing(gameDir: string): string {
  const conf = parseConf(readFileSync(join(gameDir, "game.conf"), "utf8"));
  const { license } = JSON.parse(readFileSync(join(projectDir, "package.json"), "utf8")) as {
    license: string;
  };
  const fields = {
    type: "GAME",
    name: GAME_ID,
    title: conf.get("title"),
    short_description: conf.get("description"),
    dev_state: "WIP",
    tags: ["adventure__rpg", "sci-fi", "survival"],
    license,
    media_license: license,
    // Language models wrote the code, and with it the programs that draw the art and make the sounds.
    ai_disclosure: "GENERATED",
  };
  return `${JSON.stringify(fields, undefined, 2)}\n`;
}

function templates(): [string, string][] {
  return foldersWithIndex(gameSourceDir).flatMap((mod): [string, string][] => {
    const texts = modulesBelow(join(gameSourceDir, mod)).flatMap((file) => translatableIn(file));
    return texts.length === 0 ? [] : [[`mods/${mod}/locale/template.txt`, template(mod, texts)]];
  });
}

/** The built game and what ContentDB wants beside it. The same sources give the same bytes. */
export function packageGame(gameDir: string): Uint8Array {
  const files: [string, string | Buffer][] = [
    ...filesBelow(gameDir).map((file): [string, Buffer] => [
      relative(gameDir, file).replaceAll(sep, "/"),
      readFileSync(file),
    ]),
    ...templates(),
    ["screenshot.png", readFileSync(SCREENSHOT)],
    [".cdb.json", listing(gameDir)],
  ];
  const entries = files
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([path, content]) => [`${GAME_ID}/${path}`, Buffer.from(content)] as const);
  return zipSync(Object.fromEntries(entries), { level: 9, mtime: FILE_TIME });
}
