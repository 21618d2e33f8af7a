import { readFileSync, statSync } from "node:fs";
import { basename, extname, join } from "node:path";
import { expect, test } from "vitest";
import { distDir, GAME_FOLDER } from "../../src/cli/build/paths";
import { filesBelow } from "../../src/cli/build/sources";
import { useServer } from "../support/index";

const ENGINE_MEDIA = /^(blank|air|ignore|unknown_\w+|wieldhand|no_texture\w*|player|player_back)\.png$/;
const server = useServer();

function missing(text) {
  const shipped = new Set(filesBelow(join(distDir, GAME_FOLDER)).map((file) => basename(file)));
  const named = [...new Set(text.match(/(?<=^|[^\w.])[a-z]\w*\.(?:png|glb)\b/g))];
  expect(named.length).toBeGreaterThan(10);
  return named.filter((name) => !shipped.has(name) && !ENGINE_MEDIA.test(name));
}

test("every texture and model of a registered item or entity is in the game", async () => {
  expect(
    missing(await server.lua("return dump(core.registered_items) .. dump(core.registered_entities)")),
  ).toEqual([]);
});

test("every texture and model that the code spells out is in the game", () => {
  const code = filesBelow(join(distDir, GAME_FOLDER)).filter((file) => extname(file) === ".lua");
  expect(missing(code.map((file) => readFileSync(file, "utf8")).join("\n"))).toEqual([]);
});

test("every sound that the code plays by name is in the game", () => {
  const files = filesBelow(join(distDir, GAME_FOLDER));
  const code = files.filter((file) => extname(file) === ".lua").map((file) => readFileSync(file, "utf8"));
  const played = [...code.join("\n").matchAll(/play(?:At|For)\(\s*"(\w+)"/g)].map(
    ([, name]) => `${name}.ogg`,
  );
  expect(played.length).toBeGreaterThan(10);
  expect(played.filter((name) => !files.some((file) => basename(file) === name))).toEqual([]);
});

test("every sound is mono Vorbis, which the client needs to place it, and all media is under 15 MB", () => {
  const media = filesBelow(join(distDir, GAME_FOLDER)).filter((file) => /\.(png|glb|ogg)$/.test(file));
  const channels = (file) => file[file.indexOf("\x01vorbis") + 11];
  expect(media.filter((file) => extname(file) === ".ogg" && channels(readFileSync(file)) !== 1)).toEqual([]);
  expect(media.reduce((sum, file) => sum + statSync(file).size, 0)).toBeLessThan(15e6);
});
