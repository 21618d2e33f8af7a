import { decimal, decimals } from "../text";
import { element, flag, group, identifier, rectangle } from "./element";
import type { Area, FormElement, Orientation, Point } from "./element";

export interface FormOptions {
  size: readonly [width: number, height: number];
  /** Keeps a touch screen from stretching the form. */
  fixedSize?: boolean;
  /** Where the anchor sits on the screen, from 0 to 1. */
  position?: Point;
  anchor?: Point;
  padding?: Point;
  /** Leaves out the player's formspec prepend. */
  noPrepend?: boolean;
}

/** A whole form. The engine reads these first elements only in this order. */
export function form(options: FormOptions, elements: readonly FormElement[]): FormElement {
  const head = [
    element("formspec_version", "7"),
    element("size", decimals(options.size) + (options.fixedSize ? ",true" : "")),
  ];
  if (options.position) head.push(element("position", decimals(options.position)));
  if (options.anchor) head.push(element("anchor", decimals(options.anchor)));
  if (options.padding) head.push(element("padding", decimals(options.padding)));
  if (options.noPrepend) head.push(element("no_prepend"));
  return group([group(head), group(elements)]);
}

/** Switches the coordinates of what follows, for `raw` content written in the old ones. */
export function realCoordinates(enabled: boolean): FormElement {
  return element("real_coordinates", flag(enabled));
}

export function container(origin: Point, elements: readonly FormElement[]): FormElement {
  return group([element("container", decimals(origin)), group(elements), element("container_end")]);
}

export interface ScrollOptions {
  /** The name of the `scrollbar` that moves it. */
  scrollbar: string;
  orientation?: Orientation;
  /** Units moved for each step of the scrollbar. */
  factor?: number;
  /** When given, the client fits the scrollbar's range to the content plus this much. */
  contentPadding?: number;
}

export function scrollContainer(
  area: Area,
  options: ScrollOptions,
  elements: readonly FormElement[],
): FormElement {
  const parts = [
    identifier(options.scrollbar),
    options.orientation ?? "vertical",
    decimal(options.factor ?? 0.1),
  ];
  if (options.contentPadding !== undefined) parts.push(decimal(options.contentPadding));
  return group([
    element("scroll_container", rectangle(area), ...parts),
    group(elements),
    element("scroll_container_end"),
  ]);
}

/** Goes before the element it names. Without `force` it acts only when the form first opens. */
export function setFocus(name: string, force = false): FormElement {
  return element("set_focus", identifier(name), flag(force));
}
