import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import fc from "fast-check";
import ts from "typescript";
import { expect, inject, test } from "vitest";
import { awkwardText, seeded } from "../unit/luanti/reading";
import { everything } from "../unit/luanti/samples";
import { program, runProbe } from "./declarations/run-probe";

const engine = inject("engine");
// A later engine has more than is declared, so only the declared version is compared both ways.
const isDeclaredVersion = engine.version.startsWith("5.10.");
const texts = fc.sample(awkwardText, { ...seeded, numRuns: 60 });
const live = await runProbe(engine, texts);

const checker = program.getTypeChecker();
const files = program.getSourceFiles().filter((file) => file.fileName.includes("/src/luanti/api/"));
const statements = files.flatMap((file) => [...file.statements]);
const interfaces = statements.filter(ts.isInterfaceDeclaration);
const classes = Object.keys(live.members).filter((name) => name !== "Core" && name !== "VectorLibrary");

/** In `core` of the mapgen threads only, where the probe calls it. */
const MAPGEN_ONLY = ["save_gen_notify"];
/** Two internals of the classes, and the obsolete `core.env`. */
const LEFT_OUT = ["new", "metatable", "env"];

function declared(name) {
  const type = checker.getTypeAtLocation(interfaces.find((node) => node.name.text === name));
  return type.getProperties().map((member) => ({
    name: member.name,
    optional: (member.flags & ts.SymbolFlags.Optional) !== 0,
    callable: checker.getTypeOfSymbol(member).getNonNullableType().getCallSignatures().length > 0,
  }));
}

function undeclared(type, names) {
  // The engine keeps old spellings, such as `getpos` and `get2dMap`.
  const letters = (name) => name.replaceAll("_", "").toLowerCase();
  const known = [...declared(type).map((member) => member.name), ...LEFT_OUT].map(letters);
  return isDeclaredVersion ? [...new Set(names)].filter((name) => !known.includes(letters(name))) : [];
}

function reference() {
  const file = join(engine.docsDir, "lua_api.md");
  return String(existsSync(file) ? readFileSync(file) : gunzipSync(readFileSync(`${file}.gz`)));
}

test.each(Object.keys(live.members))("the engine has what %s declares", (type) => {
  const wrong = declared(type).filter(({ name, optional, callable }) => {
    const kind = live.members[type][name];
    return kind === undefined ? !optional && !MAPGEN_ONLY.includes(name) : callable !== (kind === "function");
  });
  expect(wrong).toEqual([]);
});

test.each([...classes, "VectorLibrary"])("%s declares every method", (type) => {
  const names = Object.keys(live.members[type]).filter((name) => !name.startsWith("__"));
  expect(undeclared(type, names)).toEqual([]);
});

test("every documented member of core is declared", () => {
  const documented = [...reference().matchAll(/\bcore\.(\w+)/g)]
    .map(([, name]) => name)
    .filter((name) => name in live.members.Core);
  expect(documented.length).toBeGreaterThan(300);
  expect(undeclared("Core", documented)).toEqual([]);
});

test("the engine has every global function, and vectors have every method", () => {
  const functions = statements.filter(ts.isFunctionDeclaration).map((node) => node.name.text);
  expect(Object.keys(live.globals)).toEqual(expect.arrayContaining(functions));
  const methods = declared("Vector")
    .filter((member) => member.callable)
    .map((member) => member.name);
  expect(Object.keys(live.members.VectorLibrary)).toEqual(expect.arrayContaining(methods));
});

test("only the engine's classes and entities take self", () => {
  const isFunction = (member) =>
    ts.isMethodSignature(member) || (member.type && ts.isFunctionTypeNode(member.type));
  const withSelf = interfaces
    .filter(
      (node) =>
        node.members.some(isFunction) && !ts.getJSDocTags(node).some((tag) => tag.tagName.text === "noSelf"),
    )
    .map((node) => node.name.text);
  expect(new Set(withSelf)).toEqual(new Set([...classes, "ObjectRef", "Vector", "Job", "EntityDefinition"]));
  expect(
    files.filter((file) => !file.text.startsWith("/** @noSelfInFile */")).map((file) => file.fileName),
  ).toEqual([]);
});

test("calls and callbacks get their arguments in the right places", () => {
  expect(live.seen).toEqual({
    vector: "(2, 3, 4)",
    stack: "probe:rock 2",
    area: [2, 1],
    helpers: ["a", 2, 2],
    translated: "Depth 3",
    command: [true, "ann hello"],
    noise: "number",
    generated: "probe:rock",
    chunk: 80,
    constructed: 3,
    hits: [3, 0],
    counts: { "probe:rock": 2 },
    activated: ["probe:counter", "saved"],
    stepped: "number",
    async: 5,
  });
});

test("the builders give the same strings in Lua as in Node", () => {
  const inLua = live.built.map((results) =>
    results.map((result) => Buffer.from(result, "base64").toString()),
  );
  expect(inLua).toEqual(texts.map((text) => everything(text)));
});
