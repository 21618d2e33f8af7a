// The origin is at the waterline. It builds off its bow, which is +z.
import { gold, navy, steel } from "../items/colours";
import { box, cushion, fraction, group, tube, type Design, type Shape } from "../kit/mesh";
import { amber, cyan, orange, slate, white } from "../lifepod/colours";
import { enamel, spun, zoned } from "../props/parts";
import { barrel, bulb, DISPLAYS, instrument, keys, path, pipe, shining } from "./parts";

function raft(): Shape {
  const pontoon = barrel("0,-1.45 0.22,-1.38 0.36,-1.15 0.36,1.1 0.24,1.42 0,1.58", 10)
    .paint(
      zoned(([, y, z]) => {
        if (Math.abs(Math.abs(z) - 0.7) < 0.07 || y < -0.16) return enamel(navy, 0.1);
        return enamel(z > 1.1 ? white : orange, 0.1);
      }),
    )
    .move(1, 0, 0);
  const deck = cushion(1.9, 0.24, 2.2, 0.07)
    .paint(
      zoned(([x, y, z]) => {
        if (y < 0.1) return enamel(white, 0.15);
        if (z > 0.84) return enamel(fraction((x + z) * 2.5) < 0.5 ? gold : slate, -0.15);
        const ring = Math.hypot(x, z);
        if (Math.abs(ring - 0.5) < 0.03) return shining(cyan, 3);
        if (ring > 0.5) return enamel(white, -0.05);
        return enamel(slate, fraction(z * 8) < 0.3 ? -0.4 : -0.2);
      }),
    )
    .move(0, 0.23, 0);
  const rail = pipe("0.85,0.33,0.5 0.87,0.8,0.35 0.87,0.85,-0.3 0.85,0.8,-0.75 0.85,0.33,-0.9", 0.025, 11, 4);
  return group(pontoon.mirrored(), deck, rail.paint(enamel(steel, 0.1)).mirrored());
}

function crane(): Shape {
  const striped = zoned(([, y]) => enamel(y > 2.2 && y < 2.75 ? orange : white, 0.18));
  const leg = tube(
    path("0.72,0.3,0.7 0.62,1.4,0.55 0.4,2.5,0.8 0.12,3.25,1.5 0.08,3.4,2.1"),
    [0.13, 0.11, 0.1, 0.08, 0.07],
    6,
  );
  const knee = spun("0,-0.14 0.16,-0.12 0.16,0.12 0,0.14", 8).rotate(0, 0, 90).paint(enamel(navy, 0.2));
  const head = spun("0,-0.32 0.07,-0.3 0.1,-0.15 0.22,-0.1 0.24,0.12 0.14,0.22 0,0.24", 10).paint(
    zoned(([, y]) => (y < -0.14 ? shining(cyan, 4) : enamel(y < 0.02 ? navy : orange, 0.15))),
  );
  return group(
    group(leg.paint(striped), knee.move(0.62, 1.4, 0.55), knee.move(0.72, 0.42, 0.7)).mirrored(),
    pipe("-0.4,2.5,0.8 0.4,2.5,0.8", 0.05, 2).paint(enamel(navy, 0.2)),
    head.rotate(-25, 0, 0).move(0, 3.38, 2.08),
    bulb(0.07, amber).move(0, 3.66, 1.96),
  );
}

function helm(): Shape {
  const desk = group(instrument(0.56, 0.32, DISPLAYS.scope).detail(2.5), keys(5).scale(2).move(0, -0.21, 0));
  return group(
    box(0.3, 0.75, 0.2).paint(enamel(navy, 0.2)).move(0, 0.7, -0.72),
    desk.rotate(35, 0, 0).move(0, 1.15, -0.85),
  );
}

export const bay = (): Design => ({ shape: group(raft(), crane(), helm()), density: 28 });
