import { fitOf } from "../hud/screen";

/** A form grows and shrinks with the window, and its text does not. This scales the sizes that it names. */
export function withFittedText(player: PlayerRef, form: string): string {
  const { formFont } = fitOf(player);
  if (formFont === 1) return form;
  // In a player's own text the semicolon is escaped, so that never matches.
  return string.gsub(
    form,
    "([^\\];font_size=%*)([%d.]+)",
    (before, size) => `${before}${(tonumber(size) ?? 1) * formFont}`,
  )[0];
}
