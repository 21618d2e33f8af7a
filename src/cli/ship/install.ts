import {
  cpSync,
  existsSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { filesBelow, fingerprint } from "../build/sources";
import { UserError } from "../errors";
import { namesIn } from "../system/files";
import { GAME_ID } from "../world/create";

/** Marks a game as ours, and tells whether it has been changed since. */
const RECEIPT = ".installed-by-subnodeica";
const RECEIPT_VERSION = 1;

function receiptFor(dir: string): string {
  const files = filesBelow(dir).filter(
    (file) => ![RECEIPT, ".DS_Store", "Thumbs.db"].includes(basename(file)),
  );
  return JSON.stringify({ version: RECEIPT_VERSION, fingerprint: fingerprint(files, dir) });
}

/** Why a folder may not simply be replaced. */
function whyKept(dir: string): string | undefined {
  const stats = lstatSync(dir);
  if (stats.isSymbolicLink()) return "is a link to another game";
  if (stats.isDirectory() && namesIn(dir).length === 0) return undefined;
  if (!existsSync(join(dir, RECEIPT))) return "holds a game that this command did not install";
  try {
    if (readFileSync(join(dir, RECEIPT), "utf8") === receiptFor(dir)) return undefined;
  } catch {
    // It then holds something that we did not put there, such as a link.
  }
  return "has been changed since it was installed";
}

/** The engine gives a folder the same id with or without `_game`. */
function rivalsIn(gamesDir: string): string[] {
  const names = namesIn(gamesDir).filter((name) => [GAME_ID, `${GAME_ID}_game`].includes(name.toLowerCase()));
  return names.map((name) => join(gamesDir, name));
}

export function refuseToReplace(gamesDir: string): void {
  for (const dir of rivalsIn(gamesDir)) {
    const reason = whyKept(dir);
    if (reason !== undefined)
      throw new UserError(
        `${dir} ${reason}, so nothing was installed.\nWith --force it is moved aside and replaced.`,
      );
  }
}

/** Copies the built game into `gamesDir`. What is in the way and is not ours is moved out of it, never deleted. */
export function installGame(gameDir: string, gamesDir: string, log: (line: string) => void): string {
  const target = join(gamesDir, GAME_ID);
  mkdirSync(gamesDir, { recursive: true });
  // The engine passes over folders that begin with a dot.
  const work = mkdtempSync(join(gamesDir, ".installing-"));
  try {
    const draft = join(work, "new");
    cpSync(gameDir, draft, { recursive: true });
    writeFileSync(join(draft, RECEIPT), receiptFor(draft));
    for (const dir of rivalsIn(gamesDir)) {
      if (whyKept(dir) === undefined) {
        renameSync(dir, join(work, basename(dir)));
      } else {
        const kept = join(mkdtempSync(join(dirname(gamesDir), "replaced-game-")), basename(dir));
        renameSync(dir, kept);
        log(`The game that was there is now in ${kept}`);
      }
    }
    renameSync(draft, target);
    return target;
  } finally {
    rmSync(work, { recursive: true, force: true });
  }
}
