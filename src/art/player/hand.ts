import { box, cushion, drawn, group, panel, tube } from "../kit/mesh";
import type { Design, Shape, Vec3 } from "../kit/mesh";
import { ellipse, step } from "../kit/paint";
import { amber, cyan, navy, orange, rubber, white } from "./suit";
import { fromScreen, material } from "./view";

function forearm(length: number): Shape {
  const [cloth, stripe, piping, cuff] = [
    material(navy, 0.05),
    material(orange),
    material(white),
    material(rubber),
  ];
  const path = [-length, -1, -0.3, -0.26, -0.1, -0.06, 0.06].map((z): Vec3 => [0, 0, z]);
  return tube(
    path,
    [0.3, [0.29, 0.26], [0.21, 0.18], [0.24, 0.21], [0.23, 0.2], [0.18, 0.14], [0.18, 0.1]],
    10,
  ).paint((texel) => {
    const [z, offStripe] = [texel.local[2], Math.abs(texel.u - 0.72)];
    if (z > -0.3) return (z > -0.24 && z < -0.12 ? stripe : cuff)(texel);
    return (offStripe < 0.045 ? stripe : offStripe < 0.065 ? piping : cloth)(texel);
  });
}

function wristComputer(): Shape {
  const readout = drawn((canvas) => {
    canvas.fill((_, y) => step(cyan, y % 2));
    ellipse(canvas, [6.5, 5.5], 4.5, 4.5, (u, v) =>
      Math.hypot(u, v) < 0.55 ? undefined : step(cyan, u < 0 && v < 0 ? 2 : 4),
    );
    [9, 4, 7].forEach((bar, row) =>
      canvas.rect(2, 11 + row * 3, bar, 2, row === 1 ? step(amber, 2) : step(cyan, 4)),
    );
  });
  return group(
    cushion(0.34, 0.14, 0.46, 0.04).paint(material(white, 0.05)),
    panel(0.22, 0.33).detail(1.5).paint(readout).rotate(90, 0, 0).move(0, 0.074, 0),
  )
    .rotate(3, 0, 0)
    .move(0, 0.22, -0.58);
}

/** Along +z, with the wrist at the origin. */
export const arm = (length = 2): Shape => group(forearm(length), wristComputer());

/** A gloved finger along a path, with a bright tip. Its last point closes it. */
export function finger(path: readonly Vec3[], girth: number): Shape {
  const [leather, grip] = [material(rubber, 0.12), material(orange)];
  const girths = path.map((_, at) => girth * ([0, 0.8, 0.95][path.length - 1 - at] ?? 1));
  return tube(path, girths, 6).paint((texel) => (texel.v > 0.74 ? grip : leather)(texel));
}

/** An open hand, back upwards, whose fingers bend by `bend` times as much as at rest. */
export function glove(bend = 1): Shape {
  const digit = (root: Vec3, reach: number, splay: number, curl: number, girth: number): Shape =>
    finger(
      [
        [0, 0, -0.05],
        [0, 0.01, reach * 0.45],
        [0, -curl * bend * 0.45, reach * 0.78],
        [0, -curl * bend, reach * 0.98],
        [0, -curl * bend - 0.03, reach + 0.025],
      ],
      girth,
    )
      .rotate(0, splay, 0)
      .move(...root);
  const fingers = [0.38, 0.42, 0.39, 0.31].map((reach, index) =>
    digit(
      [-0.16 + index * 0.107, 0, 0.42 - Math.abs(index - 1.2) * 0.02],
      reach,
      -9 + index * 7,
      0.08 + index * 0.025,
      0.056,
    ),
  );
  const knuckles = fingers.map((_, index) => box(0.075, 0.04, 0.09).move(-0.15 + index * 0.1, 0.075, 0.39));
  return group(
    cushion(0.44, 0.18, 0.47, 0.07).move(0, 0, 0.22).paint(material(rubber, 0.12)),
    cushion(0.28, 0.06, 0.22, 0.025).move(0, 0.09, 0.17).paint(material(navy, 0.1)),
    group(knuckles).paint(material(white, -0.1)),
    fingers,
    digit([-0.16, -0.03, 0.12], 0.36, -44, 0.06, 0.066),
  );
}

/** Drawn along +z with the wrist at the origin, then posed as seen on the screen, from where the engine holds it. */
export function hand(): Design {
  const limb = group(arm(), glove().rotate(-8, 0, 0));
  return { shape: fromScreen(limb.rotate(-30, -8, 16).scale(0.9).move(0.12, -0.18, 0.35)), density: 44 };
}
