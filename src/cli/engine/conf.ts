import { UserError } from "../errors";

/** Values for a file in the engine's `name = value` format. */
export type Settings = Record<string, string | number | boolean>;

const FENCE = '"""';

export function formatConf(settings: Settings): string {
  return Object.entries(settings)
    .map(([name, value]) => formatEntry(name, String(value)))
    .join("");
}

function formatEntry(name: string, value: string): string {
  if (!/^[^\s="{}#]+$/.test(name))
    throw new UserError(`${JSON.stringify(name)} cannot name a Luanti setting.`);
  if (/(^|\n)"""|[\r\0]/.test(value)) {
    throw new UserError(`Luanti cannot store ${JSON.stringify(value)} as the setting ${name}.`);
  }
  // Outside a fence the engine trims a value, ends it with its line and reads `{` as the start of a group.
  const needsFence = value.includes("\n") || value !== value.trim() || value === "{";
  return needsFence ? `${name} = ${FENCE}\n${value}\n${FENCE}\n` : `${name} = ${value}\n`;
}

export interface ConfEntry {
  name: string;
  value: string;
  /** The entry's first and last line, counted from 0. */
  first: number;
  last: number;
}

/** The top-level entries of a file, in order. A group's value is `{`. */
export function confEntries(text: string): ConfEntry[] {
  const lines = text.split("\n");
  const entries: ConfEntry[] = [];
  let depth = 0;
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at]!.trim();
    if (line === "}" && depth > 0 && --depth === 0) entries.at(-1)!.last = at;
    const equals = line.indexOf("=");
    if (line.startsWith("#") || equals < 0) continue;
    const first = at;
    let value = line.slice(equals + 1).trim();
    const opensGroup = value === "{";
    if (value === FENCE) {
      const end = lines.indexOf(FENCE, at + 1);
      at = end < 0 ? lines.length : end;
      value = lines.slice(first + 1, at).join("\n");
    }
    if (depth === 0) entries.push({ name: line.slice(0, equals).trim(), value, first, last: at });
    if (opensGroup) depth++;
  }
  return entries;
}

export function parseConf(text: string): Map<string, string> {
  return new Map(confEntries(text).map(({ name, value }) => [name, value]));
}

/** Sets and removes entries, and keeps every other line and comment. */
export function editConf(text: string, settings: Settings, remove: string[] = []): string {
  const dropped = confEntries(text).filter(
    ({ name }) => Object.hasOwn(settings, name) || remove.includes(name),
  );
  const kept = text
    .split("\n")
    .filter((_, at) => !dropped.some(({ first, last }) => first <= at && at <= last))
    .join("\n");
  // New entries go first, where an unclosed group or fence further down cannot swallow them.
  return formatConf(settings) + kept;
}
