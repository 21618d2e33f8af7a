import { existsSync, readdirSync } from "node:fs";
import { NodeIO } from "@gltf-transform/core";
import { validateBytes } from "gltf-validator";
import { describe, expect, test } from "vitest";
import type { ArtGroup } from "../../../src/art/asset";
import { isModel } from "../../../src/art/kit/mesh";

const art = new URL("../../../src/art/", import.meta.url);
const groups = readdirSync(art).filter((name) => existsSync(new URL(`${name}/index.ts`, art)));
const loaded: ArtGroup[] = await Promise.all(
  groups.map((name) => import(`../../../src/art/${name}/index.ts`)),
);
const assets = loaded.flatMap((group) => group.assets);
const models = assets.filter(({ path }) => path.endsWith(".glb"));

test("no two groups make the same file", () => {
  const paths = assets.map(({ path }) => path);
  expect(paths.filter((path, index) => paths.indexOf(path) !== index)).toEqual([]);
});

test("every model has its texture", () => {
  const paths = assets.map(({ path }) => path.replace("_model.png", ".png"));
  const wanted = assets
    .filter(isModel)
    .map(
      ({ path, texturePath }) => texturePath ?? path.replace("/models/", "/textures/").replace(/\w+$/, "png"),
    );
  expect(wanted).not.toHaveLength(0);
  expect(wanted.filter((path) => !paths.includes(path))).toEqual([]);
});

describe.each(models)("$path", (asset) => {
  test("is valid glTF within the engine's limits", { timeout: 60_000 }, async () => {
    const bytes = await asset.make();
    const { issues, info } = await validateBytes(bytes);
    expect(issues.messages.filter(({ severity }) => severity <= 1)).toEqual([]);
    expect(info).toMatchObject({ materialCount: 1, hasMorphTargets: false, hasTextures: false });
    expect(info.animationCount).toBeLessThanOrEqual(1);
    expect(info.totalVertexCount).toBeLessThan(65535);

    // The 5.10 client wants a whole stride for the last element too, which interleaving does not leave.
    const { accessors, bufferViews } = (await new NodeIO().binaryToJSON(bytes)).json;
    for (const { bufferView, byteOffset, count } of accessors) {
      const { byteStride = 0, byteLength } = bufferViews[bufferView];
      expect(byteOffset + count * byteStride).toBeLessThanOrEqual(byteLength);
    }
  });
});
