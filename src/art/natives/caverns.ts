import { creature, dotted, eye, flap, gape, glow, gullet, hide, ivory, path, rayed } from "../kit/anatomy";
import { shifted, spikes, stripe, trail, trunk, web, type Limb, type Webbing } from "../kit/anatomy";
import { group, lathe, mottle, tube, type Design, type Shape, type Vec3 } from "../kit/mesh";
import { step } from "../kit/paint";
import { acid, amber, ink, orchid, pearl, plum, teal, violet, witchfire } from "./colours";

export function sporemoth(): Design {
  const dusted: Webbing = (reach, ray) => {
    const fromSpot = Math.hypot(reach - 0.62, (ray - 1.4) * 0.55 * reach);
    if (fromSpot < 0.19)
      return fromSpot < 0.07 ? step(ink, 1) : fromSpot < 0.14 ? step(amber, 4) : step(plum, 2);
    if (reach > 0.88) return step(stripe(ray, 0.34) ? orchid : pearl, 4);
    return step(witchfire, 4.4 - reach * 3 - (stripe(ray, 0.5, 0.16) ? 1.5 : 0));
  };
  const pinion = (outline: string, lag: number): Limb => ({
    shape: web(outline, dusted),
    joints: "4,3,10 24,6,10",
    move: ({ pulse, strike }, joint) => ({
      rotate: [0, 0, (joint ? 0 : 12 + 35 * strike) + 20 * pulse(lag + joint * 0.15)],
    }),
    paired: true,
  });
  return creature({
    size: 0.9,
    winged: true,
    density: 80,
    spine: { joints: [20, -4], sway: [4, 14], upright: true },
    body: [
      trunk("37,0,0,0 33,0,7,7 24,0,8,8 19,0,11,11 8,0,8,9 -10,-2,7,7 -28,-4,0,0", 6).paint(
        hide(({ z }) => (z > 23 ? violet : z > 12 ? pearl : stripe(z, 8, 0.4) ? glow(amber) : violet), 0.25),
      ),
      eye({
        at: [6, 2, 30],
        radius: 6.4,
        iris: orchid,
        lid: violet,
        turn: 50,
        pupil: [0.55, 0.55],
      }).mirrored(),
    ],
    limbs: {
      fore: pinion("4,3,14 22,12,40 52,16,44 58,10,16 36,4,-2", 0),
      hind: pinion("4,2,8 40,0,2 46,-6,-20 28,-6,-35 7,0,-22", 0.12),
      streamer: {
        shape: web("7,0,-14 14,0,-38 16,0,-58 8,0,-44", rayed(witchfire, orchid)),
        joints: "7,0,-14 11,0,-36",
        move: trail(14),
        paired: true,
      },
      plume: {
        shape: web("2,6,33 3,22,40 12,31,47 16,17,48", rayed(amber, amber, 0.45, 3)),
        joints: "2,6,33",
        move: trail(9, 0.3),
        paired: true,
      },
    },
    carriage: ({ pulse }) => ({ move: [0, -3 * pulse(0.1), 0] }),
  });
}

/** A growth of the back that passes for a mushroom, and is laid flat for a rush. */
function decoy([x, y, z]: Vec3, height: number, radius: number, lag: number): Limb {
  const cap = lathe(
    [
      [0, 0.1],
      [1, 0],
      [0.8, 0.38],
      [0.4, 0.62],
      [0, 0.66],
    ],
    8,
  )
    .paint(
      hide(({ y: up, texel }) => {
        if (texel.v < 0.43) return glow(orchid, stripe(texel.u, 1 / 16) ? 4 : 2);
        if (up < 0.08) return glow(orchid, 4);
        return dotted(texel.local[0], texel.local[2], 0.5) < 0.1 ? glow(orchid, 4) : shifted(orchid, -3);
      }),
    )
    .scale(radius);
  const stalk = tube(
    path(`0,-3,0 ${x * 0.15},${height / 2},1 ${x * 0.2},${height + 1.5},0`),
    [3.4, 1.8, 2],
    5,
  );
  return {
    shape: group(stalk.paint(hide(violet, 0.35)), cap.move(x * 0.2, height, 0)).move(x, y, z),
    joints: `${x},${y},${z}`,
    move: ({ pulse, haste, strike }) => ({
      rotate: [3 * pulse(lag) - 38 * Math.max(haste, strike), 0, 4 * pulse(lag + 0.25)],
    }),
  };
}

export function falsecap(): Design {
  const skin = hide(({ x, y, z, rise }) => {
    if (z > 8 && rise < -0.35) return gullet;
    if (Math.abs(rise) < 0.16 && stripe(z - x, 6, 0.4)) return glow(orchid, 3);
    const blotch = mottle([x, y, z], 6);
    return blotch > 0.68 ? shifted(teal, -1) : blotch < 0.36 ? shifted(plum, -1) : plum;
  }, 0.08);
  const fang = hide(ivory, 0.45);
  const jaw = group(
    trunk("50,-4,0,0 47,-5,15,3 36,-6,27,5 18,-6,30,7 0,-3,22,7 -6,-2,0,0", 8).paint(
      hide(
        ({ x, z, rise }) =>
          rise > 0.35
            ? Math.hypot(x * 1.6, z - 18) < 18
              ? orchid
              : shifted(gullet, stripe(z, 6) ? -2 : -1)
            : stripe(x - z * 0.3, 6, 0.3)
              ? plum
              : shifted(plum, 1),
        0.15,
      ),
    ),
    spikes("3,-4,48 15,-4,45 25,-5,35 28,-5,22", 7, [0.5, 11, 0.5], 1.7).mirrored().paint(fang),
  );
  const peer = (at: Vec3, radius: number, turn: number): Shape =>
    eye({
      at,
      radius,
      iris: acid,
      lid: plum,
      turn,
      tilt: 18,
      scowl: true,
      pupil: [0.2, 0.5],
      sides: 5,
      detail: 2.4,
    });
  return creature({
    size: 3.6,
    density: 23,
    spine: { joints: [14, -12, -30], sway: [3, 26] },
    body: [
      trunk("45,2,0,0 42,2,14,4 32,3,24,8 14,3,28,11 -4,1,22,11 -20,0,10,7 -42,0,0,3", 8).paint(skin),
      group(
        peer([8, 8.5, 36], 4.6, 20),
        peer([17, 8, 30], 3.4, 45),
        spikes("5,0,42 15,0,39 23,0,28", 5, [0, -8, 1], 1.4).paint(fang),
      ).mirrored(),
      web("0,0,-34 0,14,-48 0,6,-56 0,-5,-55 0,-9,-46", rayed(plum, orchid, 0.35, 1)),
    ],
    limbs: {
      jaw: { shape: jaw, joints: "0,-2,4", move: gape(34, 2) },
      hand: {
        shape: web("20,-2,0 42,-4,8 48,-4,-6 40,-4,-19 22,-2,-18", rayed(plum, orchid, 0.4, 1)),
        joints: "20,-2,-2",
        move: flap(14),
        paired: true,
      },
      tall: decoy([2, 12, 8], 27, 17, 0),
      left: decoy([-15, 9, 14], 14, 10, 0.3),
      right: decoy([13, 8, -6], 13, 9, 0.6),
      hind: decoy([-3, 7, -17], 9, 6.5, 0.8),
    },
    carriage: ({ strike }) => ({ rotate: [-20 * strike, 0, 0], move: [0, 0, 9 * strike] }),
  });
}
