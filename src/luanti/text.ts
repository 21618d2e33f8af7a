// Strings are UTF-8 bytes in Lua and UTF-16 in Node. Everything here gives the same result in both.

const ESCAPE = "\x1b";
const FIRST_WIDE_CONTROL = "\u0080";
const LAST_WIDE_CONTROL = "\u009f";

export function replaceAll(text: string, search: string, replacement: string): string {
  return text.includes(search) ? text.split(search).join(replacement) : text;
}

/** Without spaces, tabs and line ends at its ends. The compiler's `trim` also cuts the last byte off letters such as "à". */
export function trimmed(text: string): string {
  let [start, end] = [0, text.length];
  while (start < end && " \t\r\n".includes(text.charAt(start))) start++;
  while (end > start && " \t\r\n".includes(text.charAt(end - 1))) end--;
  return text.substring(start, end);
}

/** Puts a backslash before each backslash and each of `characters`. */
export function backslash(text: string, characters: readonly string[]): string {
  let escaped = replaceAll(text, "\\", "\\\\");
  for (const character of characters) escaped = replaceAll(escaped, character, `\\${character}`);
  return escaped;
}

/** For the places where the engine has no way to escape. */
export function requireWithout(characters: readonly string[], what: string, text: string): string {
  for (const character of characters) {
    if (text.includes(character)) throw new Error(`The ${what} "${text}" may not contain "${character}"`);
  }
  return text;
}

/** Rounds to four decimals, because Lua and JavaScript print longer fractions differently. */
export function decimal(value: number): string {
  if (!(Math.abs(value) < 1e10)) throw new Error(`Expected a number of at most ten digits, but got ${value}`);
  return `${Math.round(value * 10000) / 10000}`;
}

export function decimals(values: readonly number[], separator = ","): string {
  return values.map((value) => decimal(value)).join(separator);
}

/** Where the colour or translation escape that starts at `start` ends. */
function endOfEscape(text: string, start: number): number {
  const kind = text.charAt(start + 1);
  if (kind !== "(") return kind >= " " && kind <= "~" ? start + 2 : start + 1;
  let index = start + 2;
  while (index < text.length && text.charAt(index) !== ")") index += text.charAt(index) === "\\" ? 2 : 1;
  return index + 1;
}

/**
 * Removes colour escapes, translation escapes and control characters from what a player typed.
 * A tab becomes a space, and so does a line end unless `keepLines` is set.
 */
export function plainText(text: string, keepLines = false): string {
  const kept: string[] = [];
  let index = 0;
  while (index < text.length) {
    const character = text.charAt(index);
    const wide = text.substring(index, index + FIRST_WIDE_CONTROL.length);
    if (character === ESCAPE) {
      index = endOfEscape(text, index);
    } else if (wide >= FIRST_WIDE_CONTROL && wide <= LAST_WIDE_CONTROL) {
      index += wide.length;
    } else {
      if (character === "\n") kept.push(keepLines ? "\n" : " ");
      else if (character === "\t") kept.push(" ");
      else if (character >= " " && character !== "\x7f") kept.push(character);
      index++;
    }
  }
  return kept.join("");
}
