import { Command } from "commander";
import { join } from "node:path";
import { isPlainName, verifyArchive } from "../backup/archive";
import { backupsDir } from "../backup/back-up";
import { restore } from "../backup/restore";
import { UserError } from "../errors";
import { isFile, typedPath } from "../system/files";
import { thisHost } from "../system/host";
import { locateWorld, worldsDir } from "../world/locate";

export const restoreCommand = new Command("restore")
  .summary("bring a world back from an archive")
  .description("Check a backup and make it a world. A world that is already there is moved aside, and kept.")
  .argument("<archive>", "a file made by backup, or the name of one in the backups folder")
  .option("--world <name or folder>", "where it goes (default: the kept world of the name that it had)")
  .addHelpText("after", "\nExample:\n  subnodeica restore reef.tar.gz --world old-reef")
  .action(restoreWorld);

async function restoreWorld(archive: string, { world }: { world?: string }): Promise<void> {
  const host = thisHost();
  const file = [typedPath(archive), join(backupsDir(host), archive.trim())].find(isFile);
  if (file === undefined) throw new UserError(`There is no file at ${typedPath(archive)}`);
  const manifest = await verifyArchive(file);
  if (world === undefined && !isPlainName(manifest.world))
    throw new UserError("The backup has no usable name for its world. Give one with --world.");
  const worldDir = world === undefined ? join(worldsDir(host), manifest.world) : locateWorld(world, host);
  const aside = await restore(file, worldDir);
  if (aside !== undefined) console.log(`The world that was there is now ${aside}`);
  console.log(`Restored ${worldDir}`);
}
