import { messageOf, UserError } from "../errors";
import type { Host } from "../system/host";
import { backUp, backupsDir, newBackupIn } from "./back-up";

export async function backUpBeforeUpgrade(worldDir: string, host: Host): Promise<void> {
  const file = newBackupIn(backupsDir(host), worldDir, "-before-upgrade");
  console.log(`An older game saved this world. Backing it up to ${file}`);
  try {
    await backUp(worldDir, file);
  } catch (error) {
    throw new UserError(
      `${messageOf(error)}\nThe world has not been upgraded. Once you have a backup of your own, add --no-backup.`,
    );
  }
}
