// Entities that show a machine at work.
import { box, fin, group, mottle, series, sheet, wave, type Design, type Vec3 } from "../kit/mesh";
import { water } from "../items/colours";
import { fade, step } from "../kit/paint";
import { amber, cyan, orange } from "../lifepod/colours";
import { enamel } from "../lifepod/machines";
import { spun } from "../props/parts";
import { rod, shining } from "./parts";

/** Two nozzles that circle what is being made, and climb as it grows. */
export function printHead(): Design {
  const nozzle = group(
    box(0.07, 0.08, 0.09).move(0.24, 0, 0).paint(enamel),
    box(0.04, 0.045, 0.05).move(0.19, 0, 0).paint(shining(orange, 3)),
    rod("0.18,0,0 0,-0.03,0", 0.008, 3).paint(shining(cyan, 5)),
  );
  const hoop = spun("0.23,-0.012 0.25,-0.012 0.25,0.012 0.23,0.012 0.23,-0.012", 14).paint(shining(cyan, 3));
  return {
    shape: group(nozzle.mirrored(), hoop).bind("head"),
    density: 40,
    rig: {
      bones: [{ name: "head", at: [0, 0, 0] }],
      clips: {
        print: {
          from: 0,
          to: 1.5,
          pose: (phase) => ({
            head: { move: [0, 0.36 * phase - 0.15, 0], rotate: [0, 70 * wave(2 * phase), 0] },
          }),
        },
      },
    },
  };
}

/** A wire chart of hills, with the blade of a sweep. */
export function hologram(): Design {
  const ground = (x: number, z: number): Vec3 => [x, 0.3 * mottle([x + 3, 0, z + 3], 0.3, 2), z];
  const chart = sheet(series(11, (row) => series(11, (column) => ground(column / 10 - 0.5, 0.5 - row / 10))))
    .projected("y")
    .twoSided()
    .paint(({ local: [x, y, z], x: column, y: row }) => {
      const out = Math.hypot(x, z);
      if (out > 0.5) return undefined;
      return out > 0.48 || column % 6 === 0 || row % 6 === 0 ? step(water, y > 0.17 ? 2 : 1) : undefined;
    });
  return { shape: chart, density: 64 };
}

export function sweep(): Design {
  const arc = series(7, (i): Vec3 => [
    0,
    0.5 * Math.sin((i * Math.PI) / 12),
    0.5 * Math.cos((i * Math.PI) / 12),
  ]);
  const blade = fin([[0, 0, 0], ...arc]).paint(({ local: [, y, z] }) =>
    fade(step(cyan, 3), Math.hypot(y, z) > 0.47 ? 0.9 : 0.3),
  );
  return { shape: blade };
}

/** A floodlight's shaft of light, along -z. */
export function beam(): Design {
  const shaft = spun("0.14,0 1.3,6", 12)
    .twoSided()
    .paint(({ v }) => fade(step(amber, 3), 0.4 * (1 - v) ** 2));
  return { shape: shaft.rotate(-90, 0, 0).move(0.21, 0, 0).mirrored(), density: 8 };
}
