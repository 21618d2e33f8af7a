import { decimals } from "../text";
import { element, escape, identifier, rectangle } from "./element";
import type { Area, FormElement, Point } from "./element";

/** `at` is the left end of the first line's middle. */
export function label(at: Point, text: string): FormElement {
  return element("label", decimals(at), escape(text));
}

export function verticalLabel(at: Point, text: string): FormElement {
  return element("vertlabel", decimals(at), escape(text));
}

/** Read-only text that wraps and scrolls. */
export function paragraph(area: Area, text: string): FormElement {
  return element("textarea", rectangle(area), "", "", escape(text));
}

export interface TooltipColors {
  background: string;
  text: string;
}

/** `target` is an element's name or an area. */
export function tooltip(target: string | Area, text: string, colors?: TooltipColors): FormElement {
  const parts = [typeof target === "string" ? identifier(target) : rectangle(target), escape(text)];
  if (colors) parts.push(escape(colors.background), escape(colors.text));
  return element("tooltip", ...parts);
}
