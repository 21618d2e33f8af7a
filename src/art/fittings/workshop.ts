import { box, cushion, drawn, group, matte, panel, series, type Design } from "../kit/mesh";
import { step } from "../kit/paint";
import { amber, cyan, orange, slate, white } from "../lifepod/colours";
import { bevel, screen, trace } from "../lifepod/fittings";
import { banded, casing, DENSITY, enamel, face } from "../lifepod/machines";
import { spun } from "../props/parts";
import { dark, monitor, rod, shining, target, vented } from "./parts";

export function modificationStation(): Design {
  const drawers = panel(0.6, 0.4).paint(
    drawn((canvas) => {
      canvas.fill(step(slate, 2));
      for (const y of [1, 8]) bevel(canvas, [1, y, 22, 7], white, 4).rect(8, y + 3, 8, 1, step(slate, 2));
    }),
  );
  const arm = group(
    rod("0.38,0.26,0.3 0.43,0.62,0.22 0.26,0.76,0.04", 0.035).paint(matte(orange, 0.15)),
    cushion(0.11, 0.11, 0.11, 0.04).move(0.43, 0.62, 0.22).paint(dark),
    spun("0,-0.16 0.025,-0.09 0.055,-0.06 0.055,0.05 0,0.07", 6)
      .paint((texel) => (texel.local[1] < -0.08 ? step(cyan, 4) : enamel(texel)))
      .rotate(0, 0, -35)
      .move(0.24, 0.74, 0.02),
  );
  const display = monitor(24, 13, (canvas) => {
    trace(canvas, [2, 2, 13, 9]);
    for (const y of [3, 6, 9]) canvas.rect(17, y, y === 6 ? 3 : 5, 1, step(amber, 2));
  });
  return {
    shape: group(
      box(0.7, 0.1, 0.62).move(0, -0.45, 0.04).paint(vented),
      cushion(0.8, 0.56, 0.74, 0.06).move(0, -0.14, 0.04).paint(enamel),
      drawers.move(0, -0.14, -0.336),
      cushion(0.98, 0.16, 0.92, 0.05).move(0, 0.19, 0).paint(banded(0.14, 0.22)),
      spun("0.33,0.27 0.3,0.31", 14).paint(dark).move(0, 0, -0.05),
      spun("0.3,0.31 0,0.31", 14).projected("y").paint(target(0.3)).move(0, 0, -0.05),
      cushion(0.3, 0.8, 0.12, 0.04).move(0, 0.62, 0.39).paint(enamel),
      group(display).rotate(-12, 0, 0).move(0, 1.02, 0.29),
      arm.mirrored(),
    ),
    density: DENSITY,
  };
}

/** Its upper half is a dark plate, on which the label is drawn. */
export function locker(): Design {
  const door = face(34, 35, 0.44, (canvas) => {
    bevel(canvas.fill(step(slate, 2)), [0, 0, 34, 35], white, 4);
    bevel(canvas, [1, 2, 32, 15], slate, 1).rect(2, 3, 30, 13, step(cyan, 0));
    canvas.rect(0, 19, 34, 3, (_, y) => step(orange, y === 21 ? 2 : 3));
    for (const x of [3, 25]) for (const y of [27, 29, 31]) canvas.rect(x, y, 6, 1, step(white, 1));
  });
  const handle = rod("-0.13,-0.27,0.06 -0.1,-0.27,0.01 0.1,-0.27,0.01 0.13,-0.27,0.06", 0.024, 4);
  return {
    shape: group(casing(0.96, 0.98, 0.44, 0.05).paint(enamel), door, handle.paint(dark)),
    density: DENSITY,
  };
}

export function charger(): Design {
  const front = face(30, 22, 0.16, (canvas) => {
    screen(canvas, [0, 0, 30, 7]).stamp(13, 1, ["  ##", " ## ", "####", " ## ", "##  "], {
      "#": step(amber, 2),
    });
    for (const x of [3, 6, 9, 19, 22, 25]) canvas.rect(x, 3, 2, 1, step(cyan, 3));
    canvas.rect(0, 8, 30, 14, step(slate, 1));
  });
  const dividers = series(5, (index) => box(0.025, 0.34, 0.1).move((index - 2) * 0.19, -0.1, 0.29));
  const contacts = series(4, (index) => box(0.07, 0.03, 0.05).move((index - 1.5) * 0.19, 0.055, 0.31));
  return {
    shape: group(
      casing(0.9, 0.68, 0.16, 0.06).paint(enamel),
      front,
      casing(0.9, 0.12, 0.32, 0.04).move(0, -0.31, 0).paint(matte(orange, 0.12)),
      group(dividers).paint(enamel),
      group(contacts).paint(shining(amber, 2)),
      rod("0.3,0.33,0.45 0.3,0.44,0.44 0.3,0.47,0.52", 0.03).paint(dark),
    ),
    density: DENSITY,
  };
}
