import { existsSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { InvalidArgumentError } from "commander";
import { parseConf } from "../src/cli/engine/index";
import { readText } from "../src/cli/system/text-file";
import type { BenchContext } from "./context";

/** A Luanti game to measure, and the folders of the mods that it needs to run ours. */
export interface Game {
  readonly name: string;
  readonly gameDir: string;
  readonly mapgen: string;
  readonly mods: string[];
}

export function gameFolder(typed: string): string {
  const dir = resolve(process.env.INIT_CWD ?? "", typed);
  if (!existsSync(join(dir, "game.conf")))
    throw new InvalidArgumentError(`${dir} has no game.conf, so it is no Luanti game.`);
  return dir;
}

export function gameIdOf({ gameDir }: Game): string {
  return basename(gameDir).replace(/_game$/, "");
}

export function ownGame({ gameDir }: BenchContext): Game {
  return { name: "Subnodeica", gameDir, mapgen: "singlenode", mods: [] };
}

/** It runs with its own default generator, or the first that it allows, or v7. */
export function otherGame(context: BenchContext, gameDir: string): Game {
  const conf = parseConf(readText(join(gameDir, "game.conf")));
  const mapgen = conf.get("default_mapgen") ?? conf.get("allowed_mapgens")?.split(",")[0]?.trim() ?? "v7";
  const loader = join(context.gameDir, "mods", "sub_loader");
  return { name: `${conf.get("title") ?? basename(gameDir)}, ${mapgen}`, gameDir, mapgen, mods: [loader] };
}
