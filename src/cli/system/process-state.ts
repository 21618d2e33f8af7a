import { readFileSync } from "node:fs";

/** The state of a process's main thread: `R` running, `S` asleep, `Z` dead, and so on. Only Linux tells. */
export function processState(pid: number): string | undefined {
  try {
    return /.*\) (\w) /s.exec(readFileSync(`/proc/${pid}/stat`, "utf8"))?.[1];
  } catch {
    return undefined;
  }
}
