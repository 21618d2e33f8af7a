import { decimal } from "../text";
import { assignments, element, escapeList, flag, group, identifier, optionText, rectangle } from "./element";
import type { Area, FormElement } from "./element";

export type TextListItem = string | { text: string; color: string };
export interface TextListOptions {
  /** Counts from 1. */
  selected?: number;
  transparent?: boolean;
}

/** The client drops a leading "##", and reads no colour from the text after it. */
function listItem(item: TextListItem): string {
  if (typeof item === "string") return `##${item}`;
  if (item.color.length !== 7 || !item.color.startsWith("#") || item.color.startsWith("##")) {
    throw new Error(`A text list needs a colour like "#RRGGBB", but got "${item.color}"`);
  }
  return item.color + item.text;
}

export function textList(
  area: Area,
  name: string,
  items: readonly TextListItem[],
  options: TextListOptions = {},
): FormElement {
  return element(
    "textlist",
    rectangle(area),
    identifier(name),
    escapeList(items.map((item) => listItem(item))),
    decimal(options.selected ?? 0),
    flag(options.transparent),
  );
}

export interface TableColumn {
  type: "text" | "image" | "color" | "indent" | "tree";
  align?: "left" | "center" | "right" | "inline";
  /** In em, like `padding`. */
  width?: number;
  padding?: number;
  tooltip?: string;
  /** How many columns a "color" column tints. */
  span?: number;
  /** The cells of an "image" column are indices into this list, from 0. */
  images?: readonly string[];
}
export interface TableStyle {
  color?: string;
  background?: string;
  border?: boolean;
  highlight?: string;
  highlight_text?: string;
  opendepth?: number;
}
export interface TableOptions {
  columns: readonly TableColumn[];
  rows: readonly (readonly (string | number)[])[];
  /** Counts from 1. */
  selected?: number;
  style?: TableStyle;
}

function columnText({ type, images, ...options }: TableColumn): string {
  const parts = [type, ...assignments(options)];
  if (images && images.length > 0)
    parts.push(escapeList(images.map((texture, index) => `${index}=${texture}`)));
  return parts.join(",");
}

export function dataTable(area: Area, name: string, options: TableOptions): FormElement {
  const cells: string[] = [];
  for (const row of options.rows) {
    if (row.length !== options.columns.length) {
      throw new Error(
        `The table "${name}" has ${options.columns.length} columns, but a row of ${row.length}`,
      );
    }
    for (const cell of row) cells.push(optionText(cell));
  }
  return group([
    // Always sent, so that an earlier table's style is dropped. The client rejects an empty one.
    element("tableoptions", ...assignments({ ...options.style, opendepth: options.style?.opendepth ?? 0 })),
    element("tablecolumns", ...options.columns.map((column) => columnText(column))),
    element("table", rectangle(area), identifier(name), escapeList(cells), decimal(options.selected ?? 0)),
  ]);
}
