import { creature, dotted, eye, flap, glow, hide, horn, path, shifted, stripe, swell } from "../kit/anatomy";
import { trunk, wing } from "../kit/anatomy";
import { around, blob, group, lathe, mottle, series, TAU, tube, type Design } from "../kit/mesh";
import { acid, amber, ink, moss, sand, teal, umber } from "./colours";

export function gasopod(): Design {
  const skin = hide(({ x, y, z, rise }) => {
    if (rise < -0.35) return stripe(x + 0.5, 4, 0.25) ? shifted(sand, -1) : sand;
    if (z < 28 && z > -18 && rise > 0.15) {
      const plate = dotted(Math.atan2(x, y) * 20, z, 10.5);
      return plate > 4.7 ? shifted(teal, -2) : plate < 1.6 ? glow(acid, 3) : teal;
    }
    return z < -18 && stripe(z, 4, 0.3) ? shifted(umber, -1) : umber;
  }, 0.05);
  const snout = tube(path("0,-2,41 0,-4,50 0,-9,55 0,-13,57 0,-11,56"), [7, 5, 4.4, 6, 0], 8).paint(
    hide(({ texel: { v } }) =>
      v > 0.82 ? ink : v > 0.66 ? amber : stripe(v, 0.16, 0.3) ? shifted(umber, -1) : umber,
    ),
  );
  const bulb = trunk("-25,2,5,5 -30,3,12,12 -39,4,15,15 -48,5,11,11 -53,5,0,0", 8).paint(
    hide(({ z, texel }) => {
      if (z > -29 || stripe(texel.u + 0.012, 1 / 8, 0.2)) return moss;
      return glow(acid, Math.abs(z + 40) < 5 ? 4 : 3);
    }),
  );
  const pods = series(5, (pod) => {
    const [x, , y] = around((TAU * pod) / 5, 11, 0);
    return lathe(
      [
        [0, -5],
        [4, -2.4],
        [4, 2.4],
        [0, 5],
      ],
      5,
    )
      .paint(hide(({ y: up }) => glow(acid, up > 0 ? 4 : 3)))
      .move(x, y + 5, -48);
  });
  const flipper = wing("15,-9,22,8,3.5 25,-12,23,6,2.8 35,-15,17,1,1.8 42,-17,4,-1,0").paint(
    hide(({ x, z }) => (x - z * 0.3 > 30 ? amber : x - z * 0.3 > 26 ? shifted(teal, -1) : umber)),
  );
  return creature({
    size: 3,
    density: 28,
    spine: { joints: [14, -8, -22], sway: [3, 14], upright: true },
    body: [
      trunk(
        "47,-1,0,0 44,0,9,9 36,1,14,13 28,1,16,16 18,1,22,22 4,1,24,24 -9,1,19,19 -19,2,10,10 -27,2,6,6",
        10,
      ).paint(skin),
      eye({
        at: [10.5, 5, 39],
        radius: 4.8,
        iris: amber,
        lid: umber,
        turn: 52,
        pupil: [0.55, 0.36],
        sides: 8,
      }).mirrored(),
      horn("5,-5,45 12,-8,49 17,-15,48", 1.5).paint(hide(sand, 0.3)).mirrored(),
    ],
    limbs: {
      snout: {
        shape: snout,
        joints: "0,-2,42",
        move: ({ pulse, strike }) => ({ rotate: [9 * pulse(0.3) - 25 * strike, 0, 0] }),
      },
      bulb: {
        shape: group(bulb, pods),
        joints: "0,2,-25",
        move: ({ pulse, strike }) => ({
          rotate: [24 * strike, 0, 0],
          scale: swell(0.04 * pulse() + 0.3 * strike),
        }),
      },
      flipper: { shape: flipper, joints: "17,-9,14 28,-13,14", move: flap(20), paired: true },
      paddle: {
        shape: flipper.move(-15, 9, -14).scale(0.6).move(13, -9, -10),
        joints: "13,-9,-10",
        move: flap(22, 0.3),
        paired: true,
      },
    },
  });
}

export function gasPod(): Design {
  const rind = hide(({ texel }) => (mottle(texel.local, 0.04, 2) > 0.62 ? glow(acid, 2) : moss), -0.15);
  const blister = lathe(
    [
      [0.078, 0.115],
      [0.06, 0.178],
      [0, 0.2],
    ],
    6,
  )
    .projected("y")
    .paint(hide(({ x, z }) => glow(acid, 5.3 - Math.hypot(x, z) * 42)));
  const blisters = series(12, (index) =>
    blister.rotate((Math.acos(1 - (2 * index + 1) / 12) * 180) / Math.PI, index * 137.5, 0),
  );
  return { shape: group(blob(0.15, 2).paint(rind), blisters), density: 56 };
}
