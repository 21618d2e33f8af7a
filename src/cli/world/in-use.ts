import { readlinkSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { isFile, namesIn } from "../system/files";
import { STORES } from "./world-mt";

/**
 * A process that has one of the world's databases open, such as a Luanti started by hand, which takes no lock.
 * Only Linux tells.
 */
export function processUsing(worldDir: string): number | undefined {
  const databases = STORES.map(({ file }) => join(worldDir, file))
    .filter(isFile)
    .map((file) => realpathSync(file));
  if (databases.length === 0) return undefined;
  const pid = namesIn("/proc")
    .filter((name) => /^\d+$/.test(name))
    .find((name) =>
      namesIn(`/proc/${name}/fd`).some((fd) => databases.includes(target(`/proc/${name}/fd/${fd}`))),
    );
  return pid === undefined ? undefined : Number(pid);
}

function target(link: string): string {
  try {
    return readlinkSync(link);
  } catch {
    return "";
  }
}
