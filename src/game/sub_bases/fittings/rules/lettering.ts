/** The font has the characters from space to Z. */
const FIRST = 32;
export const GLYPHS = 59;
const LONGEST_LINE = 12;
/** A label this short is written on one line, in larger letters. */
const SHORT = 8;

/** Each character's place in the font, or nothing if the font lacks one. */
export function glyphsOf(line: string): number[] | undefined {
  const capitals = line.toUpperCase();
  const glyphs: number[] = [];
  for (let index = 0; index < capitals.length; index++) glyphs.push(capitals.charCodeAt(index) - FIRST);
  return glyphs.every((glyph) => glyph >= 0 && glyph < GLYPHS) ? glyphs : undefined;
}

/** One line, or two that are broken at the space that leaves them most even. */
export function linesOf(label: string): string[] {
  if (label.length <= SHORT) return [label];
  let best =
    label.length <= LONGEST_LINE ? [label] : [label.slice(0, LONGEST_LINE), label.slice(LONGEST_LINE)];
  let width = Infinity;
  for (let index = 0; index < label.length; index++) {
    const longer = Math.max(index, label.length - index - 1);
    if (label.charAt(index) !== " " || longer >= width) continue;
    width = longer;
    best = [label.slice(0, index), label.slice(index + 1)];
  }
  return best;
}
