import { decimal, decimals } from "../text";
import {
  assignments,
  element,
  escape,
  escapeList,
  flag,
  group,
  identifier,
  nothing,
  rectangle,
} from "./element";
import type { Area, FormElement, Orientation, Point } from "./element";

export interface TextInput {
  label?: string;
  value?: string;
}
export interface EnterKeyOptions {
  closeOnEnter?: boolean;
  /** On Android, finishing the edit counts as the Enter key. */
  enterAfterEdit?: boolean;
}

function withEnterKey(input: FormElement, name: string, options: EnterKeyOptions): FormElement {
  const elements = [input];
  if (options.closeOnEnter === false) elements.push(element("field_close_on_enter", name, "false"));
  if (options.enterAfterEdit) elements.push(element("field_enter_after_edit", name, "true"));
  return group(elements);
}

export function field(area: Area, name: string, options: TextInput & EnterKeyOptions = {}): FormElement {
  const input = element(
    "field",
    rectangle(area),
    identifier(name),
    escape(options.label ?? ""),
    escape(options.value ?? ""),
  );
  return withEnterKey(input, name, options);
}

export function passwordField(
  area: Area,
  name: string,
  options: { label?: string } & EnterKeyOptions = {},
): FormElement {
  return withEnterKey(
    element("pwdfield", rectangle(area), identifier(name), escape(options.label ?? "")),
    name,
    options,
  );
}

export function textArea(area: Area, name: string, options: TextInput = {}): FormElement {
  return element(
    "textarea",
    rectangle(area),
    identifier(name),
    escape(options.label ?? ""),
    escape(options.value ?? ""),
  );
}

export function checkbox(at: Point, name: string, label: string, checked: boolean): FormElement {
  return element("checkbox", decimals(at), identifier(name), escape(label), flag(checked));
}

/** `selected` counts from 1. The client answers with that number too, never with the item's text. */
export function dropdown(area: Area, name: string, items: readonly string[], selected = 1): FormElement {
  return element("dropdown", rectangle(area), identifier(name), escapeList(items), decimal(selected), "true");
}

export interface TabOptions {
  transparent?: boolean;
  border?: boolean;
}

/** The area's y is the bottom edge of the tabs. `selected` counts from 1. */
export function tabHeader(
  area: Area,
  name: string,
  captions: readonly string[],
  selected: number,
  options: TabOptions = {},
): FormElement {
  return element(
    "tabheader",
    rectangle(area),
    identifier(name),
    escapeList(captions),
    decimal(selected),
    flag(options.transparent),
    flag(options.border, true),
  );
}

export function scrollbar(
  area: Area,
  name: string,
  value = 0,
  orientation: Orientation = "vertical",
): FormElement {
  return element("scrollbar", rectangle(area), orientation, identifier(name), decimal(value));
}

export interface ScrollbarOptions {
  min?: number;
  max?: number;
  smallstep?: number;
  largestep?: number;
  thumbsize?: number;
  arrows?: "show" | "hide" | "default";
}

/** Applies to the scrollbars after it. */
export function scrollbarOptions(options: ScrollbarOptions): FormElement {
  const parts = assignments(options);
  return parts.length > 0 ? element("scrollbaroptions", ...parts) : nothing;
}
