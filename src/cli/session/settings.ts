import { existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { LOOK_AND_FEEL, OFFLINE } from "../engine/client-settings";
import { editConf, parseConf, type Settings } from "../engine/conf";
import { readText, writeAtomically } from "../system/text-file";

export function settingsFile(userDir: string): string {
  return join(userDir, "minetest.conf");
}

export function readSettings(userDir: string): string {
  return existsSync(settingsFile(userDir)) ? readText(settingsFile(userDir)) : "";
}

/** Adds our defaults where the player has made no choice. `forced` entries replace any choice. */
export function withDefaults(text: string, forced: Settings): string {
  const chosen = new Set(parseConf(text).keys());
  // Later engines move this choice to a setting of its own, and would let our default overwrite it again.
  if (chosen.has("fxaa")) chosen.add("antialiasing");
  const missing = Object.entries({ ...LOOK_AND_FEEL, ...OFFLINE }).filter(([name]) => !chosen.has(name));
  return editConf(text, { ...Object.fromEntries(missing), ...forced });
}

/** Readies the file that the client reads at start, and to which it saves what the player changes. */
export function prepareSettings(userDir: string, forced: Settings): string {
  mkdirSync(userDir, { recursive: true });
  writeAtomically(settingsFile(userDir), withDefaults(readSettings(userDir), forced));
  return settingsFile(userDir);
}
