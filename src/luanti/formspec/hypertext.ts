import { backslash, requireWithout } from "../text";
import { element, escape, identifier, rectangle, sortedOptions } from "./element";
import type { Area, FormElement } from "./element";

/** Made by the tag builders. It is no string, so that plain text can be told from it and escaped. */
export interface Markup {
  readonly markup: string;
}
export type RichText = string | Markup | readonly RichText[];

export interface TextStyle {
  color?: string;
  size?: number;
  font?: "normal" | "mono";
}
export interface PageStyle extends TextStyle {
  background?: string;
  margin?: number;
  hovercolor?: string;
  valign?: "top" | "middle" | "bottom";
  halign?: "left" | "right" | "center" | "justify";
}
export interface InlineImage {
  float?: "left" | "right";
  width?: number;
  height?: number;
}
export interface InlineItem extends InlineImage {
  /** Percentages of the usual speed about each axis. */
  rotate?: "yes" | readonly [number, number, number];
  angle?: readonly [number, number, number];
}
export type BuiltInTag =
  "b" | "i" | "u" | "mono" | "normal" | "big" | "bigger" | "left" | "center" | "right" | "justify";

function source(content: RichText): string {
  if (typeof content === "string") return backslash(content, ["<", ">"]);
  if ("markup" in content) return content.markup;
  return content.map((part) => source(part)).join("");
}

function opening(name: string, attributes: object): Markup {
  const parts = sortedOptions(attributes).map(([key, value]) => ` ${key}="${backslash(value, ['"'])}"`);
  return { markup: `<${name}${parts.join("")}>` };
}

function enclosed(name: string, attributes: object, content: RichText): Markup {
  return { markup: `${opening(name, attributes).markup}${source(content)}</${name}>` };
}

export function hypertext(area: Area, name: string, content: RichText): FormElement {
  return element("hypertext", rectangle(area), identifier(name), escape(source(content)));
}

export function tag(name: BuiltInTag, content: RichText): Markup {
  return enclosed(name, {}, content);
}

export function styled(style: TextStyle, content: RichText): Markup {
  return enclosed("style", style, content);
}

/** A click sends "action:" and this name as the hypertext's field. */
export function action(name: string, content: RichText, url?: string): Markup {
  return enclosed("action", { name, url }, content);
}

export function pageStyle(style: PageStyle): Markup {
  return opening("global", style);
}

/** Restyles a built-in tag, or defines one for `customTag`. */
export function defineTag(name: string, style: TextStyle & { hovercolor?: string }): Markup {
  return opening("tag", { ...style, name });
}

export function customTag(name: string, content: RichText): Markup {
  return enclosed(requireWithout(["<", ">", "/", " "], "hypertext tag", name), {}, content);
}

export function inlineImage(texture: string, options: InlineImage = {}): Markup {
  return opening("img", { ...options, name: texture });
}

export function inlineItem(item: string, options: InlineItem = {}): Markup {
  return opening("item", { ...options, name: item });
}
