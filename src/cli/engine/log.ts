export type LogLevel = "error" | "warning" | "action" | "info" | "none";

export interface LogLine {
  /** `none` for text with no level, such as that of `print`. */
  level: LogLevel;
  /** The line without its time, level and thread. */
  message: string;
  /** The line as the engine wrote it. */
  text: string;
}

const PREFIX =
  /^(?:\d{4}-\d\d-\d\d \d\d:\d\d:\d\d: )?(?:(ERROR|WARNING|ACTION|INFO|VERBOSE|TRACE)?\[\w[\w-]*\]: ?)?/;
const LEVELS: Record<string, LogLevel> = { ERROR: "error", WARNING: "warning", ACTION: "action" };

/** An engine that runs from a private folder warns about that at each start, though nothing is wrong. */
const HARMLESS = /^system-wide share (not )?found at /;

export function parseLogLine(text: string): LogLine {
  const [prefix, label] = PREFIX.exec(text)!;
  const message = text.slice(prefix.length);
  if (label === undefined) return { level: "none", message, text };
  return { level: HARMLESS.test(message) ? "info" : (LEVELS[label] ?? "info"), message, text };
}

/** Why the engine stopped, as far as its log tells: the errors, or else the last lines. */
export function causeInLog(log: readonly LogLine[]): string {
  const errors = log.filter(({ level }) => level === "error");
  const lines = errors.length > 0 ? errors.slice(-30) : log.slice(-8);
  return lines.map(({ message }) => `  ${message}`).join("\n");
}
