import { Command } from "commander";
import { statSync } from "node:fs";
import { backUp, backupsDir, EXTENSION, newBackupIn } from "../backup/back-up";
import { UserError } from "../errors";
import { typedPath } from "../system/files";
import { thisHost } from "../system/host";
import { locateWorld } from "../world/locate";
import { worldOption } from "./options";

export const backupCommand = new Command("backup")
  .summary("save a world to an archive")
  .description("Save a world to a new archive, and check it. The world's server may be running.")
  .addOption(worldOption("world to back up"))
  .option("--out <file or folder>", `a new ${EXTENSION} file, or a folder (default: backups, beside worlds)`)
  .addHelpText("after", "\nExample:\n  subnodeica backup --world reef --out ~/backups/")
  .action(backup);

function archivePath(typed: string, worldDir: string): string {
  const path = typedPath(typed);
  if (/[\\/]\s*$/.test(typed) || statSync(path, { throwIfNoEntry: false })?.isDirectory())
    return newBackupIn(path, worldDir);
  if (/\.(tar\.gz|tgz)$/i.test(path)) return path;
  throw new UserError(`--out must end in ${EXTENSION}, or name a folder. End a new folder with a slash.`);
}

async function backup({ world, out }: { world: string; out?: string }): Promise<void> {
  const host = thisHost();
  const worldDir = locateWorld(world, host);
  const file = out === undefined ? newBackupIn(backupsDir(host), worldDir) : archivePath(out, worldDir);
  await backUp(worldDir, file);
  console.log(`Backed up ${worldDir} (${(statSync(file).size / 1e6).toFixed(1)} MB) to ${file}`);
}
