import { readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { uptime } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { codeOf } from "../errors";
import { processState } from "./process-state";

/** How long a new lock file may stay empty before its maker counts as dead. */
const WRITE_GRACE_MS = 2000;
const POLL_MS = 250;

export interface Lock {
  /** Keeps the lock alive while this other process runs, even if ours is killed. */
  shareWith(pid: number): void;
  release(): void;
}

/** Takes the lock file, or tells which live process holds it. A lock left by a crash is taken over. */
export function tryLock(file: string): Lock | { heldBy: number | "unknown" } {
  for (;;) {
    try {
      writeFileSync(file, `${process.pid}\n`, { flag: "wx" });
      return {
        shareWith: (pid) => writeFileSync(file, `${pid}\n`, { flag: "a" }),
        release: () => rmSync(file, { force: true }),
      };
    } catch (error) {
      if (codeOf(error) !== "EEXIST") throw error;
    }
    const heldBy = liveHolder(file);
    if (heldBy !== undefined) return { heldBy };
    rmSync(file, { force: true });
  }
}

/** Takes the lock once its holder, who is `doing` the same, is done. */
export async function waitForLock(file: string, doing: string, log: (line: string) => void): Promise<Lock> {
  for (let told = false; ; told = true) {
    const lock = tryLock(file);
    if (!("heldBy" in lock)) return lock;
    if (!told) log(`Waiting for process ${lock.heldBy}, which is ${doing}`);
    await sleep(POLL_MS);
  }
}

export function liveHolder(file: string): number | "unknown" | undefined {
  try {
    const age = Date.now() - statSync(file).mtimeMs;
    // Process ids start again after a reboot, so an older lock names a stranger.
    if (age > uptime() * 1000) return undefined;
    const pids = readFileSync(file, "utf8").match(/[1-9]\d*/g);
    if (pids === null) return age < WRITE_GRACE_MS ? "unknown" : undefined;
    return pids.map(Number).find(isRunning);
  } catch (error) {
    if (codeOf(error) === "ENOENT") return undefined;
    throw error;
  }
}

function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === "EPERM";
  }
  // In a container nothing may collect a dead orphan, which then still answers signals.
  return processState(pid) !== "Z";
}
