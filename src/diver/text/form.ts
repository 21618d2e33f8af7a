import type { Vector } from "../vector";
import { plainText } from "./escapes";
import { parseFormspec, type FormElement } from "./formspec";

export type Fields = Record<string, string>;

const TEXT_INPUTS = ["field", "pwdfield", "textarea"];

const isButton = ({ type }: FormElement): boolean =>
  type.startsWith("button") || type.includes("image_button");

function matches(text: string | undefined, wanted: string | RegExp): boolean {
  return text !== undefined && (typeof wanted === "string" ? text === wanted : text.search(wanted) >= 0);
}

/** A list entry may begin with its colour; a leading `##` says that it does not. */
function entryText({ type }: FormElement, item: string): string {
  return plainText(type === "textlist" ? item.replace(/^#(?:[0-9a-f]{6}|#)/i, "") : item);
}

/** What choosing an entry submits. */
function entryValue({ type, args, items }: FormElement, index: number): string {
  if (type === "textlist") return `CHG:${index + 1}`;
  return type === "dropdown" && args[5] !== "true" ? items![index]! : String(index + 1);
}

/** A form as the player sees it. */
export class Form {
  readonly elements: readonly FormElement[];

  /**
   * @param name Empty for the inventory form.
   * @param node Where the node stands whose metadata holds this form.
   */
  constructor(
    readonly name: string,
    readonly formspec: string,
    readonly node?: Vector,
  ) {
    this.elements = parseFormspec(formspec);
  }

  get buttons(): FormElement[] {
    return this.elements.filter(isButton);
  }

  /** All that can be read on it, as plain text, a line for each piece. */
  get text(): string {
    return this.elements
      .flatMap((element) => [
        element.label ?? "",
        TEXT_INPUTS.includes(element.type) ? plainText(element.value ?? "") : "",
        ...(element.items ?? []).map((item) => entryText(element, item)),
      ])
      .filter((line) => line !== "")
      .join("\n");
  }

  /** The first element with this name, or else with this label. */
  find(wanted: string | RegExp, among = this.elements): FormElement | undefined {
    return (
      among.find(({ name }) => matches(name, wanted)) ?? among.find(({ label }) => matches(label, wanted))
    );
  }

  button(wanted: string | RegExp): FormElement | undefined {
    return this.find(wanted, this.buttons);
  }

  /** What a client submits on a click at a button, checkbox, tab, or entry of a list or dropdown. */
  fieldsForClick(wanted: string | RegExp): Fields {
    return { ...this.inputs(), ...this.clicked(wanted) };
  }

  private clicked(wanted: string | RegExp): Fields {
    const button = this.button(wanted);
    if (button) {
      return { [button.name!]: button.label ?? "", ...(button.type.endsWith("_exit") && { quit: "true" }) };
    }
    const checkboxes = this.elements.filter(({ type }) => type === "checkbox");
    const checkbox = this.find(wanted, checkboxes);
    if (checkbox) return { [checkbox.name!]: String(checkbox.value !== "true") };

    for (const element of this.elements.filter(({ type }) => type !== "table")) {
      const index = element.items?.findIndex((item) => matches(entryText(element, item), wanted)) ?? -1;
      if (index >= 0) return { [element.name!]: entryValue(element, index) };
    }
    const buttons = this.buttons.map(({ name, label }) => `${name} "${label}"`).join(", ") || "none";
    throw new Error(`Form "${this.name}" has no "${String(wanted)}" to click. Its buttons: ${buttons}`);
  }

  /** Text inputs and dropdowns go with every submission. */
  private inputs(): Fields {
    const fields: Fields = {};
    for (const element of this.elements) {
      const { type, name, value = "", items } = element;
      if (!name) continue;
      const chosen = Math.max(Number(value) - 1, 0);
      if (TEXT_INPUTS.includes(type)) fields[name] = plainText(value);
      else if (type === "dropdown" && items?.[chosen] !== undefined)
        fields[name] = entryValue(element, chosen);
    }
    return fields;
  }
}
