import { describe, expect, it } from "vitest";
import { assets as interfaceAssets } from "../../../src/art/interface";
import { Canvas } from "../../../src/art/kit/paint";
import { assets as worldAssets } from "../../../src/art/world";

const assets = [...worldAssets, ...interfaceAssets];
const names = worldAssets.map(({ path }) => /sub_core_(\w+)\.png$/.exec(path)![1]!);
const grounds = names.filter((name) => /sand|stone|silt|turf|^coral_/.test(name));
const plants = names.filter(
  (name) => !grounds.includes(name) && !/water|bubble|mote|splash|^drop$|chip|caustics|veil/.test(name),
);

const bytes = async (name: string) =>
  assets.find(({ path }) => path.endsWith(`/sub_core_${name}.png`))!.make();
const load = async (name: string) => Canvas.fromPng(await bytes(name));
const alphas = (canvas: Canvas) => canvas.data.filter((_, at) => at % 4 === 3);
const upTo = (count: number) => Array.from({ length: count }, (_, i) => i);

/** How much the colour changes from each row, or column, to the next. The last figure is across the seam. */
function contrasts(canvas: Canvas, turned: boolean) {
  const size = canvas.width;
  const green = (line: number, i: number) => (turned ? canvas.get(line, i) : canvas.get(i, line))[1];
  return upTo(size).map((line) =>
    upTo(size).reduce((sum, i) => sum + Math.abs(green(line, i) - green((line + 1) % size, i)), 0),
  );
}

describe("ground", () => {
  it.each(grounds)("%s is opaque and shows no seam", async (name) => {
    const sheet = await load(name);
    const size = name.startsWith("coral_") ? 128 : 256;
    expect([sheet.width, sheet.height]).toEqual([size, size]);
    expect(new Set(alphas(sheet))).toEqual(new Set([255]));
    for (const turned of [false, true]) {
      const changes = contrasts(sheet, turned);
      expect(changes.pop()).toBeLessThanOrEqual(Math.max(...changes));
    }
  });

  it.each(grounds.filter((name) => name.includes("_with_")))("%s lies on its bare ground", async (name) => {
    const [grown, bare] = [await load(name), await load(name.split("_with_")[0]!)];
    const [a, b] = [new Uint32Array(grown.data.buffer), new Uint32Array(bare.data.buffer)];
    const shared = a.filter((pixel, at) => pixel === b[at]).length / a.length;
    expect(shared).toBeGreaterThan(0.3);
    expect(shared).toBeLessThan(0.9);
  });

  it("is not changed by what is painted over it", async () => {
    const before = await bytes("sand");
    await bytes("sand_with_lichen");
    expect(Buffer.compare(await bytes("sand"), before)).toBe(0);
  });
});

describe("plants", () => {
  it.each(plants)("%s has hard edges and is attached", async (name) => {
    const sprite = await load(name);
    const row = name.startsWith("drooping") ? 0 : sprite.height - 1;
    expect(new Set(alphas(sprite))).toEqual(new Set([0, 255]));
    expect(upTo(6).some((i) => sprite.has(sprite.width / 2 - 3 + i, row))).toBe(true);
  });

  it.each([
    "creepvine_stalk",
    "creepvine_stem",
    "bushy_creepvine",
    "creepvine_with_cluster",
    "drooping_stinger",
  ])("%s stacks", async (name) => {
    const sprite = await load(name);
    const [middle, foot] = [sprite.width / 2, sprite.height - 1];
    expect([sprite.has(middle, foot - 31), sprite.has(middle, foot)]).toEqual([true, true]);
  });
});

describe("the ring gauge", () => {
  it("fills evenly, clockwise from the top", async () => {
    const rings = await Promise.all(["00", "12", "24", "48"].map((steps) => load(`ring_${steps}`)));
    const [empty, quarter, half, full] = rings.map((ring) =>
      alphas(ring).reduce((sum, alpha) => sum + alpha, 0),
    );
    expect(empty).toBe(0);
    expect(quarter! / full!).toBeCloseTo(0.25);
    expect(half! / full!).toBeCloseTo(0.5);
    expect([rings[1]!.has(101, 26), rings[1]!.has(26, 26)]).toEqual([true, false]);
  });
});
