import { join } from "node:path";
import { editConf, parseConf, type Settings } from "../engine/conf";
import { readText, writeAtomically } from "../system/text-file";

export const MODES = ["survival", "freedom", "hardcore", "creative"];
export const MODE_ENTRY = "subnodeica_mode";

export function setMode(worldDir: string, mode: string, log: (line: string) => void): void {
  const file = join(worldDir, "world.mt");
  const text = readText(file);
  const old = parseConf(text).get(MODE_ENTRY);
  if (old === mode) return;
  writeAtomically(file, editConf(text, { [MODE_ENTRY]: mode }));
  log(`This world's mode is now ${mode}${old === undefined ? "" : `; it was ${old}`}.`);
}

/**
 * The engine takes these two from the user's settings, where the last world may have left them. They follow this
 * world's mode instead, or else what Luanti's menu has noted in its `world.mt`.
 */
export function modeSettings(worldMt: string): Settings {
  const conf = parseConf(worldMt);
  const mode = conf.get(MODE_ENTRY);
  if (mode !== undefined) return { creative_mode: mode === "creative", enable_damage: true };
  return {
    creative_mode: conf.get("creative_mode") ?? false,
    enable_damage: conf.get("enable_damage") ?? true,
  };
}
