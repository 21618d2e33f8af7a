/** @noSelfInFile */

/** Channels run from 0 to 255. */
interface ColorTable {
  r: number;
  g: number;
  b: number;
  a?: number;
}
/** "#RRGGBB", "#RRGGBBAA", a colour's name, 0xAARRGGBB or a table. */
type ColorSpec = string | number | ColorTable;

/** @noSelf */
interface Core {
  rgba(red: number, green: number, blue: number, alpha?: number): string;
  colorspec_to_colorstring(color: ColorSpec): string | undefined;
  colorspec_to_bytes(color: ColorSpec): string | undefined;
  colorspec_to_table(color: ColorSpec): Required<ColorTable> | undefined;
  colorize(color: string, text: string): string;
  get_color_escape_sequence(color: string): string;
  get_background_escape_sequence(color: string): string;
  strip_foreground_colors(text: string): string;
  strip_background_colors(text: string): string;
  strip_colors(text: string): string;
}
