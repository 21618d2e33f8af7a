// Node meshes, several nodes wide, that stand in the ground at y = -0.5.
import { box, group, lit, mottle, series, sheet, tube } from "../kit/mesh";
import type { Design, Painter, Shape, Vec3 } from "../kit/mesh";
import { shade, step } from "../kit/paint";
import { orange, slate, white } from "../lifepod/colours";
import { enamel } from "../props/parts";

const DENSITY = 24;

/** Plates with an orange band, burnt away toward their ragged edges. */
const tornPlating: Painter = (texel) => {
  const { u, v, x, y, local } = texel;
  const intact = Math.min(u * 2.5, 1 - u, v, 1 - v) - 0.26 * mottle(local, 0.55, 4);
  if (intact < -0.06) return undefined;
  if (intact < -0.02) return step(slate, 1);
  const plate = lit(v > 0.42 && v < 0.6 ? orange : white, texel, v > 0.42 && v < 0.6 ? 0.05 : 0.25);
  return shade(plate, intact < 0.02 ? -0.5 : x % 30 === 0 || y % 22 === 0 || intact < 0.05 ? -0.25 : 0);
};

/** Part of a hull of this radius, on ribs that outlast it. */
function hullPiece(radius: number, sweep: number, length: number): Shape {
  const arc = (out: number, z: number, share: number): Vec3[] =>
    series(8, (i) => [out * Math.cos((sweep * share * i) / 7), out * Math.sin((sweep * share * i) / 7), z]);
  const skin = sheet([arc(radius, -length / 2, 1), arc(radius, length / 2, 1)]).paint(tornPlating);
  const ribs = [-0.3, 0, 0.3].map((along, i) =>
    tube(arc(radius - 0.1, along * length, 1.12 - i * 0.08), 0.1, 4).paint(enamel(slate)),
  );
  return group(skin.twoSided(), ribs);
}

function duct(): Shape {
  const pipe = tube(
    [
      [-1.8, -0.5, 0],
      [0, 0.1, 0],
      [0.9, 0.6, 0.2],
      [1.4, 1.6, 0.5],
    ],
    0.5,
    8,
  ).paint((texel) => {
    if (texel.v > 0.86 + 0.2 * mottle(texel.local, 0.3)) return undefined;
    return texel.v > 0.8 ? step(slate, 1) : lit(texel.y % 26 < 6 ? orange : white, texel, 0.15);
  });
  const bracket = box(0.3, 1.2, 1.3).paint(enamel(slate)).rotate(0, 0, 18).move(-0.3, -0.05, 0);
  return group(pipe.twoSided(), bracket);
}

const design = (shape: Shape): Design => ({
  shape: shape.move(0, 0.5, 0).scale(1.35).move(0, -0.5, 0),
  density: DENSITY,
});

export const scrap = {
  torn_plate: () => design(hullPiece(4, 0.95, 3.6).move(-3.2, 0, 0).rotate(10, 0, 12).move(0, -1, 0)),
  torn_shell: () => design(hullPiece(1.9, 2.5, 4).rotate(-14, 0, 0).move(0, -0.8, 0)),
  torn_duct: () => design(duct()),
};
