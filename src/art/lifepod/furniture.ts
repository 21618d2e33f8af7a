import { box, cushion, group, lathe, lit, matte, series, tube, type Design, type Painter } from "../kit/mesh";
import { step, type Ramp } from "../kit/paint";
import { amber, cyan, orange, red, slate, white } from "./colours";

function ladder(): Design {
  const rail = tube(
    [
      [0.33, -0.5, 0.38],
      [0.33, 0.5, 0.38],
    ],
    0.045,
    6,
  ).paint((texel) => lit(orange, texel, 0.12));
  const bracket = group(box(0.12, 0.1, 0.16).move(0.33, 0, 0.4), box(0.16, 0.2, 0.02).move(0.33, 0, 0.49));
  const rungs = series(3, (index) =>
    tube(
      [
        [-0.33, (index - 1) / 3, 0.38],
        [0.33, (index - 1) / 3, 0.38],
      ],
      0.035,
      5,
    ),
  );
  const grip: Painter = (texel) =>
    Math.abs(texel.position[0]) < 0.19 ? lit(slate, texel, texel.y % 2 ? 0.2 : 0) : lit(white, texel, 0.2);
  const upright = group(group(rail, bracket.paint(matte(slate, 0.1))).mirrored(), group(rungs).paint(grip));
  // The engine turns the floor of a wall-mounted model to the wall.
  return { shape: upright.rotate(90, 0, 0) };
}

/** Upholstery with a stitched channel across it every few pixels. */
function quilted(shades: Ramp): Painter {
  return (texel) => lit(shades, texel, [0.28, 0.14, 0.14, 0.14, 0.1, -0.1][texel.y % 6]);
}

function seat(): Design {
  const frame = group(
    cushion(0.84, 1.42, 0.16, 0.07).move(0, 0.39, 0.42),
    box(0.76, 0.09, 0.6).move(0, -0.16, 0.14),
    box(0.07, 0.62, 0.2).rotate(0, 18, 0).move(0.35, 0.32, 0.3).mirrored(),
  ).paint(matte(white, 0.25));
  const pedestal = box(0.44, 0.3, 0.42)
    .move(0, -0.35, 0.26)
    .paint((texel) => lit(slate, texel, texel.y % 3 ? 0.3 : 0));
  const pads = group(
    cushion(0.64, 0.15, 0.58, 0.05).move(0, -0.05, 0.08),
    cushion(0.58, 0.7, 0.14, 0.05).move(0, 0.36, 0.3),
  );
  const headrest = group(
    box(0.3, 0.24, 0.08).move(0, 0.88, 0.31),
    box(0.07, 0.22, 0.18).rotate(0, -20, 0).move(0.18, 0.88, 0.26).mirrored(),
  );
  const harness = tube(
    [
      [0.24, 0.72, 0.36],
      [0.23, 0.74, 0.15],
      [0.19, 0.56, 0.04],
      [0.13, 0.3, 0.02],
      [0, 0.2, 0.02],
    ],
    0.042,
    5,
  )
    .mirrored()
    .paint((texel) => (Math.abs(texel.v - 0.5) < 0.07 ? step(amber, 2) : lit(slate, texel, 0)));
  const buckle = lathe(
    [
      [0.09, -0.03],
      [0.08, 0.05],
      [0, 0.06],
    ],
    6,
  ).paint(({ v }) => (v > 0.68 ? step(red, 2) : step(white, 4)));
  const armrest = group(box(0.08, 0.06, 0.42).move(0.39, 0.14, 0.14), box(0.04, 0.24, 0.05).move(0.37, 0, 0));
  return {
    shape: group(
      frame,
      pedestal,
      pads.paint(quilted(orange)),
      headrest.paint(quilted(slate)),
      harness,
      buckle.rotate(-90, 0, 0).move(0, 0.21, 0),
      armrest.mirrored().paint(matte(slate, 0.05)),
      box(0.26, 0.03, 0.02)
        .move(0, 1.03, 0.335)
        .paint(() => step(cyan, 3)),
    ),
  };
}

export const furniture = { ladder, lifepod_seat: seat };
