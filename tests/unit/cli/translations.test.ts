import { expect, test } from "vitest";
import { template, translatableIn } from "../../../src/cli/ship/translations";

test("a template has each text once, escaped as the engine reads it", () => {
  const code = `// S("a comment")\nS("Depth = @1", S('deep')); S(\n"one\\n" + \`two\`); S(x ? "deep" : "é"); other.S("no");`;
  expect(template("reef", translatableIn("reef.ts", code))).toBe(
    "# textdomain: reef\nDepth @= @1=\ndeep=\none@ntwo=\né=\n",
  );
});

test("a text that no template could hold is reported", () => {
  expect(() => translatableIn("reef.ts", "\nS(`${depth} m`)")).toThrow(
    "reef.ts:2:3: S needs its text written out",
  );
});
