import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { UserError } from "../errors";
import { tryLock, type Lock } from "../system/lock";
import { rewriteKeepingOriginal } from "../system/text-file";
import { createWorld, writeMapMeta } from "./create";
import { processUsing } from "./in-use";
import { inspectWorld, LOCK_FILE } from "./inspect";
import { seedNumber } from "./seed";

/** Two servers on one world would overwrite each other's saves. */
export function lockWorld(dir: string): Lock {
  const lock = tryLock(join(dir, LOCK_FILE));
  if ("heldBy" in lock) throw inUse(dir, lock.heldBy);
  const user = processUsing(dir);
  if (user === undefined) return lock;
  lock.release();
  throw inUse(dir, user);
}

/** Checks or creates a world, and locks it. */
export function openWorld(dir: string, seed: string | undefined, log: (line: string) => void): Lock {
  // A folder that is refused must not get even a lock file.
  inspectWorld(dir);
  mkdirSync(dir, { recursive: true });
  const lock = lockWorld(dir);
  try {
    prepare(dir, seed, log);
    return lock;
  } catch (error) {
    lock.release();
    throw error;
  }
}

function inUse(dir: string, pid: number | string): UserError {
  return new UserError(
    `The world at ${dir} is already in use by process ${pid}. Close that game, or choose another world with --world.`,
  );
}

function prepare(dir: string, seed: string | undefined, log: (line: string) => void): void {
  const world = inspectWorld(dir);
  if (world === undefined) {
    createWorld(dir, { seed });
    log(`New world: ${dir}`);
    return;
  }
  log(`World: ${dir}`);
  for (const [name, text] of Object.entries(world.texts)) {
    if (rewriteKeepingOriginal(join(dir, name), text)) {
      log(`Rewrote ${name} in the form that Luanti reads. The original is ${name}.bak.`);
    }
  }
  if (seed === undefined || seedNumber(seed) === world.seed) return;
  if (world.seed === undefined) writeMapMeta(dir, { seed });
  else
    log(
      `--seed is ignored: this world exists and keeps its seed, ${world.seed}. Name a new one with --world.`,
    );
}
