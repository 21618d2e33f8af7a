import type { Session } from "../session";
import { Form, type Fields } from "../text/form";
import { nodeAt, type Vector } from "../vector";
import { Writer } from "../wire/writer";
import type { Vitals } from "./vitals";

export interface Forms {
  /** The form that is open. */
  readonly form: Form | undefined;
  readonly inventoryForm: Form;
  /** What the server puts before every form, for its style. */
  readonly formPrepend: string;
  /** Waits until a form is open, with this name if one is given. */
  untilForm(name?: string | RegExp): Promise<Form>;
  /** Opens a node's form. Its text is part of the map, so it must be handed in. */
  openNodeForm(node: Vector, formspec: string): Form;
  /**
   * Clicks a button, checkbox, tab or list entry, by name or label, on the open form or else the
   * inventory form. `typed` replaces what its inputs hold.
   */
  click(what: string | RegExp, typed?: Fields): Promise<void>;
  /** Presses Escape on the open form, or else the inventory form. */
  closeForm(): Promise<void>;
  /** Sends exactly these fields, whether or not such a form is open. The inventory form's name is empty. */
  submit(formName: string, fields: Fields): Promise<void>;
  submitNode(node: Vector, fields: Fields): Promise<void>;
  /** Clicks the death screen's first button, and waits to be alive. */
  respawn(): Promise<void>;
}

function writeFields(body: Writer, fields: Fields): Writer {
  const entries = Object.entries(fields);
  return entries.reduce((to, [name, value]) => to.string(name).longString(value), body.u16(entries.length));
}

export function forms(session: Session, vitals: Vitals): Forms {
  let open: Form | undefined;
  let inventoryForm = new Form("", "");
  let formPrepend = "";

  session.on("inventoryForm", (packet) => (inventoryForm = new Form("", packet.longString())));
  session.on("formPrepend", (packet) => (formPrepend = packet.string()));
  session.on("showForm", (packet) => {
    const [formspec, name] = [packet.longString(), packet.string()];
    if (formspec !== "") open = new Form(name, formspec);
    else if (name === "" || name === open?.name) open = undefined;
  });
  session.reports("form", () => (open ? `"${open.name}" ${JSON.stringify(open.text)}` : ""));

  async function submit(formName: string, fields: Fields): Promise<void> {
    if (fields.quit && open?.name === formName) open = undefined;
    await session.act("formFields", writeFields(new Writer().string(formName), fields));
  }

  async function submitNode(node: Vector, fields: Fields): Promise<void> {
    if (fields.quit && open?.node) open = undefined;
    await session.act("nodeFields", writeFields(new Writer().v3s16(nodeAt(node)).string(""), fields));
  }

  async function answer(fieldsFor: (form: Form) => Fields): Promise<void> {
    const form = open ?? inventoryForm;
    await (form.node ? submitNode(form.node, fieldsFor(form)) : submit(form.name, fieldsFor(form)));
  }

  const isNamed = ({ name }: Form, wanted: string | RegExp = name): boolean =>
    typeof wanted === "string" ? name === wanted : name.search(wanted) >= 0;

  return {
    get form() {
      return open;
    },
    get inventoryForm() {
      return inventoryForm;
    },
    get formPrepend() {
      return formPrepend;
    },
    untilForm: (name) =>
      session.waits.until(() => open && isNamed(open, name) && open, `the form ${name ?? "of any name"}`),
    openNodeForm: (node, formspec) => (open = new Form("", formspec, node)),
    click: (what, typed) => answer((form) => ({ ...form.fieldsForClick(what), ...typed })),
    closeForm: () => answer(() => ({ quit: "true" })),
    submit,
    submitNode,
    async respawn() {
      const screen = await session.waits.until(() => vitals.dead && open, "a death screen");
      const [button] = screen.buttons;
      await answer((form) => (button ? form.fieldsForClick(button.name!) : { quit: "true" }));
      await session.waits.until(() => !vitals.dead, "a new life");
    },
  };
}
