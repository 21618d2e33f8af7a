import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { gameSourceDir, projectDir } from "../../src/cli/build/paths";
import { filesBelow } from "../../src/cli/build/sources";
import { publishedTables } from "../../src/cli/mod/published";
import { useServer } from "../support/index";

const reference = readFileSync(join(projectDir, "docs", "api.md"), "utf8");
/** Forms are the game's own business: no published function takes one. */
const INTERNAL = ["FormDefinition"];
const server = useServer();

test("the reference names every member of every published table, and nothing else", async () => {
  const tables = publishedTables().map(({ name }) => name);
  const members = await server.lua(
    `local members = {}
     for _, name in ipairs(...) do for member in pairs(_G[name]) do table.insert(members, name .. "." .. member) end end
     return members`,
    tables,
  );
  const documented = new Set(reference.match(new RegExp(`(?<=\`)(?:${tables.join("|")})\\.\\w+`, "g")));
  expect([...documented].sort()).toEqual(members.sort());
});

test("the reference names every field of every definition's type", () => {
  const fields = filesBelow(gameSourceDir)
    .filter((file) => file.endsWith(".ts"))
    .flatMap((file) => [
      ...ts.createSourceFile(file, readFileSync(file, "utf8"), ts.ScriptTarget.Latest).statements,
    ])
    .filter(
      (node) =>
        ts.isInterfaceDeclaration(node) &&
        /Definition$/.test(node.name.text) &&
        !INTERNAL.includes(node.name.text),
    )
    .flatMap((node) => node.members.map((member) => [node.name.text, member.name.text]));
  expect(fields.length).toBeGreaterThan(60);
  expect(fields.filter(([, field]) => !new RegExp(`\`${field}[\`(]`).test(reference))).toEqual([]);
});
