import { backslash, decimal, decimals, requireWithout } from "../text";

declare const brand: unique symbol;
/** Formspec source that is safe to join. Only the builders and `raw` make it. */
export type FormElement = string & { readonly [brand]: "FormElement" };

/** In real coordinates: one unit is the side of an inventory slot. */
export type Point = readonly [x: number, y: number];
export type Area = readonly [x: number, y: number, width: number, height: number];
/** The stretched middle of a nine-slice image: one margin, two, or a rectangle, in pixels. */
export type Middle =
  readonly [number] | readonly [number, number] | readonly [number, number, number, number];
export type Orientation = "vertical" | "horizontal";

// "$" keeps a node's form from reading "${key}" out of its metadata.
const SPECIAL = ["[", "]", ";", ",", "$"];
const NOT_IN_NAMES = ["[", "]", ";", ",", "\\"];

/** Takes formspec source as it is, such as a page from another mod. Never give it a player's text. */
export function raw(source: string): FormElement {
  return source as FormElement;
}

/** For the other branch of a condition. */
export const nothing = raw("");

export function group(elements: readonly FormElement[]): FormElement {
  return raw(elements.join(""));
}

/** The parts must be escaped already. */
export function element(type: string, ...parts: string[]): FormElement {
  return raw(`${type}[${parts.join(";")}]`);
}

export function escape(text: string): string {
  return backslash(text, SPECIAL);
}

export function escapeList(items: readonly string[]): string {
  return items.map((item) => escape(item)).join(",");
}

/** The client does not unescape names, so an escaped one would come back changed. */
export function identifier(name: string): string {
  return requireWithout(NOT_IN_NAMES, "form element name", name);
}

export function rectangle(area: Area): string {
  return `${decimals([area[0], area[1]])};${decimals([area[2], area[3]])}`;
}

export function flag(value: boolean | undefined, fallback = false): string {
  return (value ?? fallback) ? "true" : "false";
}

export type OptionValue = string | number | boolean | readonly (string | number)[];

export function optionText(value: OptionValue): string {
  if (typeof value === "string") return value;
  if (typeof value === "number") return decimal(value);
  if (typeof value === "boolean") return flag(value);
  return value.map((part) => optionText(part)).join(",");
}

/** Sorted, because a Lua table keeps no order. */
export function sortedOptions(options: object): [key: string, value: string][] {
  const values = options as Record<string, OptionValue | undefined>;
  return Object.keys(values)
    .filter((key) => values[key] !== undefined)
    .sort()
    .map((key) => [key, optionText(values[key]!)]);
}

export function assignments(options: object): string[] {
  return sortedOptions(options).map(([key, value]) => escape(`${key}=${value}`));
}
