import { plainText } from "./escapes";

export interface FormElement {
  readonly type: string;
  /** The parts between semicolons, unescaped. */
  readonly args: readonly string[];
  /** The field under which it is submitted. */
  readonly name?: string;
  /** What it says, as plain text. */
  readonly label?: string;
  /** What it holds at first: a field's text, a checkbox's state, the number of the chosen item or tab. */
  readonly value?: string;
  /** The entries of a dropdown, list or tab header, as sent. */
  readonly items?: readonly string[];
}

type Layout = Partial<Record<"name" | "label" | "value" | "items", number>>;

const BUTTON = { name: 2, label: 3 };
const PICTURE_BUTTON = { name: 3, label: 4 };
const TEXT_INPUT = { name: 2, label: 3, value: 4 };
const CHOICE = { name: 2, items: 3, value: 4 };

/** Which argument means what. Some elements have a longer and a shorter form. */
function layoutOf(type: string, argCount: number): Layout {
  if (type.startsWith("button")) return BUTTON;
  if (type.includes("image_button")) return PICTURE_BUTTON;
  switch (type) {
    case "field":
      return argCount === 3 ? { name: 0, label: 1, value: 2 } : TEXT_INPUT;
    case "pwdfield":
    case "textarea":
      return TEXT_INPUT;
    case "hypertext":
      return BUTTON;
    case "checkbox":
      return { name: 1, label: 2, value: 3 };
    case "dropdown":
    case "textlist":
    case "table":
      return CHOICE;
    case "tabheader":
      return argCount === 5 || argCount === 7 ? CHOICE : { name: 1, items: 2, value: 3 };
    case "label":
    case "vertlabel":
      return { label: argCount - 1 };
    case "tooltip":
      return { label: argCount % 2 === 0 ? 1 : 2 };
    default:
      return {};
  }
}

/** Splits at each separator that no backslash protects, and keeps the backslashes. */
function splitEscaped(text: string, separator: string): string[] {
  const parts: string[] = [];
  let start = 0;
  for (let index = 0; index < text.length; index++) {
    if (text[index] === "\\") index++;
    else if (text[index] === separator) {
      parts.push(text.slice(start, index));
      start = index + 1;
    }
  }
  return [...parts, text.slice(start)];
}

const unescape = (text: string): string => text.replace(/\\(.)/gs, "$1");

function parseElement(source: string): FormElement {
  const bracket = source.indexOf("[");
  const type = source.slice(0, bracket).trim();
  const escaped = splitEscaped(source.slice(bracket + 1), ";");
  const args = escaped.map(unescape);
  const { name = -1, label = -1, value = -1, items = -1 } = layoutOf(type, args.length);
  const [labelText, itemList] = [args[label], escaped[items]];
  return {
    type,
    args,
    name: args[name],
    label: labelText === undefined ? undefined : plainText(labelText),
    value: args[value],
    items: itemList ? splitEscaped(itemList, ",").map(unescape) : undefined,
  };
}

export function parseFormspec(formspec: string): FormElement[] {
  return splitEscaped(formspec, "]")
    .filter((source) => source.includes("["))
    .map(parseElement);
}
