// Node meshes: the floor is at y = -0.5.
import { bearingOf, fraction, group, series, sheet, TAU, tube, type Design, type Vec3 } from "../kit/mesh";
import { crimson, navy } from "../items/colours";
import { points } from "../items/figures";
import { palette, step, tone } from "../kit/paint";
import { amber, cyan, orange, white } from "../lifepod/colours";
import { DENSITY, enamel, glow, spun, zoned } from "./parts";

const fire = palette("#e01830", "#ff4438", "#ff8a58", "#ffd8a0", "#fffcf0");

export function flare(): Design {
  const stick = spun(
    "0,-0.33 0.055,-0.33 0.055,-0.23 0.044,-0.22 0.044,0.15 0.052,0.16 0.052,0.19 0,0.19",
    6,
  ).paint(
    zoned(([, y]) => {
      if (y < -0.22 || y > 0.15) return enamel(navy, -0.1);
      return Math.abs(y + 0.04) < 0.05 ? enamel(white) : enamel(crimson, -0.32);
    }),
  );
  const tongue = spun("0,-0.03 0.065,0.03 0.045,0.11 0,0.26", 5).paint(({ v }) => tone(fire, 1.25 - v * 1.3));
  const licks = series(3, (i) => tongue.scale(0.6).rotate(42, i * 120, 0));
  const flame = group(tongue, licks).rotate(15, 0, 0).move(0, 0.035, 0.21);
  return {
    shape: group(stick.rotate(84, 0, 0), flame)
      .rotate(0, 35, 0)
      .move(0, -0.415, 0),
    density: DENSITY,
  };
}

export function lightStick(): Design {
  const leg = tube(
    [
      [0, -0.15, 0.02],
      [0, -0.27, 0.16],
      [0, -0.5, 0.25],
    ],
    [0.022, 0.024, 0.016],
    4,
  ).paint(zoned(([, y]) => enamel(y < -0.42 ? orange : white)));
  const post = spun("0,-0.25 0.05,-0.21 0.05,-0.13 0.026,-0.11 0.026,0.03", 6).paint(enamel(navy, 0.1));
  const cup = spun("0.026,0.01 0.115,0.06 0.115,0.1 0.085,0.1", 8).paint(enamel(orange, 0.1));
  const lamp = spun("0.09,0.1 0.09,0.33", 8).paint(
    zoned((at) => (fraction((bearingOf(at) / TAU) * 4) < 0.12 ? enamel(navy) : glow(cyan, 0.215, 0.14))),
  );
  const cap = spun("0.085,0.33 0.125,0.33 0.115,0.37 0,0.4", 8).paint(
    zoned(([, y]) => enamel(y > 0.375 ? white : orange)),
  );
  const legs = series(3, (i) => leg.rotate(0, i * 120, 0));
  return { shape: group(legs, post, cup, lamp, cap), density: DENSITY };
}

export function pathNode(): Design {
  const outline = points(
    "0,0.26 0.19,0.02 0.065,0.05 0.065,-0.24 0,-0.19 -0.065,-0.24 -0.065,0.05 -0.19,0.02 0,0.26",
  );
  const ring = (inset: number, y: number): Vec3[] =>
    outline.map(([x, z]) => [x * inset, y, 0.08 + (z - 0.08) * inset]);
  const half = sheet([ring(1, 0), ring(1, 0.03), ring(0.7, 0.045), ring(0, 0.055)])
    .faceted()
    .paint(({ v }) => step(amber, v > 0.15 && v < 0.3 ? 3 : 2));
  const arrow = group(half, half.scale(1, -1, 1));
  // Crossed, as it is left at eye level, where a flat one is seen edge-on.
  return { shape: group(arrow, arrow.rotate(0, 0, 90)).scale(1.3), density: DENSITY };
}
