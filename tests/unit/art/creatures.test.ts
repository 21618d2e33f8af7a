import { describe, expect, test } from "vitest";
import { assets as beasts } from "../../../src/art/beasts";
import { assets as fish } from "../../../src/art/fish";
import { table } from "../../../src/art/kit/anatomy";
import { distance, isModel } from "../../../src/art/kit/mesh";
import { poser } from "../../../src/art/kit/mesh/rig";
import { assets as natives } from "../../../src/art/natives";

const LENGTHS = {
  peeper: 0.7,
  bladderfish: 0.7,
  boomerang: 0.6,
  garryfish: 0.6,
  spadefish: 0.8,
  hoopfish: 0.6,
  hoverfish: 0.6,
  eyeye: 0.6,
  reginald: 0.8,
  biter: 0.7,
  crashfish: 0.7,
  mesmer: 0.9,
  hoopfish_shoal: 2.5,
  boomerang_shoal: 2.5,
  gasopod: 3,
  stalker: 4,
  sandshark: 3.5,
  reefback: 26,
  reefback_baby: 7,
  reaper: 22,
  ghost: 30,
  sootwhisker: 0.8,
  tinsnip: 3.2,
  skiff: 0.9,
  cairnback: 6,
  falsecap: 3.6,
  glimwhorl: 0.7,
  chandelier: 4.5,
  wickling: 0.44,
  sexton: 10,
};
const SPANS = { rabbitray: 1.4, skyray: 1.6, sporemoth: 0.9 };
const animals = [
  ...Object.entries(LENGTHS).map(([name, size]) => ({ name, size, axis: 2 })),
  ...Object.entries(SPANS).map(([name, size]) => ({ name, size, axis: 0 })),
];

describe.each(animals)("$name", { timeout: 30_000 }, ({ name, size, axis }) => {
  const asset = [...fish, ...beasts, ...natives]
    .filter(isModel)
    .find(({ path }) => path.endsWith(`/sub_mobs_${name}.glb`));

  test("is true to size and centred, with a small texture", () => {
    const { mesh, texture } = asset.model();
    const places = mesh.vertices.map(({ position }) => position[axis] / size);
    expect(Math.min(...places)).toBeCloseTo(-0.5, 1);
    expect(Math.max(...places)).toBeCloseTo(0.5, 1);
    expect(Math.max(texture.width, texture.height)).toBeLessThanOrEqual(size > 20 ? 512 : 256);
  });

  test("has the four clips, which move and loop without a jump", () => {
    const { mesh, rig } = asset.model();
    expect(rig.clips).toMatchObject({
      idle: { from: 0, to: 2 },
      swim: { from: 2.5, to: 3.5 },
      fast: { from: 4, to: 4.5 },
      attack: { from: 5, to: 6 },
    });
    for (const clip of Object.values(rig.clips)) {
      const [start, middle, end] = [0, 0.4, 1].map((phase) => {
        const carry = poser(rig, clip.pose(phase));
        return mesh.vertices.map(({ position, normal, weights }) => carry(position, normal, weights)[0]);
      });
      const travel = (points) => Math.max(...points.map((point, index) => distance(point, start[index])));
      expect(travel(middle)).toBeGreaterThan(size / 100);
      expect(travel(end)).toBeLessThan(1e-6);
    }
  });
});

test.each(["1,2", "1,2,x", "1,,3"])("the mistyped row %s is named", (row) => {
  expect(() => table(`0,0,0 ${row}`, 3)).toThrow(`"${row}" in`);
});
