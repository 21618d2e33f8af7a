import { decimal, decimals, replaceAll } from "../text";
import { element, escape, escapeList, flag, identifier, rectangle } from "./element";
import type { Area, FormElement, Middle } from "./element";

export function image(area: Area, texture: string, middle?: Middle): FormElement {
  const parts = [rectangle(area), escape(texture)];
  if (middle) parts.push(decimals(middle));
  return element("image", ...parts);
}

export interface AnimationOptions {
  frames: number;
  frameMilliseconds: number;
  /** Counts from 1. */
  firstFrame?: number;
  middle?: Middle;
}

export function animatedImage(
  area: Area,
  name: string,
  texture: string,
  options: AnimationOptions,
): FormElement {
  const parts = [
    identifier(name),
    escape(texture),
    decimals([options.frames, options.frameMilliseconds, options.firstFrame ?? 1], ";"),
  ];
  if (options.middle) parts.push(decimals(options.middle));
  return element("animated_image", rectangle(area), ...parts);
}

/** The client does not unescape this item string, but it does read the metadata in it as JSON. */
export function itemImage(area: Area, item: string): FormElement {
  const encoded = replaceAll(replaceAll(item, "]", "\\u005d"), ";", "\\u003b");
  return element("item_image", rectangle(area), encoded.endsWith("\\") ? `${encoded} ` : encoded);
}

export interface ModelOptions {
  mesh: string;
  textures: readonly string[];
  /** The camera's angles in degrees. */
  rotation?: readonly [x: number, y: number];
  spin?: boolean;
  mouseControl?: boolean;
  frames?: readonly [first: number, last: number];
  framesPerSecond?: number;
}

export function model(area: Area, name: string, options: ModelOptions): FormElement {
  return element(
    "model",
    rectangle(area),
    identifier(name),
    escape(options.mesh),
    escapeList(options.textures),
    decimals(options.rotation ?? [0, 0]),
    flag(options.spin),
    flag(options.mouseControl, true),
    decimals(options.frames ?? []),
    decimal(options.framesPerSecond ?? 0),
  );
}

/** Without a colour it follows `styleType("box", …)`. */
export function box(area: Area, color = ""): FormElement {
  return element("box", rectangle(area), escape(color));
}

export interface BackgroundOptions {
  /** Covers the whole form; the area's x and y become a margin. */
  fillForm?: boolean;
  middle?: Middle;
}

export function background(area: Area, texture: string, options: BackgroundOptions = {}): FormElement {
  const parts = [rectangle(area), escape(texture), flag(options.fillForm)];
  return options.middle
    ? element("background9", ...parts, decimals(options.middle))
    : element("background", ...parts);
}

/** Colours the form, the screen around it, both or neither. */
export function backgroundColor(colors: { form?: string; screen?: string }): FormElement {
  const withForm = colors.screen === undefined ? "false" : "both";
  const withoutForm = colors.screen === undefined ? "neither" : "true";
  return element(
    "bgcolor",
    escape(colors.form ?? ""),
    colors.form === undefined ? withoutForm : withForm,
    escape(colors.screen ?? ""),
  );
}
