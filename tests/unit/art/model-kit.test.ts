import { NodeIO } from "@gltf-transform/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  alongBones,
  blob,
  boneChain,
  box,
  build,
  cross,
  cushion,
  dot,
  models,
  fin,
  group,
  lathe,
  subtract,
  tube,
} from "../../../src/art/kit/mesh";
import { GUTTER, layOut } from "../../../src/art/kit/mesh/atlas";
import { poser } from "../../../src/art/kit/mesh/rig";

const seeded = { seed: 5, numRuns: 25 };
const red = () => "#ff0000";
const size = fc.double({ min: 0.1, max: 1, noNaN: true });
const angle = fc.integer({ min: -180, max: 180 });
const solids = [
  box(1, 1, 1),
  cushion(1, 1, 1, 0.2),
  blob(0.5),
  lathe(
    [
      [0, -0.5],
      [0.5, 0],
      [0, 0.5],
    ],
    5,
  ),
  tube(
    [
      [0, 0, -0.5],
      [0, 0, 0],
      [0, 0, 0.5],
    ],
    [0, [0.5, 0.3], 0],
    6,
  ),
];
const solid = fc
  .tuple(fc.constantFrom(...solids), size, size, fc.constantFrom(1, -1), angle, angle)
  .map(([shape, width, height, mirror, pitch, yaw]) =>
    shape.scale(width * mirror, height, 0.5).rotate(pitch, yaw, 0),
  );

test("a solid faces outwards and is painted all over, however it is turned or mirrored", () => {
  const property = fc.property(solid, (shape) => {
    const { mesh, texture } = build({ shape: shape.paint(red), density: 12 });
    for (const triangle of mesh.triangles) {
      const [a, b, c] = triangle.map((index) => mesh.vertices[index].position);
      expect(dot(cross(subtract(b, a), subtract(c, a)), a)).toBeGreaterThan(0);
    }
    for (const { uv } of mesh.vertices)
      expect(texture.has(uv[0] * texture.width, uv[1] * texture.height)).toBe(true);
  });
  fc.assert(property, seeded);
});

test("patches keep to their own part of the texture", () => {
  const property = fc.property(fc.array(solid, { minLength: 1, maxLength: 5 }), (shapes) => {
    const { width, height, regions } = layOut(group(shapes).patches, 32);
    const boxes = regions.map((r) => [
      r.left - GUTTER,
      r.top - GUTTER,
      r.left + r.width + GUTTER,
      r.top + r.height + GUTTER,
    ]);
    for (const a of boxes) {
      expect(a[0] >= 0 && a[1] >= 0 && a[2] <= width && a[3] <= height).toBe(true);
      expect(boxes.filter((b) => a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3])).toHaveLength(1);
    }
  });
  fc.assert(property, seeded);
});

test("a fin is seen from both sides", () => {
  const { mesh } = build({
    shape: fin([
      [0, 0, 0],
      [0, 1, 0],
      [0, 1, 1],
      [0, 0, 1],
    ]).paint(red),
  });
  expect(mesh.triangles.map(([a]) => mesh.vertices[a].normal[0]).sort()).toEqual([-1, -1, 1, 1]);
});

const bones = boneChain("tail", [
  [0, 0, 0],
  [0, 0, 1],
]);

test("a bone swings what lies past its pivot and leaves the rest", () => {
  const skin = alongBones(bones, 0.2);
  expect(skin([0, 0, 0.5])).toEqual({ tail0: 1, tail1: 0 });
  expect(skin([0, 0, 1])).toEqual({ tail0: 0.5, tail1: 0.5 });
  const [tip] = poser({ bones, clips: {} }, { tail1: { rotate: [0, 90, 0] } })(
    [0, 0, 2],
    [0, 1, 0],
    [[1, 1]],
  );
  expect(tip.map(Math.round)).toEqual([1, 0, 1]);
});

const marker = () => ({ shape: box(1, 1, 1).move(1.5, 2.5, 3.5).paint(red) });

test("a model is written at ten units to the node, with z flipped", async () => {
  const document = await new NodeIO().readBinary(await models("mod", { marker })[0].make());
  const positions = document.getRoot().listMeshes()[0].listPrimitives()[0].getAttribute("POSITION");
  expect(positions.getMax([])).toEqual([20, 30, -30]);
});

test("a faulty design is refused with its cause", () => {
  const cube = box(1, 1, 1);
  const clip = { from: 0, to: 1, pose: () => ({}) };
  const write = (clips) =>
    models("mod", { cube: () => ({ shape: cube.paint(red), rig: { bones, clips } }) })[0].make();
  expect(() => build({ shape: cube })).toThrow("has no paint");
  expect(() => build({ shape: cube.paint(red).bind("jaw") })).toThrow('no bone named "jaw"');
  expect(() =>
    tube(
      [
        [0, 0, 0],
        [0, 0, 1],
      ],
      [1],
      4,
    ),
  ).toThrow("2 points but 1 girths");
  expect(() => write({ idle: clip, bite: { ...clip, from: 1, to: 2 } })).toThrow('Clip "bite"');
  expect(() => write({ idle: { ...clip, pose: () => ({ jaw: {} }) } })).toThrow('no bone named "jaw"');
});
