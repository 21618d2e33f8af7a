import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { filesBelow } from "../../src/cli/build/sources";
import { privateApt } from "../../src/cli/engine/debian/download";
import { debianMirror } from "../../src/cli/engine/debian/mirror";
import { cacheDir, thisHost } from "../../src/cli/system/host";
import { waitForLock } from "../../src/cli/system/lock";

const SUITE = "trixie";

/** The folder of a mod pack that Debian ships. apt fetches it into the cache once. */
export async function debianModpack(name: string): Promise<string> {
  const dir = join(cacheDir(), "mods", `${name}-${SUITE}`);
  mkdirSync(dirname(dir), { recursive: true });
  const lock = await waitForLock(`${dir}.lock`, `fetching ${name}`, console.error);
  const work = mkdtempSync(`${dir}.partial-`);
  try {
    if (!existsSync(dir)) {
      const apt = privateApt(work, (await debianMirror(thisHost()))!, SUITE);
      await apt(["update"]);
      await apt(["download", name]);
      const archive = readdirSync(work).find((file) => file.endsWith(".deb"))!;
      execFileSync("dpkg-deb", ["-x", archive, "root"], { cwd: work });
      renameSync(join(work, "root"), dir);
    }
    return dirname(filesBelow(dir).find((file) => /modpack\.(conf|txt)$/.test(file))!);
  } finally {
    rmSync(work, { recursive: true, force: true });
    lock.release();
  }
}
