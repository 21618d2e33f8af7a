import { replaceAll } from "../text";
import { element, escape, flag, identifier, rectangle } from "./element";
import type { Area, FormElement } from "./element";

export interface ButtonOptions {
  /** Closes the form when pressed. */
  exit?: boolean;
}

export function button(area: Area, name: string, label: string, options: ButtonOptions = {}): FormElement {
  return element(options.exit ? "button_exit" : "button", rectangle(area), identifier(name), escape(label));
}

// The client does not unescape an address, so it gets the web's own escapes.
const URL_ESCAPES = [
  ["\\", "%5C"],
  ["[", "%5B"],
  ["]", "%5D"],
  [";", "%3B"],
] as const;

export function urlButton(
  area: Area,
  name: string,
  label: string,
  url: string,
  options: ButtonOptions = {},
): FormElement {
  let address = url;
  for (const [character, code] of URL_ESCAPES) address = replaceAll(address, character, code);
  return element(
    options.exit ? "button_url_exit" : "button_url",
    rectangle(area),
    identifier(name),
    escape(label),
    address,
  );
}

export interface ImageButtonOptions extends ButtonOptions {
  label?: string;
  /** Lets it reach outside the form. */
  noClip?: boolean;
  border?: boolean;
  pressedTexture?: string;
}

export function imageButton(
  area: Area,
  name: string,
  texture: string,
  options: ImageButtonOptions = {},
): FormElement {
  const parts = [escape(texture), identifier(name), escape(options.label ?? "")];
  // The long form overrides the button's style, so it is used only when asked for.
  if (options.noClip !== undefined || options.border !== undefined || options.pressedTexture !== undefined) {
    parts.push(flag(options.noClip), flag(options.border, true), escape(options.pressedTexture ?? ""));
  }
  return element(options.exit ? "image_button_exit" : "image_button", rectangle(area), ...parts);
}

export function itemButton(area: Area, name: string, item: string, label = ""): FormElement {
  return element("item_image_button", rectangle(area), escape(item), identifier(name), escape(label));
}
