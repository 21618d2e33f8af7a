import { closeSync, existsSync, fsyncSync, mkdirSync, mkdtempSync, openSync, rmSync } from "node:fs";
import { constants } from "node:os";
import { dirname, join } from "node:path";
import { onStopSignal } from "../system/signals";

/** Gives `work` a hidden folder from which a rename reaches `target`, and removes it afterwards, also on Ctrl-C. */
export async function withDraftFolder<T>(target: string, work: (dir: string) => Promise<T>): Promise<T> {
  mkdirSync(dirname(target), { recursive: true });
  const dir = mkdtempSync(join(dirname(target), ".subnodeica-draft-"));
  const remove = (): void => rmSync(dir, { recursive: true, force: true, maxRetries: 3 });
  const stopListening = onStopSignal((signal) => {
    remove();
    process.exit(128 + constants.signals[signal]);
  });
  try {
    return await work(dir);
  } finally {
    stopListening();
    remove();
  }
}

/** So that a power cut after the rename cannot leave an empty file. */
export function flushToDisk(file: string): void {
  const descriptor = openSync(file, process.platform === "win32" ? "r+" : "r");
  fsyncSync(descriptor);
  closeSync(descriptor);
}

/** A path that nothing has: `start`, the time in UTC, and `end`. */
export function datedPath(start: string, end = ""): string {
  const time = new Date().toISOString().slice(0, 19).replaceAll(":", "").replace("T", "-");
  for (let count = 1; ; count++) {
    const path = `${start}-${time}${count > 1 ? `-${count}` : ""}${end}`;
    if (!existsSync(path)) return path;
  }
}
