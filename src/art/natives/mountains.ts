import { creature, dotted, eye, flap, glow, hide, horn, ivory, rayed, shifted } from "../kit/anatomy";
import { stripe, table, trail, trunk, web, wing, type Webbing } from "../kit/anatomy";
import { group, lathe, type Design, type Shape } from "../kit/mesh";
import { step } from "../kit/paint";
import { amber, basalt, blood, cobalt, ink, mist, moss, ochre, pearl, storm } from "./colours";

export function skiff(): Design {
  const skin = hide(({ y, z }) => {
    if (z > 40) return blood;
    if (Math.abs(y - 1) < 1.2 && z < 24) return glow(amber);
    return y > 1 ? cobalt : pearl;
  }, 0.2);
  const canvas: Webbing = (reach, ray) =>
    ray < 0.1 ? step(cobalt, 1) : step(stripe(reach, 0.34) ? pearl : blood, stripe(ray, 0.5, 0.2) ? 3 : 4);
  return creature({
    size: 0.9,
    density: 62,
    spine: { joints: [22, -10, -28], sway: [3, 30] },
    body: [
      trunk("60,5,0,0 41,2,2.4,2.6 30,0,7,9 10,-1,9,11 -12,0,6,8 -28,1,2.6,3.4 -36,1,0,2", 8).paint(skin),
      eye({ at: [5.6, 2, 29], radius: 6.2, iris: amber, lid: cobalt }).mirrored(),
      web("0,1,-30 0,17,-48 0,1,-40 0,-15,-48", rayed(cobalt, blood)),
      web("0,-8,4 0,-9,13 0,-28,-4 0,-8,-6", rayed(cobalt, blood)),
    ],
    limbs: {
      sail: {
        shape: web("0,7,20 0,58,4 0,44,-10 0,28,-22 0,9,-28", canvas),
        joints: "0,7,20",
        move: ({ pulse, haste, strike }) => ({
          rotate: [0, 9 * pulse(0.3), 7 * pulse(0.1)],
          scale: [1, 1 - 0.5 * haste + 0.2 * strike, 1],
        }),
      },
      oar: {
        shape: web("7,-4,19 28,-10,4 21,-18,-1", rayed(pearl, blood)),
        joints: "7,-4,19",
        move: flap(24),
        paired: true,
      },
    },
    carriage: ({ swing }) => ({ rotate: [0, 0, 8 * swing(0.15)] }),
  });
}

/** A six-sided pillar of the shell, with a pale weathered top. */
function column([x, z, top]: number[]): Shape {
  return lathe(
    [
      [6, 0],
      [5.8, top!],
      [0, top! + 0.4],
    ],
    6,
  )
    .faceted()
    .paint(
      hide(({ y, texel }) => {
        if (y > top! - 0.05) return top! > 25 ? mist : top! > 17 ? storm : moss;
        if (y > top! - 1.5) return shifted(basalt, 1);
        return glow(basalt, (stripe(y + top!, 11, 0.12) ? 1 : 2) + (Math.floor(texel.u * 6) % 2));
      }, 0.2),
    )
    .detail(0.6)
    .move(x!, 0, z!);
}

const COLUMNS =
  "0,15,21 0,4,33 0,-7,28 0,-18,20 9.5,9.5,23 9.5,-1.5,19 9.5,-12.5,22 -9.5,9.5,17 -9.5,-1.5,26 -9.5,-12.5,16 18,4,12 18,-7,14 -18,4,14 -18,-7,11";

export function cairnback(): Design {
  const skin = hide(({ x, y, z, rise }) => {
    if (z > 50) return y < -1.2 && y > -2.2 ? glow(ink, 0) : basalt;
    if (rise < -0.4) return stripe(z, 5, 0.25) ? shifted(mist, -2) : mist;
    return z < 38 && stripe(z + x, 5, 0.3) ? shifted(storm, -1) : storm;
  }, 0.12);
  const paddle = hide(
    ({ x, z, texel }) =>
      Math.abs(texel.u - 0.25) < 0.07
        ? amber
        : x > 46
          ? mist
          : dotted(x, z, 7) < 1.9
            ? mist
            : shifted(storm, -1),
    0.05,
  );
  return creature({
    size: 6,
    density: 19,
    spine: { joints: [0], sway: [2, 2], upright: true },
    body: [
      trunk("27,0,0,0 24,0,15,7 10,-1,26,10 -10,-1,26,10 -25,0,15,7 -31,0,0,0", 8)
        .paint(
          hide(({ y, z, x }) =>
            y < -3.5
              ? stripe(z, 9, 0.14) || x < 0.8
                ? shifted(ivory, -2)
                : ivory
              : y < 1.5
                ? stripe(Math.atan2(x, z), 0.35, 0.2)
                  ? ink
                  : ochre
                : basalt,
          ),
        )
        .detail(0.7),
      ...table(COLUMNS, 3).map(column),
    ],
    limbs: {
      head: {
        shape: group(
          trunk("57,-3,0,0 54,1,3.6,4 47,2.5,7.4,6.6 39,2,7,7 32,0,5.5,5.5 20,-1,8,6", 8)
            .paint(skin)
            .detail(1.3),
          group(
            eye({
              at: [6.2, 4, 47],
              radius: 3.3,
              iris: amber,
              lid: storm,
              turn: 58,
              pupil: [0.6, 0.25],
              detail: 3,
            }),
            horn("4,6,41 9,13,36 14,9,29 17,0,30 20,-3,37 23,1,42", 3.6, 5, 10).paint(
              hide(({ texel }) => (stripe(texel.v, 0.1, 0.3) ? shifted(ochre, -1) : shifted(ochre, 1)), 0.15),
            ),
          ).mirrored(),
          web("0,-2,44 0,-3,51 0,-13,46 0,-14,40 0,-4,35", rayed(moss, moss, 0.4)),
        )
          .move(0, 0, -24)
          .scale(1.3)
          .rotate(-10, 0, 0)
          .move(0, 0, 22),
        joints: "0,0,24",
        move: ({ pulse, strike, haste }) => ({
          rotate: [4 * pulse(0.3) + 14 * haste + 26 * strike, 7 * pulse(), 0],
        }),
      },
      flipper: {
        shape: wing("16,-4,22,10,3 30,-6,25,8,2.4 44,-11,18,2,1.6 55,-18,-6,-6,0").paint(paddle),
        joints: "19,-4,16 34,-4,16",
        move: flap(17),
        paired: true,
      },
      rudder: {
        shape: wing("12,-4,-17,-27,2 23,-5,-23,-36,1.4 30,-6,-43,-43,0").paint(paddle),
        joints: "14,-4,-21",
        move: flap(14, 0.4),
        paired: true,
      },
      tail: {
        shape: horn("0,-1,-27 0,-2,-37 0,0,-47", 4).paint(hide(storm)),
        joints: "0,-1,-28",
        move: trail(12),
      },
    },
    carriage: ({ strike, swing }) => ({ move: [0, -swing(0.2), 9 * strike] }),
  });
}
