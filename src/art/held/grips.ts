import { box, cushion, group, tube, type Shape, type Vec3 } from "../kit/mesh";
import { arm, finger, glove } from "../player/hand";
import { navy, rubber, white } from "../player/suit";
import { material } from "../player/view";

/** It bends down just off the screen, or a swing would lift the picture's edge into view. */
function bentArm(roll: number): Shape {
  const path: Vec3[] = [
    [0, 0, -0.95],
    [0, -0.08, -1.15],
    [0, -0.4, -1.28],
    [0, -3, -0.7],
  ];
  return group(
    arm(1.05).rotate(0, 0, roll),
    tube(path, [0.25, 0.27, 0.3, 0.4], 8).detail(0.3).paint(material(navy, 0.1)),
  );
}

/** A right hand closed round an upright handle at the origin, reaching along +z. */
function fist(): Shape {
  const heights = [0.16, 0.055, -0.05, -0.15];
  const fingers = heights.map((y) =>
    finger(
      [
        [0.15, y, -0.02],
        [0.13, y, 0.13],
        [0, y, 0.18],
        [-0.13, y - 0.01, 0.11],
        [-0.16, y - 0.02, -0.02],
        [-0.13, y - 0.02, -0.09],
        [-0.11, y - 0.02, -0.11],
      ],
      0.056,
    ),
  );
  const thumb: Vec3[] = [
    [0.06, 0.05, -0.32],
    [-0.05, 0.16, -0.2],
    [-0.14, 0.24, -0.08],
    [-0.16, 0.26, 0.04],
    [-0.14, 0.25, 0.12],
    [-0.13, 0.25, 0.14],
  ];
  return group(
    cushion(0.19, 0.44, 0.44, 0.08).rotate(0, 10, 0).move(0.13, 0, -0.13).paint(material(rubber, 0.12)),
    cushion(0.24, 0.34, 0.22, 0.09).move(0.05, -0.04, -0.24).paint(material(rubber, 0.12)),
    group(heights.map((y) => box(0.04, 0.075, 0.09).move(0.22, y, 0.04))).paint(material(white, -0.1)),
    fingers,
    finger(thumb, 0.068),
    bentArm(25).rotate(-22, -14, 0).move(0.09, -0.03, -0.34),
  );
}

const posed = (shape: Shape): Shape => shape.rotate(-2, -12, 5).scale(0.9).move(0.2, -0.16, 0.72);

let sharedFist: Shape | undefined;

/** The hand round tools whose handle is upright at the origin, and whose nose points along +z. */
export function gripping(...tools: Shape[]): Shape[] {
  return [(sharedFist ??= posed(fist())), ...tools.map(posed)];
}

/** An open hand, for an icon to lie on. */
export function offering(): Shape[] {
  const hand = group(bentArm(45), glove(2.2).rotate(-10, 0, 195))
    .rotate(-20, -12, 0)
    .scale(0.9)
    .move(0.2, -0.3, 0.3);
  return [hand];
}
