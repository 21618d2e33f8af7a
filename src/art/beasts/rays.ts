import { creature, dotted, eye, flap, glow, hide, horn, path, rayed, shifted, stripe } from "../kit/anatomy";
import { trail, trunk, web, wing } from "../kit/anatomy";
import { curve, tube, type Design } from "../kit/mesh";
import { amber, cobalt, coral, ink, neon, pearl, storm } from "./colours";

export function rabbitray(): Design {
  const cloak = wing(
    "5,0,26,-28,5 12,0,26,-29,4.4 20,0,24,-28,3.6 28,0,20,-25,3 37,0,13,-21,2.2 46,0,3,-18,1.4 53,0,-17,-18,0",
  ).paint(
    hide(({ x, y, z }) => {
      const out = Math.hypot(x, (z + 6) * 1.35);
      if (out > 43) return coral;
      if (out > 39.5) return glow(amber);
      if (y < 0) return stripe(x, 6, 0.2) && x < 22 && z > 4 ? coral : glow(pearl);
      return dotted(x, z, 9) < 2 ? glow(neon, 3) : cobalt;
    }, -0.05),
  );
  const ear = tube(
    curve(path("5,5,27 9,17,25 13,30,18 15,39,9"), 7),
    [1.6, [2.6, 1.4], [5, 1.6], [6.4, 1.6], [6, 1.4], [4, 1], 0],
    6,
  ).paint(hide(({ y, rise }) => (y > 32 ? glow(amber) : y < 11 ? cobalt : rise > 0.7 ? amber : coral), 0.15));
  return creature({
    size: 1.4,
    winged: true,
    density: 44,
    spine: { joints: [14, -14, -32, -48], sway: [3, 18], upright: true },
    body: [
      trunk(
        "43,-1,0,0 40,-1,6,4 31,0,11,8 16,1,12,10 -4,1,11,9 -22,0,7,5 -34,0,2.5,2.5 -48,0,1.6,1.6 -62,0,0,0",
        8,
      ).paint(
        hide(({ x, z, rise }) => {
          if (rise < -0.25) return z > 34 && z < 37 && x < 5 ? ink : pearl;
          return z > 39 || (z < 22 && stripe(z + x, 12, 0.35)) ? coral : cobalt;
        }, 0),
      ),
      eye({
        at: [8.6, 3, 33],
        radius: 4.8,
        iris: amber,
        lid: cobalt,
        turn: 58,
        tilt: 15,
        sides: 8,
      }).mirrored(),
      web("0,0,-50 9,0,-61 0,0,-72 -9,0,-61", rayed(coral, amber)),
    ],
    limbs: {
      wing: { shape: cloak, joints: "8,0,0 22,0,0 37,0,0", move: flap(17), paired: true },
      ear: {
        shape: ear,
        joints: "5,5,27 11,23,22",
        move: ({ swing, haste, strike }, joint) => ({
          rotate: [10 * swing(0.3 + joint * 0.2) - 22 * haste + 24 * strike, 0, -14 * strike],
        }),
        paired: true,
      },
    },
    carriage: ({ strike }) => ({ rotate: [-25 * strike, 0, 0] }),
  });
}

export function skyray(): Design {
  const pinion = wing(
    "2,1,17,-19,2.4 8,1.5,16,-18,2.2 15,2,17,-11,2 22,3,20,-11,1.6 29,3,18,-5,1.3 36,3,14,-8,1 43,2,8,-6,0.8 49,1.5,0,-10,0.5 54,1,-17,-17,0",
  ).paint(
    hide(({ x, z, texel }) => {
      const out = x - z * 0.5;
      if (out > 41) return shifted(storm, -2);
      if (out > 35 && out < 38.5) return glow(coral, 3);
      return Math.abs(texel.u - 0.3) < 0.12 && stripe(x + z * 0.3, 5, 0.6) ? cobalt : pearl;
    }, 0.3),
  );
  return creature({
    size: 1.6,
    winged: true,
    density: 48,
    spine: { joints: [8, -8], sway: [2, 9], upright: true },
    body: [
      trunk(
        "34,-1,0,0 27,0.5,2,2 22,1.5,4.4,4.2 15,0.5,4,4 6,-1,6.5,6 -5,-0.5,5.5,5 -15,0,2.6,2.2 -21,0,0,0",
        8,
      ).paint(hide(({ y, z }) => (z > 26 ? amber : z > 17 && y > 2 ? shifted(storm, -1) : pearl), 0.3)),
      eye({ at: [3.8, 2, 22], radius: 2.7, iris: coral, lid: storm, detail: 2.4 }).mirrored(),
      web("0,4,21 0,6,24 0,13,10 0,4,14", rayed(coral, amber)),
      horn("3,-1,22 6,-2,28 5,-3,34", 1.3, 4, 4).mirrored().paint(hide(pearl, 0.3)),
      web("0,0,-12 9,0,-25 0,0,-22 -9,0,-25", rayed(pearl, cobalt)),
    ],
    limbs: {
      wing: {
        shape: pinion,
        joints: "4,1,4 19,3,4 35,3,4",
        move: ({ swing, strike }, joint) => ({
          rotate: [0, 0, (joint === 0 ? 6 + 35 * strike : -4) + 24 * swing(joint * 0.12) * (joint ? 0.6 : 1)],
        }),
        paired: true,
      },
      streamer: {
        shape: horn("2,0,-15 5,0,-28 6,0,-40 9,0,-52", 1.5, 5, 8).paint(
          hide(({ z }) => (z < -38 ? coral : pearl), 0.3),
        ),
        joints: "2,0,-15 5,0,-32",
        move: trail(9),
        paired: true,
      },
    },
  });
}
