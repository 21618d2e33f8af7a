// Small fish that mean harm.
import { creature, dotted, eye, flap, gape, glow, gullet, hide, ivory, rayed, shifted } from "../kit/anatomy";
import { spikes, stripe, swell, trunk, web, type Limb, type Webbing } from "../kit/anatomy";
import { around, group, series, times, tube, type Design, type Vec3 } from "../kit/mesh";
import { step } from "../kit/paint";
import { amber, blood, cobalt, coral, ink, lime, neon, orchid, pearl, violet } from "./colours";

export function biter(): Design {
  const skin = hide(({ y, z, rise }) => {
    if (z > 10 && rise < -0.6) return gullet;
    return z < 14 && rise > -0.3 && stripe(z - y * 0.5, 13, 0.36) ? shifted(blood, -2) : blood;
  }, 0.2);
  const jaw = group(
    trunk("54,-10,0,0 48,-13,13,6 28,-15,18,9 8,-12,14,10 -4,-8,0,0", 6).paint(
      hide(({ rise }) => (rise > 0.6 ? gullet : rise < -0.3 ? coral : blood), 0.25),
    ),
    spikes("4,-10,50 11,-11,44 14,-11,24", 5, [0.5, 14, 1], 2.6).mirrored().paint(hide(ivory, 0.4)),
  );
  return creature({
    size: 0.7,
    density: 64,
    spine: { joints: [18, -8, -26], sway: [6, 38] },
    body: [
      trunk("47,7,0,0 42,8,11,7 26,11,17,14 8,6,16,20 -10,2,9,14 -24,1,4,6 -35,1,0,3", 6).paint(skin),
      spikes("3,4,43 10,4,37 13,4,22", 4, [0, -12, 1], 2.4).mirrored().paint(hide(ivory, 0.4)),
      eye({
        at: [13, 15, 30],
        radius: 7.5,
        iris: lime,
        lid: blood,
        turn: 55,
        scowl: true,
        pupil: [0.25, 0.45],
      }).mirrored(),
      web("0,14,0 0,24,18 0,39,4 0,31,-12 0,8,-20", rayed(blood, amber, 0.35, 1)),
      web("0,1,-28 0,20,-48 0,1,-41 0,-15,-46", rayed(blood, amber)),
    ],
    limbs: {
      jaw: { shape: jaw, joints: "0,-6,6", move: gape(36, 7) },
      fin: {
        shape: web("12,-2,2 28,-4,-12 19,-12,-14", rayed(blood, amber)),
        joints: "12,-2,2",
        move: flap(30),
        paired: true,
      },
    },
    carriage: ({ strike }) => ({ rotate: [-16 * strike, 0, 0], move: [0, 0, 10 * strike] }),
  });
}

export function crashfish(): Design {
  const ball = trunk("42,0,0,0 35,0,18,18 18,0,30,30 -4,0,30,30 -21,0,18,18 -34,0,0,2", 8).paint(
    hide(({ x, y, z }) => {
      if (z > 28 && Math.hypot(x * 0.36, y + 11 + x * x * 0.012) < 5)
        return y + x * x * 0.012 > -11 && stripe(x, 5) ? ivory : glow(gullet, 0);
      if (z > 30) return shifted(blood, -1);
      const crack = dotted(Math.atan2(x, y) * 28, z, 17.6);
      if (crack > 8.6) return glow(amber, 4);
      return crack > 7.2 ? coral : shifted(blood, -1);
    }, 0.15),
  );
  const ring = (count: number, z: number, offset: number): Vec3[] =>
    series(count, (spine) => {
      const [x, , y] = around(((spine + offset) * 2 * Math.PI) / count, Math.sqrt(1 - z * z), 0);
      return [x, y, z];
    });
  const spines = [...ring(7, 0.42, 0), ...ring(8, -0.1, 0.5), ...ring(5, -0.62, 0)].map((way) =>
    tube([times(way, 26), times(way, 47)], [5, 0], 3).paint(
      hide(({ texel }) => (texel.v > 0.4 ? ivory : ink), 0.3),
    ),
  );
  return creature({
    size: 0.7,
    density: 58,
    spine: { joints: [6, -26], sway: [5, 36] },
    body: [
      ball,
      eye({
        at: [15, 8, 32],
        radius: 11,
        iris: amber,
        lid: blood,
        turn: 38,
        scowl: true,
        pupil: [0.25, 0.25],
      }).mirrored(),
      web("0,0,-28 0,16,-46 0,6,-54 0,-6,-54 0,-16,-46", rayed(coral, amber, 0.2, 1)),
    ],
    limbs: {
      spines: {
        shape: group(spines).move(0, 0, 6),
        joints: "0,0,6",
        move: ({ pulse, haste, strike }) => ({
          scale: swell(0.05 * pulse(0.2) + 0.08 * (haste + strike) - 0.05),
        }),
      },
    },
    carriage: ({ pulse, haste, strike }) => ({
      rotate: [0, 0, 12 * haste * pulse()],
      scale: swell(0.04 * pulse() + 0.15 * haste + 0.55 * strike),
    }),
  });
}

export function mesmer(): Design {
  const rings: Webbing = (reach, ray) => {
    const fromSpot = Math.hypot((reach - 0.66) * 1.15, (ray - 1.5) * 0.2 * reach);
    if (reach > 0.92) return step(neon, 4);
    if (fromSpot > 0.36) return step(violet, stripe(reach, 0.14) ? 1 : 3);
    return [step(pearl, 5), step(ink, 0), step(orchid, 3), step(ink, 1), step(neon, 3)][
      Math.min(4, Math.floor(fromSpot / 0.068))
    ];
  };
  const fan = (bearing: number, length: number): Limb => ({
    shape: web("0,0,0 46,19,0 58,8,0 58,-8,0 46,-19,0", rings)
      .scale(length * 1.2)
      .detail(1.1)
      .rotate(0, 0, bearing)
      .move(4, 0, 18),
    joints: "4,0,18",
    move: ({ pulse, strike, haste }) => {
      // Each fan folds back about its own root, so the turn is shared between two axes.
      const fold = (1 - strike) * (44 + 20 * haste) + 9 * pulse(bearing / 300);
      const angle = (bearing * Math.PI) / 180;
      return {
        rotate: [-fold * Math.sin(angle), fold * Math.cos(angle), 0],
        scale: swell(0.25 * strike),
      };
    },
    paired: true,
  });
  return creature({
    size: 0.9,
    density: 52,
    spine: { joints: [20, -6, -26], sway: [2, 22] },
    body: [
      trunk("47,-1,0,0 43,0,7,8 31,0,11,13 10,0,10,13 -12,0,6,9 -34,0,0,3", 8).paint(
        hide(({ y, z }) => {
          if (z > 45) return orchid;
          return z < 26 && stripe(z + 3 * Math.sin(y / 3), 11, 0.27) ? glow(neon, 3) : cobalt;
        }),
      ),
      eye({ at: [8.8, 3, 36], radius: 8, iris: amber, lid: cobalt, turn: 50, pupil: [0.2, 0.6] }).mirrored(),
      web("0,0,-24 0,18,-46 0,7,-56 0,-7,-56 0,-18,-46", rings),
    ],
    limbs: { crown: fan(58, 0.9), side: fan(4, 1), skirt: fan(-52, 0.8) },
  });
}
