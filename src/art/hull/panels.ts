// What fills the round hole in a wall, on the front of a cell.
import {
  around,
  box,
  fin,
  fraction,
  group,
  series,
  TAU,
  type Design,
  type Painter,
  type Shape,
} from "../kit/mesh";
import { smoothstep, step } from "../kit/paint";
import { cyan, green, orange, slate, white } from "../lifepod/colours";
import { coat, glazing, hazard, isNear, lamp, panelling, shaded } from "./finishes";
import { onSides, PORT, ring } from "./forms";

export interface Panel {
  readonly outer: Shape;
  readonly inner: Shape;
}

const CLEAR = PORT - 0.08;

const outerFrame = (painter: Painter): Shape =>
  ring([PORT + 0.3, 1.95], [PORT + 0.16, 2.56], [PORT + 0.08, 2.64], [CLEAR, 2.64], [CLEAR, 2.5]).paint(
    painter,
  );
const innerFrame = (painter: Painter): Shape =>
  ring([CLEAR, 1.55], [CLEAR, 1.42], [PORT + 0.06, 1.42], [PORT + 0.12, 1.52]).paint(painter);

const outerDisc = (z: number): Shape => ring([CLEAR, z], [0, z]).projected("z");
const innerDisc = (z: number): Shape => ring([0, z], [CLEAR, z]).projected("z");

export function blank(): Panel {
  const boss = ring([PORT + 0.3, 1.95], [PORT + 0.1, 2.5], [PORT - 0.1, 2.6], [0.6, 2.66], [0, 2.68]);
  return {
    outer: boss.paint((texel) =>
      shaded(white, texel, isNear(Math.hypot(texel.local[0], texel.local[1]), 1.02, 0.06) ? -0.2 : 0.08),
    ),
    inner: group(innerFrame(coat(white, 0.05)), innerDisc(1.5).paint(panelling)),
  };
}

export function window(): Panel {
  return {
    outer: outerFrame(coat(slate)),
    inner: group(
      innerFrame(coat(slate, 0.1)),
      ring([CLEAR - 0.01, 2.35], [CLEAR - 0.01, 1.55]).paint((texel) => shaded(white, texel, 0.15)),
      ring([CLEAR + 0.04, 2.65], [CLEAR - 0.04, 2.65], [CLEAR - 0.01, 2.35]).paint(lamp),
      outerDisc(2.5).twoSided().paint(glazing),
    ),
  };
}

/** The door of a hatch, by the distance and the turn from its middle. */
const door: Painter = ({ local: [x, y] }) => {
  const radius = Math.hypot(x, y) / CLEAR;
  if (radius > 0.9) return step(slate, 2);
  if (isNear(radius, 0.8, 0.07)) return step(orange, 3);
  return step(white, fraction((Math.atan2(x, y) * 8) / TAU) * radius < 0.03 ? 1 : y - x > 0.3 ? 4 : 3);
};

/** It faces +z. */
function wheel(): Shape {
  const spoke = box(0.8, 0.07, 0.05).move(0, 0, 0.06).paint(coat(slate));
  return group(
    ring([0.48, 0], [0.46, 0.1], [0.37, 0.1], [0.35, 0]).paint(coat(orange)),
    ring([0.14, 0], [0.12, 0.12], [0, 0.13]).paint(() => step(green, 2)),
    spoke,
    spoke.rotate(0, 0, 90),
  );
}

export function hatch(): Panel {
  const striped: Painter = ({ local: [x, y] }) => hazard((Math.atan2(x, y) * 7.5) / TAU);
  return {
    outer: group(outerFrame(striped), outerDisc(2.5).detail(2).paint(door), wheel().move(0, 0, 2.5)),
    inner: group(
      innerFrame(striped),
      innerDisc(1.55).detail(2).paint(door),
      onSides(wheel().move(0, 0, -1.55), [2]),
      // In the inner model, so that it shines at night.
      ring([CLEAR, 2.52], [CLEAR - 0.08, 2.52]).paint(() => step(green, 2)),
    ),
  };
}

export function reinforcement(): Panel {
  const brace = (z: number): Shape[] =>
    [45, -45].map((turn) =>
      box(2.5, 0.3, 0.16)
        .rotate(0, 0, turn)
        .move(0, 0, z + turn / 4500)
        .paint(coat(orange, -0.05)),
    );
  const bolted: Painter = (texel) => {
    const [x, y] = texel.local;
    const bolt =
      isNear(Math.hypot(x, y), 0.95, 0.1) && isNear(fraction((Math.atan2(x, y) * 12) / TAU), 0.5, 0.2);
    return shaded(bolt ? white : slate, texel, 0.1);
  };
  return {
    outer: group(outerFrame(coat(slate, -0.1)), outerDisc(2.58).paint(bolted), brace(2.66)),
    inner: group(innerFrame(coat(slate)), innerDisc(1.52).paint(bolted), brace(1.48)),
  };
}

const PETALS = 8;

/** A hatch's door as it opens and shuts: it lies over the still one, facing +z. */
export function iris(): Design {
  const rim = (turn: number): [number, number, number] => {
    const [x, , y] = around((turn * TAU) / PETALS, CLEAR, 0);
    return [x, y, 0.02];
  };
  const petals = series(PETALS, (petal) =>
    fin([[0, 0, 0.02], ...series(4, (at) => rim(petal + at / 3))])
      .paint(door)
      .bind(`petal${petal}`),
  );
  const lock = outerDisc(0).paint(({ local: [x, y] }) =>
    step(cyan, isNear(fraction(Math.hypot(x, y) * 3), 0.5, 0.2) ? 3 : 1 - Math.round(Math.hypot(x, y) / 2)),
  );
  const pose = (
    phase: number,
  ): Record<string, { scale: [number, number, number]; rotate?: [number, number, number] }> => {
    const size = 1 - 0.97 * (smoothstep(0.08, 0.3, phase) - smoothstep(0.68, 0.9, phase));
    const spin = 180 * (smoothstep(0, 0.25, phase) - smoothstep(0.75, 1, phase));
    return {
      wheel: { scale: [size ** 3, size ** 3, 1], rotate: [0, 0, spin] },
      ...Object.fromEntries(
        series(PETALS, (petal) => [`petal${petal}`, { scale: [size, size, 1] }] as const),
      ),
    };
  };
  return {
    shape: group(lock.bind("frame"), petals, wheel().move(0, 0, 0.02).bind("wheel")),
    density: 48,
    rig: {
      bones: [
        { name: "frame", at: [0, 0, 0] },
        { name: "wheel", at: [0, 0, 0] },
        ...series(PETALS, (petal) => ({ name: `petal${petal}`, at: rim(petal) })),
      ],
      clips: { cycle: { from: 0, to: 1.4, pose } },
    },
  };
}
