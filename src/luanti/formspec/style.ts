import { assignments, element, identifier, nothing } from "./element";
import type { FormElement, Middle, Point } from "./element";

type FontOption = "normal" | "mono" | "bold" | "italic";

/** Named as in the engine. An empty string restores a default. */
export interface Style {
  alpha?: boolean;
  bgcolor?: string;
  bgimg?: string;
  bgimg_middle?: Middle;
  border?: boolean;
  bordercolors?: string | readonly string[];
  borderwidths?: number | readonly number[];
  colors?: string | readonly string[];
  content_offset?: Point;
  fgimg?: string;
  fgimg_middle?: Middle;
  font?: FontOption | readonly FontOption[];
  /** Points, or a change such as "+2" or "*1.5". */
  font_size?: number | string;
  noclip?: boolean;
  padding?: Middle;
  size?: Point;
  sound?: string;
  spacing?: Point;
  textcolor?: string;
}

type StyledType =
  | "*"
  | "animated_image"
  | "box"
  | "button"
  | "button_exit"
  | "button_url"
  | "button_url_exit"
  | "checkbox"
  | "dropdown"
  | "field"
  | "hypertext"
  | "image"
  | "image_button"
  | "item_image"
  | "item_image_button"
  | "label"
  | "list"
  | "model"
  | "pwdfield"
  | "scrollbar"
  | "tabheader"
  | "table"
  | "textarea"
  | "textlist"
  | "vertlabel";
type State = "default" | "focused" | "hovered" | "pressed";
export type TypeSelector = StyledType | `${StyledType}:${State | `${State}+${State}`}`;

function styleElement(type: string, selectors: string | readonly string[], properties: Style): FormElement {
  const names = typeof selectors === "string" ? [selectors] : selectors;
  const parts = assignments(properties);
  return parts.length > 0
    ? element(type, names.map((name) => identifier(name)).join(","), ...parts)
    : nothing;
}

/** Styles the later elements of these names, each with an optional state: "ok:hovered". */
export function style(names: string | readonly string[], properties: Style): FormElement {
  return styleElement("style", names, properties);
}

export function styleType(types: TypeSelector | readonly TypeSelector[], properties: Style): FormElement {
  return styleElement("style_type", types, properties);
}
