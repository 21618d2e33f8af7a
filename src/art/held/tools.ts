// Each is the thing that its icon shows. The hand sees it from behind and from the left.
import { amber, crimson, cyan, gold, navy, orange, slate, steel, white } from "../items/colours";
import { blob, box, cushion, group, lathe, series, tube, type Shape, type Vec3 } from "../kit/mesh";
import { step } from "../kit/paint";
import { material } from "../player/view";
import { gripping } from "./grips";
import { banded, barrel, display, glowing, handle } from "./parts";

/** A tool whose body sits on top of the handle. */
const pistol = (...body: (Shape | Shape[])[]): Shape[] =>
  gripping(
    handle(),
    group(...body)
      .scale(1.2)
      .move(0, 0.48, 0.08),
  );

export function knife(): Shape[] {
  const stations = [
    [0.36, 0, 0.1],
    [0.5, 0.015, 0.13],
    [0.95, 0.02, 0.14],
    [1.2, -0.02, 0.1],
    [1.42, -0.12, 0],
  ] as const;
  const [flat, edge, groove] = [material(steel, 0.1), material(steel, 0.45), material(steel, -0.15)];
  const blade = tube(
    stations.map(([y, z]): Vec3 => [0, y, z]),
    stations.map(([, , width]) => [width * 0.22, width] as const),
    4,
  )
    .faceted()
    .paint((texel) => {
      const [, y, z] = texel.local;
      const hasGroove = y > 0.45 && y < 1 && Math.abs(z + 0.025) < 0.016;
      return (hasGroove ? groove : z > 0.07 - Math.max(0, y - 1) * 0.45 ? edge : flat)(texel);
    });
  const teeth = series(4, (tooth) =>
    box(0.025, 0.06, 0.06)
      .rotate(45, 0, 0)
      .move(0, 0.55 + tooth * 0.09, -0.12),
  );
  const guard = cushion(0.17, 0.08, 0.44, 0.03).move(0, 0.35, 0.02).paint(material(orange));
  return gripping(
    handle(),
    group(guard, blade, group(teeth).paint(flat)).rotate(8, 0, 0).move(0, -0.02, -0.04),
  );
}

export function scanner(): Shape[] {
  const trace = display(0.42, 0.3, (canvas) => {
    const level = (x: number): number =>
      Math.round(11 + 7 * Math.sin(x * 0.7) * Math.exp(-(((x - 15) / 6) ** 2)));
    for (let x = 2; x < canvas.width - 2; x++) {
      const [from, to] = [level(x), level(x + 1)];
      canvas.rect(x, Math.min(from, to), 1, Math.abs(to - from) + 1, step(cyan, 4));
    }
  });
  const head = group(
    cushion(0.56, 0.5, 0.26, 0.06).paint(material(white, 0.15)),
    trace.move(0, 0.04, -0.135),
    series(3, (key) =>
      box(0.08, 0.04, 0.03)
        .move(-0.14 + key * 0.14, -0.17, -0.135)
        .paint(material(key === 0 ? orange : navy)),
    ),
    tube(
      [
        [0.18, 0.2, 0],
        [0.18, 0.44, 0],
        [0.18, 0.46, 0],
      ],
      [0.03, 0.03, 0],
      6,
    ).paint(material(navy)),
  );
  return pistol(
    head.rotate(14, 22, 0).move(0, 0.12, -0.06),
    barrel([
      [0, 0.15],
      [0.32, 0.15],
      [0.48, 0.25],
      [0.55, 0.25],
      [0.55, 0],
    ])
      .paint(banded(slate, [0.4, 0.51, orange], [0.51, 0.6, cyan]))
      .move(0, 0.04, 0),
  );
}

export function flashlight(): Shape[] {
  const body = barrel([
    [-0.36, 0],
    [-0.35, 0.12],
    [-0.28, 0.15],
    [0.25, 0.15],
    [0.5, 0.27],
    [0.66, 0.28],
    [0.66, 0.24],
    [0.74, 0],
  ]);
  return pistol(
    body.paint(
      banded(navy, [-0.4, -0.27, orange], [0.2, 0.52, white], [0.52, 0.62, orange], [0.62, 0.8, gold]),
    ),
    series(3, (rib) =>
      barrel([
        [0, 0.15],
        [0.01, 0.165],
        [0.04, 0.165],
        [0.05, 0.15],
      ])
        .paint(material(navy, -0.15))
        .move(0, 0, -0.2 + rib * 0.09),
    ),
    box(0.08, 0.06, 0.13).move(0, 0.16, 0.14).paint(material(orange, 0.1)),
  );
}

export function repairTool(): Shape[] {
  return pistol(
    cushion(0.3, 0.32, 0.62, 0.08)
      .paint(banded(gold, [-0.16, -0.09, navy], [-0.02, 0.05, navy]))
      .move(0, 0.02, 0.02),
    barrel(
      [
        [0.3, 0.11],
        [0.52, 0.11],
        [0.54, 0.06],
        [0.86, 0.03],
        [0.88, 0],
      ],
      8,
    ).paint(banded(steel, [0.44, 0.48, slate])),
    blob([0.045, 0.045, 0.09]).move(0, 0, 0.91).paint(glowing(cyan)),
    barrel(
      [
        [-0.12, 0],
        [-0.09, 0.08],
        [0.3, 0.08],
        [0.36, 0.03],
      ],
      8,
    )
      .paint(banded(crimson, [0.14, 0.2, white]))
      .move(-0.2, -0.06, 0.1),
    display(0.16, 0.12, (canvas) => canvas.rect(2, 2, 6, 4, step(cyan, 4))).move(0, 0.04, -0.295),
  );
}

export function pathfinder(): Shape[] {
  const prong = tube(
    [
      [0.1, 0, 0.05],
      [0.26, 0, 0.24],
      [0.27, 0, 0.55],
      [0.24, 0, 0.62],
    ],
    [0.09, 0.08, 0.05, 0],
    6,
  );
  const arrow = barrel(
    [
      [0.2, [0.06, 0.03]],
      [0.55, [0.06, 0.03]],
      [0.55, [0.2, 0.04]],
      [0.9, 0],
    ],
    4,
  );
  return pistol(
    cushion(0.36, 0.26, 0.5, 0.09).paint(material(white, 0.1)),
    prong.paint(banded(white, [0.38, 0.7, orange])).mirrored(),
    arrow.faceted().paint(glowing(amber)).rotate(-12, 0, 0).move(0, 0.05, 0),
    display(0.18, 0.12, (canvas) =>
      series(4, (row) => canvas.rect(5 - row, 2 + row, 2 + 2 * row, 1, step(amber, 2))),
    ).move(0, 0.01, -0.255),
  );
}

export function cutter(): Shape[] {
  const jaw = tube(
    [
      [0, 0.11, 0.2],
      [0, 0.17, 0.42],
      [0, 0.13, 0.78],
      [0, 0.08, 0.86],
    ],
    [0.07, 0.06, 0.04, 0],
    6,
  ).paint(material(steel, 0.1));
  return pistol(
    barrel([
      [-0.34, 0],
      [-0.32, 0.13],
      [-0.2, 0.2],
      [0.3, 0.2],
      [0.34, 0],
    ]).paint(banded(white, [-0.4, -0.28, navy], [0.16, 0.28, orange])),
    [0, 120, 240].map((turn) => jaw.rotate(0, 0, turn)),
    barrel(
      [
        [0.3, 0.05],
        [0.72, 0.04],
        [0.8, 0],
      ],
      6,
    ).paint(glowing(crimson)),
    blob([0.04, 0.08, 0.1]).move(-0.18, 0.04, -0.04).paint(glowing(crimson)),
  );
}

export function builder(): Shape[] {
  const emitter = group(
    tube(
      [
        [0.12, 0, 0.2],
        [0.25, 0.03, 0.4],
        [0.22, 0.03, 0.72],
      ],
      [0.07, 0.06, 0.045],
      6,
    ).paint(banded(slate, [0.56, 0.8, orange])),
    blob(0.06, 1).move(0.22, 0.03, 0.75).paint(glowing(cyan)),
  );
  const plan = display(0.3, 0.2, (canvas) => {
    canvas.rect(3, 4, 8, 7, step(cyan, 4)).rect(4, 5, 6, 5, step(cyan, 1)).rect(11, 7, 4, 2, step(cyan, 4));
    canvas.rect(15, 5, 4, 5, step(amber, 2));
  });
  return pistol(
    cushion(0.38, 0.28, 0.62, 0.08).paint(banded(white, [0.12, 0.22, orange])),
    emitter.mirrored(),
    group(cushion(0.38, 0.28, 0.06, 0.025).paint(material(navy)), plan.move(0, 0, -0.035))
      .rotate(20, 18, 0)
      .move(0, 0.24, -0.16),
  );
}

export function seaglide(): Shape[] {
  const hull = barrel(
    [
      [-0.2, 0],
      [-0.12, 0.14],
      [0.1, 0.29],
      [0.55, 0.33],
      [0.85, 0.27],
      [1.02, 0.17],
      [1.1, 0],
    ],
    14,
  );
  const duct = lathe(
    [
      [0.31, -0.02],
      [0.3, -0.24],
      [0.34, -0.26],
      [0.37, -0.2],
      [0.37, -0.02],
      [0.31, -0.02],
    ],
    14,
  ).rotate(90, 0, 0);
  const blades = series(5, (blade) =>
    box(0.12, 0.24, 0.02)
      .rotate(0, 30, 0)
      .move(0, 0.18, -0.17)
      .rotate(0, 0, blade * 72),
  );
  const gauge = display(0.2, 0.16, (canvas) =>
    series(3, (bar) => canvas.rect(2 + bar * 4, 7 - bar * 2, 3, 3 + bar * 2, step(cyan, 4))),
  );
  const machine = group(
    hull.paint(banded(white, [-0.3, -0.05, slate], [0.64, 0.78, orange], [0.95, 1.2, gold])),
    duct.paint(material(orange)),
    group(blades).paint(material(navy, 0.1)),
    group(cushion(0.27, 0.23, 0.08, 0.03).paint(material(navy)), gauge.move(0, 0, -0.045))
      .rotate(25, 12, 0)
      .move(0, 0.42, 0.2),
  );
  const strut = (y: number): Shape =>
    tube(
      [
        [0, y, 0],
        [-0.1, y * 1.05, 0.1],
        [-0.35, y * 0.6 + 0.05, 0.3],
      ],
      0.06,
      6,
    );
  const struts = group(strut(0.33), strut(-0.3)).paint(material(navy));
  return gripping(handle(), struts, machine.rotate(0, 4, 0).move(-0.48, 0.14, 0.3));
}
