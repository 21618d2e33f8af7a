import { causeInLog, type LogLine } from "../engine/log";
import type { EngineProcess } from "../engine/process";
import { UserError } from "../errors";
import { onStopSignal } from "../system/signals";

/** One Ctrl-C can arrive several times, through npm, and an impatient second one must not cost the save. */
const PATIENCE_MS = 10_000;

const ADVICE: [RegExp, string][] = [
  [/malformed|not a database/, "A database of this world is damaged. Restore the world from a backup."],
  [/database is locked/, "Another program is using this world. Close it and try again."],
  [/PostgreSQL/, "PostgreSQL cannot be used. Check that it runs, and the pgsql lines of world.mt."],
  [/Failed to bind socket/, "The port is in use by another program. Choose another with --port."],
  [/disk is full|No space left/, "The disk is full."],
  [/readonly database|unable to open database/, "The world's folder cannot be written to."],
  [
    /video driver|initialize (SDL|the device)|XServer|open display/i,
    "No window could be opened. `subnodeica serve` needs none.",
  ],
];

export function explainFailure(log: readonly LogLine[]): string {
  const cause = causeInLog(log);
  return `${ADVICE.find(([symptom]) => symptom.test(cause))?.[1] ?? "Luanti stopped with an error."}\n${cause}`;
}

/** Stays with the engine until it ends, turning Ctrl-C into a clean stop. Throws if the engine fails. */
export async function supervise(engine: EngineProcess, logFile: string): Promise<void> {
  let askedAt: number | undefined;
  const stopListening = onStopSignal(() => {
    if (askedAt === undefined) {
      askedAt = Date.now();
      console.log("Saving and stopping. If that hangs, press Ctrl-C again after 10 s.");
      // Windows has no signal to send but a kill; there the console's Ctrl-C reaches the engine by itself.
      if (process.platform !== "win32") void engine.stop();
    } else if (Date.now() - askedAt > PATIENCE_MS) {
      void engine.kill();
    }
  });
  const { code, signal } = await engine.exited;
  stopListening();
  if (code === 0) console.log("Saved.");
  else if (askedAt !== undefined && signal === "SIGTERM") console.log("Stopped before the world was opened.");
  else if (signal === "SIGKILL")
    throw new UserError("Luanti was killed. The world is as it was at its last autosave.");
  else
    throw new UserError(
      `${explainFailure(engine.log)}\n${signal ? `It ended on ${signal}. ` : ""}The whole log is in ${logFile}`,
    );
}
