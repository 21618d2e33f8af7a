import fc from "fast-check";
import { expect, test } from "vitest";
import * as ui from "../../../src/luanti/formspec";
import { awkwardText, readForm, readMarkup, seeded, split, unescape } from "./reading";
import { layoutElements, richText, textElements, verbatimElements } from "./samples";

const area = [0, 0, 1, 1] as const;
const values = (text) =>
  readForm(ui.group(textElements(text))).map(({ type, parts }) => ({
    type,
    parts: parts.map((part) => split(part, ",").map(unescape)),
  }));

test("any text reaches the client unchanged, and changes nothing around it", () => {
  const template = values("TEXT");
  fc.assert(
    fc.property(
      awkwardText.filter((text) => text !== ""),
      (text) => {
        const expected = template.map(({ type, parts }) => ({
          type,
          parts: parts.map((part) => part.map((value) => value.replace("TEXT", () => text))),
        }));
        expect(values(text)).toEqual(expected);
      },
    ),
    seeded,
  );
});

test("text in hypertext makes no tag and ends no attribute", () => {
  fc.assert(
    fc.property(awkwardText, (text) => {
      const [element, ...others] = readForm(richText(text));
      const page = readMarkup(unescape(element.parts[3]));
      expect(others).toEqual([]);
      expect(page.text).toBe(text.repeat(3));
      expect(page.tags.map((tag) => tag.name).join(" ")).toBe(
        "global tag b style /style warning action /action /warning /b img item",
      );
      expect([6, 10, 11].map((index) => page.tags[index].attributes.name)).toEqual([text, text, text]);
    }),
    seeded,
  );
});

test("item strings and addresses cannot leave their element", () => {
  fc.assert(
    fc.property(awkwardText, (text) => {
      const shapes = readForm(ui.group(verbatimElements(text))).map(({ type, parts }) => [
        type,
        parts.length,
      ]);
      expect(shapes).toEqual([
        ["item_image", 3],
        ["button_url_exit", 5],
      ]);
    }),
    seeded,
  );
});

test("a name either comes back as it was or is refused", () => {
  fc.assert(
    fc.property(awkwardText, (name) => {
      if (/[[\];,\\]/.test(name)) expect(() => ui.button(area, name, "")).toThrow("may not contain");
      else expect(readForm(ui.button(area, name, ""))[0].parts[2]).toBe(name);
    }),
    seeded,
  );
});

test("text is read neither as a metadata key nor as a colour", () => {
  expect(ui.field(area, "f", { value: "${owner}" })).toBe("field[0,0;1,1;f;;\\${owner}]");
  expect(ui.textList(area, "l", ["#ff0000 red"])).toBe("textlist[0,0;1,1;l;###ff0000 red;0;false]");
});

test("lays out forms, containers and inventories", () => {
  expect(layoutElements()).toEqual([
    "formspec_version[7]size[8,6,true]position[0,1]anchor[0,1]padding[0,0]no_prepend[]",
    "container[0,0.3]set_focus[ok;false]real_coordinates[true]container_end[]",
    "scroll_container[1,2;3,0.3333;bar;vertical;0.1;0]box[0,0;1,1;red]scroll_container_end[]",
    "scrollbaroptions[arrows=hide;max=9;min=0]scrollbar[1,2;3,0.3333;vertical;bar;0]",
    "list[nodemeta:1,-20,3;main;0,0;8,4;8]",
    "listring[current_player;main]listring[detached:mod:locker;main]",
    "bgcolor[;neither;]",
    "",
  ]);
});

test("names the fault in a wrong call", () => {
  expect(() => ui.label([NaN, 0], "")).toThrow("got NaN");
  expect(() => ui.textList(area, "l", [{ text: "", color: "red" }])).toThrow('got "red"');
  expect(() => ui.dataTable(area, "t", { columns: [{ type: "text" }], rows: [[1, 2]] })).toThrow(
    "a row of 2",
  );
  expect(() => ui.list([{ type: "detached", name: "a;b" }, "main"], [0, 0], [1, 1])).toThrow('"a;b"');
});
