import { readdirSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import { COPY_PREFIX } from "../../game/sub_core/saves/version";
import { parseConf } from "../engine/conf";
import { UserError } from "../errors";
import { RUN_MODPACK } from "../mod/stage";
import { readText } from "../system/text-file";
import { LOCK_FILE } from "../world/inspect";
import { STORES } from "../world/world-mt";

/** Back ends whose data is not in the world's folder, or cannot be copied from it while in use. */
const OUT_OF_REACH: Record<string, string | undefined> = {
  postgresql: "Use pg_dump, and copy the world's folder.",
  redis: "Use Redis's own snapshots, and copy the world's folder.",
  leveldb: "Stop the server and copy the world's folder.",
};

/** Refuses a world of which a backup would miss a part. */
export function requireOwnFiles(worldDir: string): void {
  const conf = parseConf(readText(join(worldDir, "world.mt")).toLowerCase());
  for (const { entry } of STORES) {
    const backend = /\w+/.exec(conf.get(entry) ?? "")?.[0] ?? "";
    if (!Object.hasOwn(OUT_OF_REACH, backend)) continue;
    throw new UserError(
      `The world at ${worldDir} has "${entry} = ${backend}", which Subnodeica cannot back up. ${OUT_OF_REACH[backend]}`,
    );
  }
}

function isLeftOut(path: string): boolean {
  return (
    [LOCK_FILE, `worldmods/${RUN_MODPACK}`].includes(path) ||
    path.startsWith(COPY_PREFIX) ||
    // A journal is copied with its database.
    /\.sqlite-(journal|wal|shm)$/.test(path)
  );
}

/** The files to save, by their paths below the world. Links are followed, except to a folder that holds them. */
export function worldFiles(worldDir: string, below = "", above: readonly string[] = []): string[] {
  const folder = realpathSync(join(worldDir, below));
  if (above.includes(folder)) return [];
  return readdirSync(folder).flatMap((name) => {
    const path = below + name;
    const stats = isLeftOut(path) ? undefined : statSync(join(folder, name), { throwIfNoEntry: false });
    if (stats?.isDirectory()) return worldFiles(worldDir, `${path}/`, [...above, folder]);
    return stats?.isFile() ? [path] : [];
  });
}
