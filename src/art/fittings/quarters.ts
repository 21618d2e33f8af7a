import { box, cushion, group, lit, matte, mottle, series, type Design, type Painter } from "../kit/mesh";
import { navy } from "../items/colours";
import { dither, palette, step } from "../kit/paint";
import { amber, cyan, green, orange, white } from "../lifepod/colours";
import { trace } from "../lifepod/fittings";
import { banded, DENSITY, enamel } from "../lifepod/machines";
import { spun } from "../props/parts";
import { dark, monitor, rod, shining, target, vented } from "./parts";

const loam = palette("#24161c", "#3e2622", "#5c3a2a", "#7c5636");

/** Its head is in its own node, and its foot in the one in front. */
export function bed(): Design {
  const blanket: Painter = (texel) => {
    const [x, , z] = texel.position;
    if (Math.abs(z + 1.05) < 0.07 || Math.abs(z + 0.9) < 0.02) return lit(orange, texel, 0.1);
    const isSeam = [x + z, x - z].some((along) => Math.abs((along + 9) % 0.3) < 0.03);
    return lit(navy, texel, isSeam ? -0.12 : 0.04);
  };
  return {
    shape: group(
      box(0.76, 0.12, 1.7).move(0, -0.44, -0.5).paint(vented),
      cushion(0.98, 0.2, 1.96, 0.06).move(0, -0.3, -0.5).paint(banded(-0.33, -0.28)),
      cushion(0.86, 0.16, 1.78, 0.06).move(0, -0.15, -0.52).paint(matte(white, 0.2)),
      cushion(0.92, 0.18, 1.26, 0.06).move(0, -0.12, -0.8).paint(blanket),
      cushion(0.93, 0.19, 0.18, 0.06).move(0, -0.11, -0.2).paint(matte(cyan, -0.1)),
      cushion(0.58, 0.13, 0.32, 0.06).rotate(-14, 0, 0).move(0, -0.02, 0.17).paint(matte(white, 0.35)),
      cushion(0.98, 0.86, 0.12, 0.05).move(0, 0.03, 0.43).paint(enamel),
      box(0.7, 0.04, 0.03).move(0, 0.34, 0.36).paint(shining(amber, 3)),
    ),
    density: DENSITY,
  };
}

export function growbed(): Design {
  const wall = group(
    cushion(0.98, 0.36, 0.1, 0.04).move(0, -0.22, -0.44).paint(banded(-0.33, -0.27)),
    box(0.5, 0.03, 0.01).move(0, -0.16, -0.493).paint(shining(green, 2)),
  );
  const soil = box(0.82, 0.06, 0.82).paint(({ local, x, y }) => dither(loam, mottle(local, 0.06), x, y));
  return {
    shape: group(
      box(0.84, 0.12, 0.84).move(0, -0.44, 0).paint(vented),
      series(4, (side) => wall.rotate(0, side * 90, 0)),
      soil.move(0, -0.13, 0),
      [0, 90].map((turn) => rod("-0.4,-0.095,0 0.4,-0.095,0", 0.016, 4).rotate(0, turn, 0).paint(dark)),
      spun("0.04,-0.1 0.04,-0.04 0,-0.02", 6).paint(shining(cyan, 3)),
    ),
    density: DENSITY,
  };
}

/** The table of a scanner room. The hologram stands over it. */
export function scanner(): Design {
  const emitter = group(
    rod("0,0.2,0.5 0,0.36,0.58 0,0.46,0.54", 0.03, 4).paint(dark),
    box(0.06, 0.06, 0.06).move(0, 0.48, 0.53).paint(shining(cyan, 4)),
  );
  const console = monitor(18, 8, (canvas) => trace(canvas, [2, 1, 11, 6]).rect(14, 3, 2, 2, step(amber, 2)));
  return {
    shape: group(
      spun("0.44,-0.5 0.44,-0.42 0.26,-0.32", 16).paint(enamel),
      spun("0.26,-0.32 0.22,-0.04", 16).paint(vented),
      spun("0.22,-0.04 0.56,0.12 0.6,0.16 0.6,0.26 0.52,0.3 0.5,0.28", 16).paint(banded(0.17, 0.23)),
      spun("0.5,0.28 0,0.28", 16).projected("y").paint(target(0.5)),
      series(3, (index) => emitter.rotate(0, index * 120, 0)),
      group(console).rotate(40, 0, 0).move(0, 0.26, -0.6),
    ),
    density: DENSITY,
  };
}
