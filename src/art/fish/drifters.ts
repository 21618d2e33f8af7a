// The slow, odd fish that hang about the reef.
import { creature, dotted, eye, flap, glow, hide, horn, path, rayed, shifted, stripe } from "../kit/anatomy";
import { swell, trail, trunk, web, type Limb } from "../kit/anatomy";
import { around, blob, group, series, TAU, tube, type Design } from "../kit/mesh";
import { step } from "../kit/paint";
import { amber, coral, lime, moss, neon, ochre, orchid, pearl, teal, violet } from "./colours";

export function bladderfish(): Design {
  const sac = (z: number, y: number, size: number, lag: number): Limb => ({
    shape: blob([13, 17, 19], 2)
      .paint(
        hide(({ y: up, z: along }) => {
          if (Math.hypot(Math.abs(up) - 7, along - 7) < 3) return glow(orchid, 5);
          return stripe(Math.asin(along / 19.5) * (1 + (up * up) / 500), 0.62, 0.2)
            ? shifted(violet, 1)
            : orchid;
        }, 0.12),
      )
      .scale(size)
      .move(0, y, z),
    joints: `0,0,${z}`,
    move: ({ pulse, strike }) => ({ scale: swell(0.13 * pulse(lag) + 0.35 * strike) }),
  });
  return creature({
    size: 0.7,
    density: 60,
    spine: { joints: [20, -8, -30], sway: [3, 24] },
    body: [
      trunk("55,0,3,3 46,0,2.5,2.5 36,0,8,8 -26,0,4,4 -42,0,0,1", 5).paint(
        hide(({ z }) => (z > 50 ? amber : z < 24 && stripe(z, 9, 0.3) ? glow(neon) : violet), 0.25),
      ),
      trunk("53,0,0,0 55,0,3,3", 5).paint(hide(glow(violet, 0))),
      eye({ at: [6.5, 1.5, 35], radius: 7, iris: amber, lid: violet }).mirrored(),
      web("0,0,-34 0,14,-48 0,7,-56 0,0,-51 0,-7,-56 0,-14,-48", rayed(violet, orchid)),
    ],
    limbs: {
      upper: sac(9, 17, 1.05, 0),
      lower: sac(9, -16, 0.95, 0.1),
      hindUpper: sac(-19, 11, 0.66, 0.3),
      hindLower: sac(-19, -10, 0.6, 0.4),
    },
  });
}

export function garryfish(): Design {
  const skin = hide(({ x, y, z, rise }) => {
    if (z > 36 && Math.abs(y + 7 - x * x * 0.025) < 1.4) return glow(moss, 0);
    if (rise < -0.45) return shifted(ochre, 2);
    return z < 24 && stripe(z + 3 * Math.sin(y / 4), 18, 0.42) ? shifted(moss, -1) : ochre;
  });
  const stalk = group(
    tube(path("6,4,28 10,18,29 15,29,31"), [4, 2.6, 3], 4).paint(hide(ochre)),
    eye({ at: [16, 33, 33], radius: 9.5, iris: pearl, lid: ochre, turn: 45, pupil: [0.5, 0.3], sides: 7 }),
  );
  return creature({
    size: 0.6,
    density: 68,
    spine: { joints: [20, -6, -26], sway: [5, 24] },
    body: [
      trunk("47,-6,0,0 42,-5,11,8 26,-5,17,15 4,-4,15,16 -16,-1,8,10 -34,1,0,4", 8).paint(skin),
      web("0,1,-27 0,15,-38 0,14,-50 0,1,-55 0,-12,-50 0,-13,-38", rayed(moss, amber)),
      web("0,6,-4 0,11,12 0,22,0 0,20,-14 0,6,-22", rayed(moss, amber, 0.2, 1)),
    ],
    limbs: {
      stalk: {
        shape: stalk,
        joints: "6,6,28",
        move: ({ pulse, haste, strike }) => ({
          rotate: [-30 * haste - 55 * strike, 22 * pulse(0.2), 8 * pulse()],
        }),
        paired: true,
      },
      paddle: {
        shape: web("13,-11,20 28,-14,18 32,-20,8 22,-20,2", rayed(moss, amber)),
        joints: "13,-11,20",
        move: flap(24),
        paired: true,
      },
    },
  });
}

export function hoverfish(): Design {
  const leg = (z: number, sweep: number, lag: number): Limb => {
    const rim = series(7, (corner) => around((TAU * corner) / 6, 12, -3));
    const pad = web([[0, 3, 0], ...rim], (reach) => step(reach < 0.35 ? amber : coral, reach > 0.75 ? 4 : 3));
    return {
      shape: group(horn("4,0,0 19,7,0 31,-6,0", 4, 3).paint(hide(teal, 0.2)), pad.move(31, -6, 0))
        .rotate(0, sweep, 0)
        .move(0, 0, z),
      joints: `5,0,${z}`,
      move: ({ pulse, swing, strike }) => ({
        rotate: [0, 16 * swing(lag + 0.25), 14 * pulse(lag) + 45 * strike],
      }),
      paired: true,
    };
  };
  const skin = hide(({ x, z, rise }) => {
    if (rise < -0.3) return shifted(lime, 2);
    return z < 28 && stripe(z + x, 13, 0.38) ? shifted(teal, -1) : lime;
  }, 0.05);
  return creature({
    size: 0.6,
    density: 66,
    spine: { joints: [24, -16, -32], sway: [0, 20] },
    body: [
      trunk("50,0,0,0 43,0,12,9 26,1,16,14 -2,1,12,12 -26,3,5,5 -44,6,0,0", 6).paint(skin),
      eye({ at: [12, 7, 37], radius: 9.5, iris: pearl, lid: lime, turn: 55, tilt: 10 }).mirrored(),
      web("0,4,-36 9,7,-52 0,8,-56 -9,7,-52", rayed(coral, amber)),
    ],
    limbs: { fore: leg(22, -20, 0), middle: leg(6, 8, 0.33), hind: leg(-9, 34, 0.66) },
  });
}

export function eyeye(): Design {
  const ball = trunk("27,0,28,28 14,0,31,31 0,0,27,27 -12,0,16,16 -19,0,0,0", 10).paint(
    hide(({ x, y, z }) => {
      if (z > 22) return orchid;
      const vein = stripe(Math.atan2(x, y) + 0.1 * Math.sin(z / 4), TAU / 10, 0.22);
      return vein ? glow(orchid, 3) : violet;
    }, 0.15),
  );
  const streamer = (bearing: number): Limb => ({
    shape: web(
      "0,14,-8 0,27,4 0,38,-16 0,33,-40 0,20,-56 0,19,-30 0,6,-17",
      rayed(orchid, neon, 0, 1),
    ).rotate(0, 0, bearing),
    joints: "0,0,2 0,0,-24",
    move: trail(13, bearing / 360),
  });
  const pupil = eye({ at: [0, 0, 0], radius: 29, iris: lime, lid: pearl, turn: 0, sides: 10, detail: 1.2 })
    .scale(1, 1, 1.35)
    .move(0, 0, 27);
  return creature({
    size: 0.6,
    density: 56,
    spine: { joints: [12], sway: [12, 12] },
    body: [ball],
    limbs: {
      eye: { shape: pupil, joints: "0,0,28", move: ({ strike }) => ({ scale: swell(0.22 * strike) }) },
      top: streamer(0),
      left: streamer(120),
      right: streamer(240),
    },
    carriage: ({ pulse }) => ({ rotate: [7 * pulse(0.25), 0, 0] }),
  });
}

export function reginald(): Design {
  const skin = hide(({ y, z, rise }) => {
    if (z > 44) return Math.abs(y + 4) < 1 ? glow(coral, 0) : coral;
    if (rise < -0.55) return amber;
    const fromBand = Math.min(...[16, -6].map((at) => Math.abs(z - at - (y * y) / 70)));
    if (fromBand < 3.4) return coral;
    if (fromBand < 5.4) return pearl;
    return z < -10 && dotted(z, y, 7) < 2 ? glow(amber) : teal;
  }, 0.18);
  return creature({
    size: 0.8,
    density: 62,
    spine: { joints: [16, -12, -28], sway: [6, 26] },
    body: [
      trunk("50,-4,0,0 49,-4,6,6 43,-3,6,6 33,-1,15,18 13,0,21,26 -8,0,17,22 -24,0,7,9 -34,0,0,5", 8).paint(
        skin,
      ),
      eye({ at: [13, 6, 31], radius: 8, iris: amber, lid: teal, turn: 62 }).mirrored(),
      web("0,16,2 0,20,28 0,40,18 0,43,0 0,35,-18 0,10,-23", rayed(orchid, amber, 0.18, 1)),
      web("0,0,-27 0,22,-42 0,15,-55 0,0,-50 0,-15,-55 0,-22,-42", rayed(orchid, amber)),
      web("0,-16,-6 0,-24,2 0,-32,-16 0,-10,-22", rayed(orchid, amber)),
    ],
    limbs: {
      fin: {
        shape: web("17,-8,18 32,-2,8 35,-12,2 27,-19,4", rayed(orchid, amber)),
        joints: "17,-8,18",
        move: ({ pulse }) => ({ rotate: [0, 26 * pulse(), 10 * pulse(0.25)] }),
        paired: true,
      },
    },
    carriage: ({ strike, swing }) => ({ rotate: [0, 0, 5 * swing(0.2)], scale: swell(0.14 * strike) }),
  });
}
