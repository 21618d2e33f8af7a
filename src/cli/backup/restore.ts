import { existsSync, realpathSync, renameSync, rmdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { UserError } from "../errors";
import { isFile, namesIn } from "../system/files";
import { readText } from "../system/text-file";
import { GAME_ID } from "../world/create";
import { LOCK_FILE } from "../world/inspect";
import { lockWorld } from "../world/open";
import { unpackArchive, WORLD_FOLDER } from "./archive";
import { worldFiles } from "./contents";
import { datedPath, flushToDisk, withDraftFolder } from "./drafts";

/** A damaged world may be replaced, since that is what a backup is for. A folder of other things may not. */
function requireReplaceable(dir: string): void {
  const names = namesIn(dir);
  const isWorld = names.includes("world.mt") || names.includes("map.sqlite");
  if (isFile(dir) || (names.length > 0 && !isWorld))
    throw new UserError(`${dir} is not a world. Name a world or a new folder with --world.`);
  const worldMt = names.includes("world.mt") ? readText(join(dir, "world.mt")).toLowerCase() : "";
  const game = /^\s*gameid\s*=[^\w\n]*(\w+)/m.exec(worldMt)?.[1] ?? GAME_ID;
  if (game !== GAME_ID)
    throw new UserError(`The world at ${dir} belongs to the game "${game}". Choose another with --world.`);
}

function swap(fresh: string, dir: string): string {
  const aside = datedPath(`${dir}-replaced`);
  renameSync(dir, aside);
  try {
    renameSync(fresh, dir);
  } catch (error) {
    renameSync(aside, dir);
    throw error;
  }
  rmSync(join(aside, LOCK_FILE), { force: true });
  return aside;
}

/** Makes a verified archive the world at `worldDir`. Returns where the world that was there has been moved. */
export async function restore(file: string, worldDir: string): Promise<string | undefined> {
  const dir = existsSync(worldDir) ? realpathSync(worldDir) : worldDir;
  requireReplaceable(dir);
  const isNew = namesIn(dir).length === 0;
  const lock = isNew ? undefined : lockWorld(dir);
  try {
    return await withDraftFolder(dir, async (draft) => {
      const fresh = join(draft, WORLD_FOLDER);
      await unpackArchive(file, draft);
      for (const path of worldFiles(fresh)) flushToDisk(join(fresh, path));
      if (!isNew) return swap(fresh, dir);
      // Fails if anything has been put there meanwhile.
      if (existsSync(dir)) rmdirSync(dir);
      renameSync(fresh, dir);
      return undefined;
    });
  } finally {
    lock?.release();
  }
}
