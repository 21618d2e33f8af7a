import fc from "fast-check";
import { expect, test } from "vitest";
import { plainText } from "../../../src/luanti/text";
import { awkwardText, seeded } from "./reading";

test("leaves no control character", () => {
  fc.assert(
    fc.property(awkwardText, (text) => {
      expect(plainText(text)).not.toMatch(/\p{Cc}|\p{Cs}/u);
    }),
    seeded,
  );
});

test("keeps ordinary text, and only that, from inside colours and translations", () => {
  const ordinary = awkwardText.map((text) => text.replace(/\p{Cc}/gu, ""));
  fc.assert(
    fc.property(ordinary, (text) => {
      expect(plainText(`\x1b(c@#f00)\x1b(T@mod)${text}\x1bF${text}\x1bE\x1bE`)).toBe(text + text);
    }),
    seeded,
  );
});

test.each([
  ["a\x1b(c@red", "a"],
  ["a\x1b", "a"],
  ["\x1b(a\\)b)c", "c"],
  ["\x1b\x1b(c@red)a", "a"],
  ["a\r\nb\tc", "a b c"],
])("reads %j as %j", (typed, plain) => {
  expect(plainText(typed)).toBe(plain);
});

test("can keep lines", () => {
  expect(plainText("a\r\nb", true)).toBe("a\nb");
});
