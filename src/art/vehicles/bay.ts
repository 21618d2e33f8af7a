// The origin is at the waterline. It builds off its bow, which is +z.
import { gold, navy, steel } from "../items/colours";
import { box, cushion, fraction, group, series, tube, wave } from "../kit/mesh";
import type { Design, Rig, Shape, Skin, Vec3 } from "../kit/mesh";
import { smoothstep } from "../kit/paint";
import { amber, cyan, orange, slate, white } from "../lifepod/colours";
import { enamel, spun, zoned } from "../props/parts";
import { barrel, bulb, DISPLAYS, instrument, keys, path, pipe, shining } from "./parts";

const HEAD: Vec3 = [0, 3.38, 2.08];

/** The crane is stowed while the raft rides the swell. At work it nods, and its head follows the beam. */
const rig: Rig = {
  bones: [
    { name: "raft", at: [0, 0, 0] },
    { name: "boom", parent: "raft", at: [0, 1.4, 0.55] },
    { name: "head", parent: "boom", at: HEAD },
    { name: "emitters", parent: "head", at: HEAD },
  ],
  clips: {
    idle: {
      from: 0,
      to: 5,
      pose: (phase) => ({
        raft: { rotate: [1.2 * wave(phase, 0.25), 0, 1.6 * wave(phase)] },
        boom: { rotate: [-42, 0, 0] },
        head: { rotate: [42, 0, 0] },
      }),
    },
    build: {
      from: 6,
      to: 8.5,
      pose: (phase) => ({
        boom: { rotate: [3 * wave(2 * phase), -7 * wave(phase), 0] },
        head: { rotate: [-25, 0, -26 * wave(phase)] },
        emitters: { rotate: [0, 720 * phase, 0] },
      }),
    },
  },
};

const aboveKnees: Skin = ([, y]) => ({ raft: 1 - smoothstep(0.9, 1.9, y), boom: smoothstep(0.9, 1.9, y) });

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
  const prong = group(
    pipe("0,0,0.2 0,-0.08,0.42 0,-0.34,0.38", 0.035, 3, 4).paint(enamel(navy, 0.2)),
    bulb(0.06, cyan).move(0, -0.38, 0.38),
  );
  return group(
    group(leg.paint(striped), knee.move(0.62, 1.4, 0.55), knee.move(0.72, 0.42, 0.7))
      .mirrored()
      .bind(aboveKnees),
    pipe("-0.4,2.5,0.8 0.4,2.5,0.8", 0.05, 2).paint(enamel(navy, 0.2)).bind("boom"),
    group(head, bulb(0.07, amber).move(0, 0.3, 0))
      .move(...HEAD)
      .bind("head"),
    group(series(3, (index) => prong.rotate(0, index * 120, 0)))
      .move(...HEAD)
      .bind("emitters"),
  );
}

function helm(): Shape {
  const desk = group(instrument(0.56, 0.32, DISPLAYS.scope).detail(2.5), keys(5).scale(2).move(0, -0.21, 0));
  return group(
    box(0.3, 0.75, 0.2).paint(enamel(navy, 0.2)).move(0, 0.7, -0.72),
    desk.rotate(35, 0, 0).move(0, 1.15, -0.85),
  );
}

export const bay = (): Design => ({ shape: group(raft(), crane(), helm()), density: 28, rig });
