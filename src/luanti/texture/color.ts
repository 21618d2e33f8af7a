import { clamped, colorText, modify, whole } from "./modifier";

/** From 0 (clear) to 255. */
export function opacity(base: string, alpha: number): string {
  return modify(base, "opacity", clamped(alpha, 0, 255));
}

export function noAlpha(base: string): string {
  return modify(base, "noalpha");
}

/** Makes one colour transparent. */
export function makeAlpha(base: string, color: readonly [red: number, green: number, blue: number]): string {
  return modify(base, "makealpha", color.map((channel) => clamped(channel, 0, 255)).join(","));
}

export function invert(base: string, channels: readonly ("r" | "g" | "b" | "a")[] = ["r", "g", "b"]): string {
  return modify(base, "invert", channels.join(""));
}

export function brighten(base: string): string {
  return modify(base, "brighten");
}

/** `ratio` runs from 0 to 255 and defaults to the colour's alpha. "alpha" keeps only the base's shape. */
export function colorize(base: string, color: string, ratio?: number | "alpha"): string {
  if (ratio === undefined) return modify(base, "colorize", colorText(color));
  return modify(base, "colorize", colorText(color), ratio === "alpha" ? ratio : clamped(ratio, 0, 255));
}

export function multiply(base: string, color: string): string {
  return modify(base, "multiply", colorText(color));
}

export function screen(base: string, color: string): string {
  return modify(base, "screen", colorText(color));
}

/** Any angle in degrees, brought between -180 and 180. */
function hueText(degrees: number): string {
  return whole(degrees - 360 * Math.round(degrees / 360));
}

/** Replaces every hue with this one. The other two are percentages. */
export function colorizeHsl(base: string, hue: number, saturation = 50, lightness = 0): string {
  return modify(
    base,
    "colorizehsl",
    hueText(hue),
    clamped(saturation, 0, 100),
    clamped(lightness, -100, 100),
  );
}

/** Shifts the hue by degrees, and the other two by percentages. */
export function hsl(base: string, hue: number, saturation = 0, lightness = 0): string {
  return modify(
    base,
    "hsl",
    hueText(hue),
    clamped(saturation, -100, Infinity),
    clamped(lightness, -100, 100),
  );
}

/** Both run from -127 to 127. */
export function contrast(base: string, amount: number, brightness = 0): string {
  return modify(base, "contrast", clamped(amount, -127, 127), clamped(brightness, -127, 127));
}
