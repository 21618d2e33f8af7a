// The quick fish of open water.
import { creature, eye, flap, glow, hide, path, rayed, shifted, stripe, swell } from "../kit/anatomy";
import { trunk, web, wing } from "../kit/anatomy";
import { around, group, series, sheet, TAU, type Design, type Shape, type Vec3 } from "../kit/mesh";
import { step } from "../kit/paint";
import { amber, cobalt, coral, lime, moss, neon, pearl, teal, violet } from "./colours";

export function peeper(): Design {
  const skin = hide(({ y, z, rise }) => {
    if (z > 39) return amber;
    const fromEye = Math.hypot(y - 3, z - 16);
    if (z < 8 && (Math.abs(fromEye - 24) < 1.7 || Math.abs(fromEye - 33) < 1.3)) return glow(neon, 2);
    return rise < -0.8 ? shifted(cobalt, 2) : cobalt;
  }, 0);
  return creature({
    size: 0.7,
    density: 64,
    spine: { joints: [15, -12, -30], sway: [4, 34] },
    body: [
      trunk("50,-5,0,0 40,-3,5,9 29,0,9,23 12,1,11,29 -8,0,9,23 -24,0,4,8 -35,0,0,3", 8).paint(skin),
      eye({
        at: [9.5, 3, 17],
        radius: 18,
        iris: amber,
        lid: cobalt,
        turn: 84,
        sides: 10,
        detail: 1.3,
      }).mirrored(),
      web("0,18,0 0,28,16 0,39,-6 0,40,-26 0,25,-13 0,12,-19", rayed(cobalt, neon)),
      web("0,-16,0 0,-26,10 0,-37,-20 0,-12,-18", rayed(cobalt, neon)),
      web("0,0,-28 0,15,-39 0,24,-56 0,0,-44 0,-24,-56 0,-15,-39", rayed(amber)),
    ],
    limbs: {
      fin: {
        shape: web("7,-14,4 20,-16,-8 19,-24,-14 10,-22,-10", rayed(amber)),
        joints: "7,-14,4",
        move: flap(28),
        paired: true,
      },
    },
    carriage: ({ strike }) => ({ rotate: [-32 * strike, 0, 0], move: [0, 8 * strike, 0] }),
  });
}

export function boomerang(): Design {
  const blade = wing("3,0,36,2,5 22,0,28,2,4 42,0,8,-11,2.8 55,0,-18,-27,1.6 60,0,-44,-44,0").paint(
    hide(({ x, z }) => {
      const out = x - z * 0.5;
      if (out > 52) return glow(neon, out > 72 ? 4 : 2);
      if (out > 47 || (out > 31 && out < 36)) return shifted(teal, -3);
      return out > 31 ? amber : teal;
    }, 0.05),
  );

  return creature({
    size: 0.6,
    density: 60,
    spine: { joints: [22, 0], sway: [5, 26] },
    body: [
      trunk("54,0,0,0 47,0,6,7 32,0,10,13 10,0,8,11 -8,0,3,5 -20,0,0,0", 6).paint(
        hide(({ y, z }) => (z < 26 && Math.abs(y) < 2.2 ? glow(neon, 2) : z > 48 ? amber : teal), 0.15),
      ),
      eye({ at: [8, 2, 37], radius: 8.5, iris: amber, lid: teal }).mirrored(),
      web("0,0,-8 0,8,-26 0,0,-22 0,-8,-26", rayed(amber)),
    ],
    limbs: {
      upper: { shape: blade.scale(0.85, 1, 1).rotate(0, 0, 90), joints: "0,6,16 0,30,16", move: flap(13) },
      lower: {
        shape: blade.scale(0.85, 1, 1).rotate(0, 0, -90),
        joints: "0,-6,16 0,-30,16",
        move: flap(13, 0.5),
      },
    },
    carriage: ({ strike, swing }) => ({ rotate: [0, 0, 12 * swing(0.25) + 40 * strike] }),
  });
}

export function spadefish(): Design {
  const skin = hide(({ x, z, rise }) => {
    if (rise < -0.05) return stripe(z + x, 12, 0.2) ? amber : shifted(amber, 2);
    const chevron = z + x * 0.9;
    if (z > -22 && chevron < 24 && stripe(chevron - 2, 17, 0.3)) return amber;
    return z < -22 && stripe(z, 9) ? amber : moss;
  }, -0.05);
  const skirt = wing("8,0,46,-16,6 24,0,28,-24,4.5 37,0,6,-27,2.5 43,0,-12,-20,0").paint(
    hide(({ x, y, z }) => {
      if (x + z * 0.42 > 34) return glow(amber, 3);
      if (y < 0) return shifted(amber, 2);
      return z + x * 0.9 < 24 && stripe(z + x * 0.9 - 2, 17, 0.3) ? amber : moss;
    }, -0.05),
  );
  return creature({
    size: 0.8,
    density: 56,
    spine: { joints: [15, -18, -36], sway: [2, 26], upright: true },
    body: [
      trunk("60,0,0,0 44,0,11,7 22,1,16,12 -2,1,14,11 -20,0,5,5 -36,0,3,3 -46,0,0,0", 6).paint(skin),
      eye({ at: [10, 8, 34], radius: 8, iris: coral, lid: moss, turn: 60, tilt: 25 }).mirrored(),
      web("0,0,-36 16,0,-50 13,0,-60 -13,0,-60 -16,0,-50", rayed(moss, amber)),
      web("0,8,4 0,12,20 0,28,-4 0,22,-14 0,5,-18", rayed(moss, amber)),
    ],
    limbs: { skirt: { shape: skirt, joints: "10,0,10 26,0,10", move: flap(13), paired: true } },
    carriage: ({ strike }) => ({ rotate: [-45 * strike, 0, 0] }),
  });
}

export function hoopfish(): Design {
  const ring = (radius: number, z: number): Vec3[] =>
    series(13, (corner) => {
      const [x, , y] = around((TAU * corner) / 12, radius, 0);
      return [x * 0.8, y, z - Math.abs(y) * 0.3];
    });
  const hoop = sheet([ring(27, 16), ring(35, 4)])
    .twoSided()
    .paint(({ u, v }) => (v > 0.55 ? step(neon, 4) : step(stripe(u, 1 / 12) ? neon : violet, 3)));
  const spoke = (way: number): Shape =>
    web(
      path("0,6,22 0,28,8 0,28,2 0,6,6").map(([x, y, z]): Vec3 => [x, y * way, z]),
      rayed(violet, neon),
    );
  return creature({
    size: 0.6,
    density: 68,
    spine: { joints: [22, 0, -18, -34], sway: [5, 36], waves: 0.8 },
    body: [
      trunk("52,-1,0,0 44,0,4.5,6 30,0,7,10 10,0,7,10 -10,0,5,8 -27,0,3,4.5 -41,0,0,2", 6).paint(
        hide(({ y, z }) => (z < 26 && stripe(z + Math.abs(y) * 0.6, 14, 0.36) ? pearl : violet), 0.2),
      ),
      eye({ at: [5.6, 2, 36], radius: 7, iris: lime, lid: violet }).mirrored(),
      web("0,0,-35 0,14,-54 0,0,-47 0,-14,-54", rayed(violet, neon)),
    ],
    limbs: {
      hoop: {
        shape: group(hoop, spoke(1), spoke(-1)),
        joints: "0,0,10",
        move: ({ swing, strike }) => ({ rotate: [6 * swing(0.2), 0, 0], scale: swell(0.22 * strike) }),
      },
    },
  });
}
