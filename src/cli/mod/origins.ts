import { SourceMap, type SourceMapPayload, type SourceMapping } from "node:module";
import type { CompiledFile } from "../build/compiler";

/** The source line of each line of Lua, counted from 1. */
export function sourceLines({ lua, sourceMap }: CompiledFile): number[] {
  const map = new SourceMap(JSON.parse(sourceMap) as SourceMapPayload);
  return lua.split("\n").map((text, line) => {
    const at = (column: number): Partial<SourceMapping> => map.findEntry(line, column);
    const first = at(Math.max(text.search(/\S/), 0));
    // A line that begins with the compiler's own words has its first mapping further along.
    return ((first.generatedLine === line ? first : at(text.length)).originalLine ?? 0) + 1;
  });
}

/** A Lua string literal. */
export function quoted(text: string): string {
  const escape = (character: string): string =>
    /["\\]/.test(character) ? `\\${character}` : `\\${`${character.charCodeAt(0)}`.padStart(3, "0")}`;
  return `"${text.replace(/["\\\n\r\0]/g, escape)}"`;
}
