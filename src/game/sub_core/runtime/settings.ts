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
