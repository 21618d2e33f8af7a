// eslint-disable-next-line no-control-regex -- the engine's escapes begin with ESC
const ESCAPE = /\x1b(?:\((?:\\.|[^\\)])*\)|.)/gs;

/** Text as an English player reads it: without translation and colour escapes. */
export function plainText(text: string): string {
  return text.replace(ESCAPE, "");
}
