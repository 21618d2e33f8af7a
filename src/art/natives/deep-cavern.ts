import { creature, eye, gape, glow, hide, horn, ivory, path, rayed, shifted, spikes } from "../kit/anatomy";
import { stripe, trail, trunk, web, type Limb, type Webbing } from "../kit/anatomy";
import { curve, group, series, tube, type Design, type Shape } from "../kit/mesh";
import { step } from "../kit/paint";
import { acid, amber, coral, ink, lime, soot, teal, wax } from "./colours";
import { lamp } from "./parts";

export function wickling(): Design {
  const skin = hide(({ x, y, z }) => {
    if (y > 7 + 8 * Math.sin(Math.atan2(x, z) * 6)) return wax;
    return stripe(y, 7, 0.3) ? glow(amber, 4) : shifted(teal, -1);
  }, 0.1);
  const flame = group(
    horn("0,40,4 0,46,3", 1.6, 3).paint(hide(ink)),
    lamp(1, amber).scale(8.5, 10, 8.5).move(0, 55, 3),
    web("0,50,3 0,54,14 0,67,10 0,78,-4 0,66,-4 0,54,-8", (reach) => step(amber, 6.5 - 4 * reach)),
  );
  return creature({
    size: 0.44,
    density: 76,
    spine: { joints: [0], sway: [5, 5] },
    body: [
      tube(curve(path("0,32,2 0,18,-2 0,2,2 0,-12,0 0,-22,-4"), 6), [7, 9, 14, 15, 10, 5], 6).paint(skin),
      trunk("31,27,0,0 32,27,4.6,4.6 26,28,3,3 17,30,4.5,5 9,32,10,10 -2,32,9,9 -8,31,0,0", 6).paint(
        hide(({ z }) => (z > 26 ? coral : z > 16 && stripe(z, 5) ? amber : wax), 0.1),
      ),
      eye({ at: [7.6, 33, 8], radius: 6.6, iris: teal, lid: wax, turn: 62, pupil: [0.5, 0.5] }).mirrored(),
    ],
    limbs: {
      flame: {
        shape: flame,
        joints: "0,41,4",
        move: ({ pulse, haste, strike }) => ({
          rotate: [6 * pulse(0.3) - 35 * haste, 0, 9 * pulse()],
          scale: [1, 1 + 0.12 * pulse(0.6) + 0.4 * strike, 1],
        }),
      },
      tail: {
        shape: horn("0,-19,-3 0,-34,-5 0,-45,4 0,-41,16 0,-31,14 0,-34,6", 5.6, 5, 10).paint(skin),
        joints: "0,-20,-4",
        move: trail(14),
      },
      fan: {
        shape: web("6,2,-6 15,22,-17 23,8,-27 21,-9,-24 11,-14,-13", rayed(amber, coral, 0.2, 1)),
        joints: "6,2,-6",
        move: ({ pulse }) => ({ rotate: [0, 26 * pulse(), 0] }),
        paired: true,
      },
    },
    carriage: ({ pulse, haste }) => ({ rotate: [6 + 30 * haste, 0, 0], move: [0, 3 * pulse(0.2), 0] }),
  });
}

const SEGMENTS = 8;
const girthAt = (segment: number): number => 8.8 - 0.11 * (segment - 1.5) ** 2 - segment * 0.1;
const frontOf = (segment: number): number => 27 - segment * 9;

/** A hoop of bone over dark flesh, with a light in the gap behind it. */
function vertebra(segment: number): Shape {
  const [z, girth] = [frontOf(segment), girthAt(segment)];
  const ring = (back: number, share: number): string =>
    [z - back, 0, girth * share, girth * share * 0.9].join();
  return group(
    trunk([ring(-1, 0.66), ring(2, 1), ring(5, 1), ring(9, 0.62)].join(" "), 6).paint(
      hide(({ x, z: along, rise }) => {
        if (along > z - 5 + Math.abs(rise) && rise > -0.7) return ivory;
        return x > 1.5 && Math.abs(rise) < 0.55 && along < z - 5.8 ? glow(acid, 3) : soot;
      }, 0),
    ),
    horn(`0,${girth * 0.6},${z - 2} 0,${girth * 1.5},${z - 4} 0,${girth * 2},${z - 10}`, 1.5, 3).paint(
      hide(ivory, 0.1),
    ),
  );
}

export function sexton(): Design {
  const oarBlade: Webbing = (reach, ray) =>
    ray < 0.3 ? step(ivory, 3) : reach > 0.72 ? step(acid, 3) : reach > 0.5 ? step(lime, 2) : step(soot, 2);
  const oar = (segment: number): [string, Limb] => {
    const [z, girth] = [frontOf(segment) - 3, girthAt(segment)];
    const root = `${girth * 0.8},-1,${z}`;
    return [
      `oar_${segment}_`,
      {
        shape: web(
          `${root} ${girth * 2.1},-3,${z + 1} ${girth * 3},-8,${z - 7} ${girth * 1.6},-5,${z - 7}`,
          oarBlade,
        ),
        joints: root,
        move: ({ pulse }) => ({ rotate: [0, 10 * pulse(segment / 6 + 0.25), 26 * pulse(segment / 6)] }),
        paired: true,
      },
    ];
  };
  const skull = trunk("52,-1,0,0 49,0,4,2.6 42,1.5,7,5 34,2.5,10,7.5 25,4,12,10 26,2,0,0", 8)
    .paint(
      hide(({ x, y, z, rise }) => {
        if (rise < -0.6) return soot;
        if (Math.hypot(x - 6.5, y - 4, z - 39.5) < 4.6 || Math.hypot(x - 1.6, z - 47.5) < 1.1)
          return glow(ink, 0);
        return x < 0.5 + 0.4 * Math.sin(z * 2) ? shifted(ivory, -3) : ivory;
      }, 0),
    )
    .detail(1.5);
  const jaw = group(
    trunk("49,-4,0,0 46,-4.5,4,1.4 36,-5,7,2.4 27,-3,0,0", 6).paint(
      hide(({ rise }) => (rise > 0.6 ? glow(acid, 2) : ivory), 0.1),
    ),
    spikes("1.5,-4,47 4.5,-4,42 6,-4,36", 5, [0, 3.6, 0.4], 0.7).mirrored().paint(hide(ivory, 0.4)),
  );
  return creature({
    size: 10,
    density: 13,
    spine: { joints: [30, 18, 0, -18, -36], sway: [5, 24], waves: 0.9 },
    body: [
      skull,
      eye({
        at: [6.3, 4, 39.5],
        radius: 2.7,
        iris: acid,
        lid: ink,
        turn: 48,
        tilt: 15,
        scowl: true,
        pupil: [0.16, 0.6],
        detail: 3.5,
      }).mirrored(),
      ...series(SEGMENTS, vertebra),
      // The spade that it digs with.
      web("0,0,-43 0,9,-47 0,7,-55 0,0,-63 0,-7,-55 0,-9,-47", rayed(ivory, acid, 0, 1)),
    ],
    limbs: {
      jaw: { shape: jaw, joints: "0,-3,29", move: gape(30, 7) },
      hook: {
        shape: group(
          horn("8,-2,32 16,-4,42 15,-5,54 6,-5,63", 2.6, 4, 6),
          spikes("15,-4,44 13,-5,56", 3, [-5, 0, -1], 0.9),
        ).paint(hide(({ z }) => (z > 58 ? glow(acid) : z > 41 ? ivory : soot), 0.2)),
        joints: "8,-2,32",
        move: ({ pulse, strike }) => ({ rotate: [0, 6 * pulse() + 24 * strike, 0] }),
        paired: true,
      },
      ...Object.fromEntries(series(SEGMENTS - 1, oar)),
    },
    carriage: ({ strike }) => ({ rotate: [-8 * strike, 0, 0], move: [0, 0, 5 * strike] }),
  });
}
