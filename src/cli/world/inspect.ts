import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { parseConf } from "../engine/conf";
import { UserError } from "../errors";
import { isFile } from "../system/files";
import { readText } from "../system/text-file";
import { databaseDamage } from "./database";
import { needsUpgrade } from "./version";
import { checkedWorldMt, STORES } from "./world-mt";

export const LOCK_FILE = "subnodeica.lock";

/** What a file manager or an interrupted creation leaves in a folder that holds no world yet. */
const LEFTOVER = /^(\.DS_Store|desktop\.ini|Thumbs\.db|subnodeica\.lock|map_meta\.txt|.*\.\d+\.tmp)$/;

export interface ExistingWorld {
  /** Undefined until the world has one. */
  seed?: string;
  needsUpgrade: boolean;
  /** Its text files by name, as the engine needs to find them. */
  texts: Record<string, string>;
}

/** Checks a world and changes nothing. Returns undefined where a new one may be made. */
export function inspectWorld(dir: string): ExistingWorld | undefined {
  try {
    return inspect(dir);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    throw new UserError(`Cannot open the world at ${dir}\n${error.message}`);
  }
}

function inspect(dir: string): ExistingWorld | undefined {
  if (!existsSync(dir)) return undefined;
  if (isFile(dir)) throw new UserError("It is a file, and a world is a folder.");
  const files = readdirSync(dir);
  if (files.every((name) => LEFTOVER.test(name))) return undefined;
  if (!files.includes("world.mt")) throw new UserError(whyNoWorldMt(files));
  const texts = { "world.mt": checkedWorldMt(readText(join(dir, "world.mt")), files) };
  for (const { file } of STORES) {
    const damage = files.includes(file) ? databaseDamage(join(dir, file)) : undefined;
    if (damage)
      throw new UserError(
        `${file} ${damage}. Restore it from a backup, or choose another world with --world.`,
      );
  }
  const world = { texts, needsUpgrade: needsUpgrade(dir) };
  if (!files.includes("map_meta.txt") && !files.includes("map.sqlite")) return world;
  const mapMeta = files.includes("map_meta.txt") ? readText(join(dir, "map_meta.txt")) : "";
  const seed = parseConf(mapMeta).get("seed");
  if (seed === undefined || !/^\s*\[end_of_params\]\s*$/m.test(mapMeta)) {
    throw new UserError(
      "map_meta.txt, which holds the seed, is missing or cut off, so new terrain would not fit the old. Restore it " +
        'from a backup, or write these lines in it: "seed = THE SEED", "mg_name = singlenode", "[end_of_params]".',
    );
  }
  return { ...world, seed: seed || undefined, texts: { ...texts, "map_meta.txt": mapMeta } };
}

function whyNoWorldMt(files: string[]): string {
  const misnamed = files.find((name) => /^world\.mt(\.txt)?$/i.test(name));
  if (misnamed) return `Rename ${misnamed} to world.mt.`;
  if (files.includes("map.sqlite"))
    return 'world.mt is missing. If this is a Subnodeica world, write "gameid = subnodeica" in it.';
  return "The folder holds other files and no world.mt. Name a world, an empty folder or a new one.";
}
