import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Form, parseItemStack, plainText } from "../../../src/diver/index";
import { parseFormspec } from "../../../src/diver/text/formspec";
import { parseInventory } from "../../../src/diver/text/inventory";

const SEEDED = { seed: 1 };

const awkwardText = fc.string({ unit: fc.constantFrom(...'ab \\[];,$\n"é🐟') });
const escape = (text: string) => text.replace(/[\\[\];,$]/g, "\\$&");

test("plain text has no translation or colour escapes", () => {
  expect(plainText("\x1b(c@#f00)\x1b(T@mod)Air: \x1bF45\x1bE s (low)\x1bE\x1b(c@#fff)")).toBe(
    "Air: 45 s (low)",
  );
});

describe("forms", () => {
  test("escaped labels and entries come back as they were", () => {
    fc.assert(
      fc.property(awkwardText, fc.array(awkwardText, { minLength: 2 }), (label, items) => {
        const [button, list] = parseFormspec(
          `button[0,0;1,1;go;${escape(label)}]\n textlist[0,0;1,1;list;${items.map(escape).join()}]`,
        );
        expect(button).toMatchObject({ type: "button", name: "go", label });
        expect(list).toMatchObject({ type: "textlist", items });
      }),
      SEEDED,
    );
  });

  test("any text can be parsed and read", () => {
    const piece = fc.constantFrom("button[", "dropdown[", "label[", "tabheader[", "]", ";", ",", "\\", "a");
    fc.assert(
      fc.property(fc.string({ unit: piece, maxLength: 30 }), (text) => {
        expect(new Form("f", text).text).toBeTypeOf("string");
      }),
      SEEDED,
    );
  });

  const form = new Form(
    "test",
    [
      "size[9,9]label[0,0;Fabricator]tooltip[knife;Cuts;#000;#fff]",
      "tabheader[0,0;tabs;Tools,Food;1;false;false]",
      "item_image_button[0,0;1,1;mod:knife;knife;]image_button_exit[0,0;1,1;x.png;close;Done]",
      "checkbox[0,0;pin;Pinned;true]textlist[0,0;1,1;log;#ff0000First,###2;1]",
      "dropdown[0,0;1;hue;Red,Blue;2]dropdown[0,0;1;depth;Low,High;1;true]textarea[0,0;1,1;;;Read only]",
    ].join(""),
  );
  const inputs = { hue: "Blue", depth: "1" };

  test.each([
    ["knife", { knife: "" }],
    [/^Don/, { close: "Done", quit: "true" }],
    ["Food", { tabs: "2" }],
    ["Pinned", { pin: "false" }],
    ["First", { log: "CHG:1" }],
    ["#2", { log: "CHG:2" }],
    ["Red", { hue: "Red" }],
    ["High", { depth: "2" }],
  ])("a click on %s submits what a client would", (what, fields) => {
    expect(form.fieldsForClick(what)).toEqual({ ...inputs, ...fields });
  });

  test("a click on nothing lists the buttons", () => {
    expect(() => form.fieldsForClick("Launch")).toThrow(/no "Launch".*knife "", close "Done"/);
  });

  test("its text is all that can be read", () => {
    expect(form.text).toMatch(/^Fabricator\nCuts\nTools\nFood\nDone\nPinned\n[^]*\nRead only$/);
  });
});

describe("inventories", () => {
  test("item metadata comes back as it was", () => {
    fc.assert(
      fc.property(awkwardText, fc.nat(65_535), (note, wear) => {
        const bytes = Buffer.from(`\x01note\x02${note}\x03`).toString("latin1");
        const stack = parseItemStack(`mod:log 1 ${wear} ${JSON.stringify(bytes)}`);
        expect(stack).toEqual({ name: "mod:log", count: 1, wear, meta: { note } });
      }),
      SEEDED,
    );
  });

  test("an update keeps, replaces and drops lists", () => {
    const list = (name: string, item: string) =>
      `List ${name} 2\nWidth 0\nEmpty\nItem ${item}\nEndInventoryList\n`;
    const before = parseInventory(`${list("main", "a:b 3")}${list("feet", "a:fins")}${list("old", "a:b")}`);
    const after = parseInventory(`KeepList main\n${list("feet", "a:boots")}EndInventory\n`, before);
    expect(Object.keys(after)).toEqual(["main", "feet"]);
    expect(after).toMatchObject({
      main: [{ count: 0 }, { name: "a:b", count: 3 }],
      feet: [{ name: "" }, { name: "a:boots", count: 1 }],
    });
  });
});
