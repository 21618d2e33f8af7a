import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { LOOK_AND_FEEL } from "../../../src/cli/engine/client-settings";
import { editConf, formatConf, parseConf } from "../../../src/cli/engine/conf";
import { withDefaults } from "../../../src/cli/session/settings";
import { decodeText } from "../../../src/cli/system/text-file";

const awkward = fc
  .array(fc.constantFrom("a", "é", " ", "\t", "\n", "=", "#", "{", "}", '"', "bind_address = 0.0.0.0"))
  .map((parts) => parts.join(""));
const storable = awkward.filter((value) => !/(^|\n)"""/.test(value));

test("any value reads back as it was written, and sets nothing else", () => {
  fc.assert(
    fc.property(storable, (value) => {
      expect([...parseConf(formatConf({ motd: value, port: 1 }))]).toEqual([
        ["motd", value],
        ["port", "1"],
      ]);
    }),
    { seed: 1 },
  );
});

test("what the format cannot hold is refused by name", () => {
  expect(() => formatConf({ motd: 'a\n"""\nport = 1' })).toThrow(/setting motd/);
  expect(() => formatConf({ "two words": 1 })).toThrow(/"two words"/);
});

test("an edit wins over whatever the file holds", () => {
  fc.assert(
    fc.property(awkward, (text) => {
      expect(parseConf(editConf(text, { bind_address: "127.0.0.1" })).get("bind_address")).toBe("127.0.0.1");
    }),
    { seed: 1 },
  );
});

test("an edit keeps comments, groups and text blocks that only look like the entry", () => {
  const others = '# port = 1\nnoise = {\n\tport = 2\n}\nmotd = """\nport = 3\n"""\n';
  expect(editConf(`port = 4\n${others}`, { port: 5 })).toBe(`port = 5\n${others}`);
});

test("defaults yield to the player's choices, and adding them twice changes nothing", () => {
  const once = withDefaults("pitch_move = false\nname = noor\n", { name: "" });
  expect(Object.fromEntries(parseConf(once))).toMatchObject({
    pitch_move: "false",
    enable_bloom: "true",
    name: "",
  });
  expect(parseConf(withDefaults(once, { name: "" }))).toEqual(parseConf(once));
});

test("text is read the same in every encoding and with every line end", () => {
  const text = "world_name = Récif\ngameid = subnodeica\n";
  for (const ending of ["\n", "\r\n", "\r"]) {
    const saved = text.replaceAll("\n", ending);
    const forms = [saved, `\ufeff${saved}`].flatMap((form) => [
      Buffer.from(form),
      Buffer.from(form, "utf16le"),
      Buffer.from(form, "utf16le").swap16(),
    ]);
    for (const bytes of [...forms, Buffer.from(saved, "latin1")]) expect(decodeText(bytes)).toBe(text);
  }
});

test("a choice that the engine has renamed is not overwritten under its old name", () => {
  expect(parseConf(withDefaults("fxaa = false\n", {})).has("antialiasing")).toBe(false);
});

test("the game's own defaults agree with those of play", () => {
  const defaults = parseConf(readFileSync("src/game/minetest.conf", "utf8"));
  const shared = [...defaults].filter(([name]) => name in LOOK_AND_FEEL);
  expect(shared.length).toBeGreaterThan(5);
  expect(shared).toEqual(shared.map(([name]) => [name, String(LOOK_AND_FEEL[name])]));
});
