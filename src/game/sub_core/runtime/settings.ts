/** A number from the server's settings. Nonsense is reported and the default used. */
export function numberSetting(name: string, fallback: number, low: number, high: number): number {
  const text = core.settings.get(name)?.trim() ?? "";
  if (text === "") return fallback;
  const value = tonumber(text);
  if (value !== undefined && value >= low && value <= high) return value;
  core.log(
    "warning",
    `The setting ${name} is "${text}", but must be a number from ${low} to ${high}. Using ${fallback}.`,
  );
  return fallback;
}
