import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { Compiler } from "../../../src/cli/build/compiler";
import { IncrementalCompiler } from "../../../src/cli/build/incremental";
import { modulesBelow } from "../../../src/cli/build/sources";
import { writeFiles } from "../../../src/cli/system/files";

test("an edit recompiles its file alone, unless it changes a type that others see", () => {
  const dir = mkdtempSync(join(tmpdir(), "subnodeica-incremental-"));
  onTestFinished(() => rmSync(dir, { recursive: true }));
  function build(files: Record<string, string>, savedMeanwhile: Record<string, string> = {}) {
    writeFiles(dir, Object.entries(files));
    const compiler = new Compiler(join(dir, "tsconfig.json"));
    writeFiles(dir, Object.entries(savedMeanwhile));
    const compiled: string[] = [];
    const watched = {
      source: (file: string) => compiler.source(file),
      outlineOf: (file: string) => compiler.outlineOf(file),
      compile: (stale: readonly string[]) => (
        compiled.push(...stale.map((file) => basename(file))),
        compiler.compile(stale)
      ),
    };
    const lua = new IncrementalCompiler(watched, join(dir, "cache.json"), "").compile(modulesBelow(dir));
    return { compiled, top: lua.get(join(dir, "top.ts")) };
  }
  const first = build({
    "tsconfig.json": JSON.stringify({ compilerOptions: { strict: true, lib: ["ES5"], types: [] } }),
    "low.ts": "export const depth = () => 1;",
    "middle.ts": 'export { depth } from "./low";',
    "top.ts": 'import { depth } from "./middle"; export const twice = depth() + depth();',
  });
  expect(first.top).toContain(" + ");
  expect(build({ "low.ts": "export const depth = () => 2;" })).toEqual({
    compiled: ["low.ts"],
    top: first.top,
  });
  // Saved after the compiler had read it.
  expect(build({}, { "low.ts": 'export const depth = () => "deep";' }).top).toContain(" + ");
  expect(build({}).top).toContain(" .. ");
  expect(() => build({ "low.ts": "export const depth = 3;" })).toThrow(/top\.ts:1:\d+: .*not callable/);
  expect(() => build({})).toThrow("not callable");
});
