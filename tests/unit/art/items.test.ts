import { expect, test } from "vitest";
import { assets as items } from "../../../src/art/items";
import { isModel } from "../../../src/art/kit/mesh";
import { Canvas } from "../../../src/art/kit/paint";
import { assets as props } from "../../../src/art/props";

const pictures = await Promise.all(
  items.map(async ({ path, make }) => ({ path, canvas: Canvas.fromPng(await make()) })),
);
const icons = pictures.filter(({ canvas }) => canvas.width === 32);
const alphas = (canvas: Canvas) => [...canvas.data.filter((_, at) => at % 4 === 3)];

test.each(icons)("$path has hard edges and an unbroken dark outline", ({ canvas }) => {
  expect(new Set(alphas(canvas))).toEqual(new Set([0, 255]));
  const bare = alphas(canvas).flatMap((alpha, at) => {
    const [x, y] = [at % 32, Math.floor(at / 32)];
    const inside = [-1, 1].every((step) => canvas.has(x + step, y) && canvas.has(x, y + step));
    return alpha > 0 && !inside && Math.max(...canvas.get(x, y).slice(0, 3)) > 64 ? [[x, y]] : [];
  });
  expect(bare).toEqual([]);
});

test("north lies on the seam of the compass strip, in amber", () => {
  const { canvas } = pictures.find(({ path }) => path.endsWith("compass_strip.png"))!;
  expect([canvas.width, canvas.height]).toEqual([720, 28]);
  expect([719, 0, 180].map((x) => canvas.get(x, 24).join())).toEqual([
    "255,200,50,255",
    "255,200,50,255",
    "255,255,255,255",
  ]);
});

test("every prop has a texture of its own, which replaces no icon", () => {
  const paths = [...items, ...props].map(({ path }) => path);
  const wanted = props
    .filter(isModel)
    .map(({ path }) => path.replace("/models/", "/textures/").replace(".glb", "_model.png"));
  expect(paths).toEqual(expect.arrayContaining(wanted));
  expect(new Set(paths).size).toBe(paths.length);
});
