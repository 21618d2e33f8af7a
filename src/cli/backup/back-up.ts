import { existsSync, realpathSync, renameSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import { UserError } from "../errors";
import { isFile } from "../system/files";
import { dataDir, type Host } from "../system/host";
import { verifyArchive, WORLD_FOLDER, writeArchive } from "./archive";
import { requireOwnFiles } from "./contents";
import { datedPath, flushToDisk, withDraftFolder } from "./drafts";
import { snapshot } from "./snapshot";

export const EXTENSION = ".tar.gz";

export function backupsDir(host: Host): string {
  return join(dataDir(host), "backups");
}

export function newBackupIn(folder: string, worldDir: string, note = ""): string {
  return datedPath(join(folder, basename(worldDir)), note + EXTENSION);
}

/** Also for a path that does not exist yet. */
function withoutLinks(path: string): string {
  if (existsSync(path)) return realpathSync(path);
  return dirname(path) === path ? path : join(withoutLinks(dirname(path)), basename(path));
}

function isInside(folder: string, path: string): boolean {
  return !relative(withoutLinks(folder), withoutLinks(path)).match(/^(\.\.($|[\\/])|[a-z]:)/i);
}

function requireNew(file: string): void {
  if (existsSync(file)) throw new UserError(`${file} exists, and is left as it is. Choose another name.`);
}

/** Writes a world, running or not, to a new archive. The file appears only once it has been read back. */
export async function backUp(worldDir: string, file: string): Promise<void> {
  if (!isFile(join(worldDir, "world.mt")))
    throw new UserError(`There is no world at ${worldDir}. Name one with --world.`);
  requireOwnFiles(worldDir);
  if (isInside(worldDir, file)) throw new UserError("A backup cannot be kept inside its own world.");
  requireNew(file);
  await withDraftFolder(file, async (dir) => {
    const draft = join(dir, `backup${EXTENSION}`);
    await snapshot(worldDir, join(dir, WORLD_FOLDER));
    await writeArchive(dir, basename(worldDir), draft);
    flushToDisk(draft);
    await verifyArchive(draft);
    requireNew(file);
    renameSync(draft, file);
  });
}
