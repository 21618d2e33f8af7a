import { copyFileSync, readFileSync, renameSync, writeFileSync } from "node:fs";

/** Decodes text as editors save it: UTF-8 or UTF-16, with or without a byte-order mark, with any line ends. */
export function decodeText(bytes: Uint8Array): string {
  return decodeCharacters(bytes).replace(/\r\n?/g, "\n");
}

function decodeCharacters(bytes: Uint8Array): string {
  const [first, second] = bytes;
  // Without a mark, UTF-16 shows in the zero half of its first, ASCII, character.
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return decodeAs("utf-16le", bytes);
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return decodeAs("utf-16be", bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return decodeAs("windows-1252", bytes);
  }
}

function decodeAs(encoding: string, bytes: Uint8Array): string {
  return new TextDecoder(encoding).decode(bytes);
}

/** Replaces a file in one step, so that a crash leaves either the old text or the new. */
export function writeAtomically(file: string, text: string): void {
  const draft = `${file}.${process.pid}.tmp`;
  writeFileSync(draft, text);
  renameSync(draft, file);
}

export function readText(file: string): string {
  return decodeText(readFileSync(file));
}

/**
 * Stores `text` in a hand-edited file, as the plain UTF-8 that the engine needs, and keeps the old bytes beside it.
 * Returns false when the file already said that.
 */
export function rewriteKeepingOriginal(file: string, text: string): boolean {
  // On Windows the engine itself writes and reads CRLF.
  const stored = readFileSync(file, "utf8");
  if ((process.platform === "win32" ? stored.replaceAll("\r\n", "\n") : stored) === text) return false;
  copyFileSync(file, `${file}.bak`);
  writeAtomically(file, text);
  return true;
}
