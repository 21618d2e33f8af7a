import { plainText, trimmed } from "../../../luanti/text";

/** In characters. */
export const LONGEST_NAME = 24;
const LONGEST_CHARACTER = 4;
const CHARACTER = `.[${string.char(0x80)}-${string.char(0xbf)}]*`;

/** Splits UTF-8 into characters, and drops bytes that belong to none. */
function characters(text: string): string[] {
  const found: string[] = [];
  for (const [character = ""] of string.gmatch(text, CHARACTER)) {
    const lead = string.byte(character);
    const length =
      lead < 0x80 ? 1 : lead < 0xc2 ? 0 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : lead < 0xf5 ? 4 : 0;
    if (length > 0 && character.length >= length) found.push(string.sub(character, 1, length));
  }
  return found;
}

/** A name as a player typed it, made plain text, or nothing if it is blank or too long. */
export function typedName(typed: string): string | undefined {
  if (typed.length > 4 * LONGEST_NAME * LONGEST_CHARACTER) return undefined;
  const name = trimmed(plainText(characters(typed).join("")));
  return name !== "" && characters(name).length <= LONGEST_NAME ? name : undefined;
}
