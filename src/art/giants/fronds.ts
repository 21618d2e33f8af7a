// Soft giants: bent sheets with a picture cut out of them.
import { drawn, group, lit, series, sheet, type Design, type Shape, type Vec3 } from "../kit/mesh";
import { cells, curve, heading, Random, step, stroke, toward } from "../kit/paint";
import type { Canvas, Point, Ramp } from "../kit/paint";
import { arc } from "../world/plants/parts";
import { GOLD, LAGOON, SALMON, SCARLET, VIOLET } from "./colours";
import { lifted, limb, ROOT, standing } from "./parts";

/** `place` gets -1 to 1 across the sheet, and 0 to 1 up it. */
function bent(columns: number, rows: number, place: (across: number, up: number) => Vec3): Shape {
  return sheet(
    series(rows + 1, (row) =>
      series(columns + 1, (column) => place((2 * column) / columns - 1, 1 - row / rows)),
    ),
  ).twoSided();
}

function lace(canvas: Canvas): void {
  const { width, height } = canvas;
  const random = new Random("lace");
  const fork: Point = [width / 2, height * 0.9];
  const reach = (angle: number): number =>
    height * (0.8 - Math.abs(angle) ** 1.3 * 0.21 + 0.08 * Math.abs(Math.cos(angle * 4.4 + 0.4)));
  const net = cells("lace", width, 24, 19, 0.95);
  canvas.fill((x, y) => {
    const angle = Math.atan2(x - fork[0], fork[1] - y);
    const out = Math.hypot(x - fork[0], fork[1] - y) / reach(angle);
    if (Math.abs(angle) > 1.2 + out * 0.25 || out > 1) return undefined;
    if (out > 0.96) return step(SCARLET, 6);
    return net(x, y).edge < 0.4 ? step(SCARLET, 2 + out ** 3 * 3.4) : undefined;
  });
  const vein = (from: Point, angle: number, spread: number, depth: number): void => {
    const to = toward(fork, angle, reach(angle) * (0.94 - depth * random.range(0.2, 0.26)));
    if (depth > 0) for (const side of [-1, 1]) vein(to, angle + side * spread, spread / 2, depth - 1);
    stroke(canvas, curve(from, toward(from, angle, 5), to), [1.6 + depth * 1.3, 1 + depth], ({ light }) =>
      step(SCARLET, 2 - depth * 0.7 + light * 1.4),
    );
  };
  for (const angle of [-1.05, -0.35, 0.35, 1.05]) vein(fork, angle, 0.18, 2);
}

function laceFan(): Design {
  const fan = bent(6, 3, (across, up) => [
    across * 3.5,
    up * 5.6,
    across * across * 1.1 + Math.sin(across * 5) * up * 0.35,
  ]);
  const foot = limb(
    [
      [0, ROOT, 0],
      [0, 0.9, 0],
    ],
    0.5,
    0.14,
    3,
  ).paint((texel) => lit(SCARLET, texel, -0.2));
  return lifted(20, fan.paint(drawn(lace)), foot);
}

/** A quill with barbs, which are bare for the lowest `stalk` of its length. */
function feather(barbs: Ramp, quill: Ramp, stalk: number): (canvas: Canvas) => void {
  return (canvas) => {
    const { width, height } = canvas;
    const spine = curve([width / 2, height], [width / 2, 2]);
    for (let t = stalk; t < 1; t += 4.5 / height) {
      const reach = (width / 2) * Math.sin(Math.PI * (0.12 + (0.85 * (t - stalk)) / (1 - stalk)) ** 0.8);
      for (const side of [-1, 1])
        stroke(
          canvas,
          arc(spine(t), heading(spine, t) + side * 1.35, reach * 1.12, -side * 0.6),
          [3.6, 2.2],
          (pixel) => step(barbs, 1.2 + pixel.t * 3.4 + pixel.light * 1.4),
        );
    }
    stroke(canvas, spine, [4, 2], ({ t, light }) => step(quill, 1 + t * 3 + light * 2));
  };
}

function sunPlume(): Design {
  const plumes = [8, 6.6, 5.6, 4.6, 3.6].map((height, index) =>
    bent(2, 4, (across, up) => [
      across * height * 0.16,
      up * (height + 1) - 1 - up ** 3 * index * 0.2,
      up * up * (0.8 + index * 0.55) + Math.abs(across) * 0.35,
    ])
      .paint(drawn(feather(GOLD, SCARLET, 0.25)))
      .rotate(0, index * 137, 0),
  );
  return standing(16, plumes);
}

/** A crown of feathers on a jointed stalk. */
function stalkedStar(): Design {
  const stalk = limb(
    [
      [0, ROOT, 0],
      [0.3, 2, 0.2],
      [-0.2, 5, 0],
      [0, 7.5, 0.5],
    ],
    0.45,
    0.16,
    7,
  ).paint((texel) => (texel.y % 8 < 2 ? step(LAGOON, 5) : lit(VIOLET, texel, 0.1)));
  const arms = series(8, (index) =>
    bent(1, 4, (across, up) => [
      across * 0.7,
      Math.sin(up * 2.3) * (1.5 + (index % 2)),
      up * (3.8 - (index % 2)),
    ])
      .paint(drawn(feather(SALMON, LAGOON, 0.14)))
      .rotate(0, index * 45, 0),
  );
  return standing(16, stalk, group(arms).rotate(22, 0, 0).move(0, 7.4, 0.5));
}

export const fronds = { lace_fan: laceFan, sun_plume: sunPlume, stalked_star: stalkedStar };
