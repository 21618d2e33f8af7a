import {
  Document,
  NodeIO,
  VertexLayout,
  type Accessor,
  type GLTF,
  type Node,
  type Skin,
} from "@gltf-transform/core";
import type { Mesh } from "./mesh";
import { boneIndex, joints, keyframes, type Joint, type Rig } from "./rig";
import type { Quaternion, Vec3 } from "./vector";

type Store = (
  type: GLTF.AccessorType,
  values: Float32Array<ArrayBuffer> | Uint16Array<ArrayBuffer>,
) => Accessor;
type Triple = [number, number, number];

/** To the node, for entities and mesh nodes alike. */
const UNITS = 10;

// glTF is right-handed, so the engine flips z as it loads.
const flipped = ([x, y, z]: Vec3, units = 1): Triple => [x * units, y * units, -z * units];
const flippedTurn = ([x, y, z, w]: Quaternion): number[] => [-x, -y, z, w];

/** Each item's numbers in turn, several times faster than `flatMap`. */
function floats<T>(items: readonly T[], read: (item: T) => readonly number[]): Float32Array<ArrayBuffer> {
  const values: number[] = [];
  for (const item of items) for (const value of read(item)) values.push(value);
  return new Float32Array(values);
}

function addBones(document: Document, store: Store, rig: Rig): Skin {
  const rest = joints(rig, {});
  const nodes: Node[] = [];
  // A skin's joints must have one common root.
  const root = document.createNode("skeleton");
  document.getRoot().getDefaultScene()!.addChild(root);
  const skin = document.createSkin();
  rig.bones.forEach(({ name, parent }, index) => {
    const node = document.createNode(name).setTranslation(flipped(rest[index]!.translation, UNITS));
    const above = parent ? nodes[boneIndex(rig, parent)] : root;
    if (!above) throw new Error(`Bone "${name}" is listed before its parent`);
    above.addChild(node);
    skin.addJoint(node);
    nodes.push(node);
  });
  const unbind = rig.bones.flatMap(({ at }) => [
    1,
    0,
    0,
    0,
    0,
    1,
    0,
    0,
    0,
    0,
    1,
    0,
    ...flipped(at, -UNITS),
    1,
  ]);
  return skin.setInverseBindMatrices(store("MAT4", new Float32Array(unbind)));
}

function addAnimation(document: Document, store: Store, rig: Rig, bones: Node[]): void {
  const keys = keyframes(rig);
  if (keys.length === 0) return;
  const animation = document.createAnimation();
  const input = store("SCALAR", new Float32Array(keys.map(({ time }) => time)));
  const frames = keys.map(({ pose }) => joints(rig, pose));
  bones.forEach((bone, index) => {
    const channel = (path: keyof Joint, read: (joint: Joint) => readonly number[]): void => {
      const values = floats(frames, (frame) => read(frame[index]!));
      const output = store(path === "rotation" ? "VEC4" : "VEC3", values);
      const sampler = document
        .createAnimationSampler()
        .setInput(input)
        .setOutput(output)
        .setInterpolation("LINEAR");
      animation.addSampler(sampler);
      animation.addChannel(
        document.createAnimationChannel().setTargetNode(bone).setTargetPath(path).setSampler(sampler),
      );
    };
    const name = bone.getName();
    channel("rotation", ({ rotation }) => flippedTurn(rotation));
    channel("translation", ({ translation }) => flipped(translation, UNITS));
    if (keys.some(({ pose }) => pose[name]?.scale)) channel("scale", ({ scale }) => scale);
  });
}

/** A binary glTF file with one material and no image. */
export function encodeGlb({ vertices, triangles }: Mesh, rig?: Rig): Promise<Uint8Array> {
  const document = new Document();
  const buffer = document.createBuffer();
  const store: Store = (type, values) =>
    document.createAccessor().setType(type).setArray(values).setBuffer(buffer);
  const primitive = document
    .createPrimitive()
    .setMaterial(document.createMaterial())
    .setIndices(store("SCALAR", new Uint16Array(floats(triangles, (face) => [face[0], face[2], face[1]]))))
    .setAttribute(
      "POSITION",
      store(
        "VEC3",
        floats(vertices, ({ position }) => flipped(position, UNITS)),
      ),
    )
    .setAttribute(
      "NORMAL",
      store(
        "VEC3",
        floats(vertices, ({ normal }) => flipped(normal)),
      ),
    )
    .setAttribute(
      "TEXCOORD_0",
      store(
        "VEC2",
        floats(vertices, ({ uv }) => uv),
      ),
    );
  const node = document.createNode("mesh").setMesh(document.createMesh().addPrimitive(primitive));
  document.getRoot().setDefaultScene(document.createScene().addChild(node));
  if (rig) {
    const column = (field: 0 | 1): Float32Array<ArrayBuffer> =>
      floats(vertices, ({ weights }) => [0, 1, 2, 3].map((slot) => weights[slot]?.[field] ?? 0));
    primitive.setAttribute("JOINTS_0", store("VEC4", new Uint16Array(column(0))));
    primitive.setAttribute("WEIGHTS_0", store("VEC4", column(1)));
    const skin = addBones(document, store, rig);
    node.setSkin(skin);
    addAnimation(document, store, rig, skin.listJoints());
  }
  // The 5.10 client rejects interleaved attributes.
  return new NodeIO().setVertexLayout(VertexLayout.SEPARATE).writeBinary(document);
}
