import { trimmed } from "../../../luanti/text";

/** A number from the server's settings. Nonsense is reported and the default used. */
export function numberSetting(name: string, fallback: number, low: number, high: number): number {
  const text = trimmed(core.settings.get(name) ?? "");
  if (text === "") return fallback;
  const value = tonumber(text);
  if (value !== undefined && value >= low && value <= high) return value;
  core.log(
    "warning",
    `The setting ${name} is "${text}", but must be a number from ${low} to ${high}. Using ${fallback}.`,
  );
  return fallback;
}

const YES = ["true", "yes", "y", "on", "1"];
const NO = ["false", "no", "n", "off", "0"];
const reported: Registry<string> = {};

/** The same for a switch. It is cheap enough to read at each use. */
export function flagSetting(name: string, fallback: boolean): boolean {
  const text = trimmed(core.settings.get(name) ?? "");
  const word = text.toLowerCase();
  if (YES.includes(word) || NO.includes(word)) return YES.includes(word);
  if (text !== "" && reported[name] !== text)
    core.log("warning", `The setting ${name} is "${text}", but must be true or false. Using ${fallback}.`);
  reported[name] = text;
  return fallback;
}
