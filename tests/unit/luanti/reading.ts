// Reads strings back by the client's rules, so that tests can check what a player would see.

import fc from "fast-check";

export const seeded = { seed: 5100, numRuns: 200 };

/** Dense in the characters that mean something to the engine. */
export const awkwardText = fc.string({
  unit: fc.constantFrom(..."\\[];,$<>{}()^:#=\"' \n\t\x1b\x00\x7f\u0085aTé海🐟"),
  maxLength: 16,
});

/** Splits at each separator that is not escaped, and keeps the escapes. */
export function split(text: string, separator: string) {
  const parts = [""];
  for (const [token] of text.matchAll(/\\.|./gs)) {
    if (token === separator) parts.push("");
    else parts[parts.length - 1] += token;
  }
  return parts;
}

export const unescape = (text: string) => text.replace(/\\(.)/gs, "$1");

export function readForm(source: string) {
  const elements = split(source, "]");
  if (elements.pop() !== "") throw new Error(`Unfinished element in ${source}`);
  return elements.map((element) => {
    const bracket = element.indexOf("[");
    return { type: element.slice(0, bracket), parts: split(element.slice(bracket + 1), ";") };
  });
}

export function readMarkup(source: string) {
  const tags: { name: string; attributes: Record<string, string> }[] = [];
  let text = "";
  for (const [token, name, rest] of source.matchAll(/\\.|<([^ >]+)((?: \w+="(?:\\.|[^"\\])*")*)>|./gs)) {
    if (name === undefined) {
      text += unescape(token);
      continue;
    }
    const pairs = [...rest.matchAll(/ (\w+)="((?:\\.|[^"\\])*)"/gs)];
    tags.push({
      name,
      attributes: Object.fromEntries(pairs.map(([, key, value]) => [key, unescape(value)])),
    });
  }
  return { tags, text };
}
