import { creature, eye, flap, gape, glow, gullet, hide, horn, ivory, rayed, shifted } from "../kit/anatomy";
import { spikes, stripe, trunk, web, type Limb } from "../kit/anatomy";
import { group, series, type Design, type Shape, type Vec3 } from "../kit/mesh";
import { amber, blood, coral, soot } from "./colours";

const tooth = hide(ivory, 0.4);

/** A bare skull with black sockets, streaked red from the eyes. */
function skull(): Shape {
  const bone = trunk(
    "47,1.2,0,0 45.8,1.6,2.6,1.3 42,2.4,4.4,2.6 38,2.4,5.4,4 33,1.6,5.2,5.4 32,1,0,0",
    8,
  ).paint(
    hide(({ x, y, z, rise }) => {
      if (rise < -0.55) return gullet;
      const socket = Math.hypot((z - 41) * 0.5, y - 3.5 + (z - 41) * 0.22);
      if (x > 1.6 && socket < 1.6) return glow(soot, 0);
      if (z > 44.6 && Math.abs(x - 0.8) < 0.35 && y > 1.7) return glow(soot, 0);
      return x < 0.6 || (z < 38 && stripe(y + x * 0.4, 2, 0.4)) ? shifted(blood, -1) : ivory;
    }, 0),
  );
  const eyes = (
    [
      [3, 3.5, 43],
      [4.2, 3.8, 40.6],
      [4.7, 4.2, 38.4],
    ] satisfies Vec3[]
  ).map((at, index) =>
    eye({
      at,
      radius: 1.25 - index * 0.22,
      iris: amber,
      lid: blood,
      turn: 35 + index * 16,
      tilt: 12,
      scowl: true,
      pupil: [0.16, 0.6],
      sides: 5,
      detail: 3.5,
    }),
  );
  return group(
    bone.detail(1.8),
    group(
      eyes,
      spikes("0.7,0.8,46 2.8,0.6,44 4,0,39", 6, [0, -3.4, 0.4], 0.5).paint(tooth),
      horn("3,5,38 5.5,9,33 6,11.5,25", 1.3).paint(hide(({ z }) => (z < 30 ? blood : ivory))),
    ).mirrored(),
  );
}

function mandible(bearing: number, length: number): Limb {
  const scythe = group(
    horn("0,0,0 6,0,3 9.5,0,9 8,0,16 2,0,21", 1.7, 4, 7).paint(
      hide(({ z }) => (z > 13 ? ivory : stripe(z, 4.4, 0.6) ? soot : shifted(blood, -1)), 0.1),
    ),
    spikes("7.5,0,5.5 9,0,10 7.5,0,15", 3, [-3.4, 0, 0.4], 0.6).paint(tooth),
  );
  const angle = (bearing * Math.PI) / 180;
  return {
    shape: scythe.scale(length).rotate(0, 0, bearing).move(4.2, 0, 35),
    joints: "4.2,0,35",
    move: ({ pulse, strike, haste }) => {
      const spread = 6 * pulse(bearing / 200) + 12 * haste + 42 * strike - 4;
      return { rotate: [-spread * Math.sin(angle), spread * Math.cos(angle), 0] };
    },
    paired: true,
  };
}

export function reaper(): Design {
  const skin = hide(({ y, z, rise }) => {
    if (z > 34.5) return gullet;
    if (rise < -0.6) return stripe(z, 2.2, 0.3) ? shifted(ivory, -2) : ivory;
    if (z > 25 && z < 31 && rise < 0.5 && stripe(z + y * 0.3, 2, 0.4)) return glow(coral, 3);
    if (rise > 0.86) return shifted(blood, -2);
    return z < 24 && stripe(z - y * 0.8, 5, 0.4 - rise * 0.35) ? ivory : soot;
  });
  const jaw = group(
    trunk("46.5,-2,0,0 45,-2.4,2.5,1 40,-2.8,4.2,1.6 34,-2.4,4.4,2.4 31,-2,0,0", 6)
      .paint(hide(({ rise }) => (rise > 0.6 ? gullet : ivory), 0))
      .detail(1.5),
    spikes("0.9,-1.8,45.4 2.8,-1.8,42.6 3.5,-1.8,38", 5, [0.2, 3.2, 0.4], 0.5).mirrored().paint(tooth),
  );
  const crest = series(6, (fin) => {
    const [z, back, tall] = [28 - fin * 12, 4.6 - fin * 0.55, 8.5 - fin * 0.8];
    return web(
      [
        [0, back - 2, z - 4],
        [0, back, z + 2],
        [0, back + tall, z - 5],
        [0, back + tall * 0.65, z - 10],
        [0, back - 0.6, z - 11],
      ],
      rayed(shifted(blood, -1), blood, 0.45, 1),
    );
  });
  return creature({
    size: 22,
    density: 15,
    spine: { joints: [36, 25, 14, 3, -8, -19, -30, -41, -51], sway: [9, 42], waves: 1.15 },
    body: [
      trunk(
        "36,0,0,0 34,0,4.6,4.4 28,0,5.2,5.6 21,0,5.6,6 14,0,5,5.4 8,0,4.5,4.9 2,0,4,4.5 -4,0,3.7,4.1 -10,0,3.4,3.8 -16,0,3,3.5 -22,0,2.7,3.1 -28,0,2.4,2.8 -34,0,2,2.4 -40,0,1.7,2 -46,0,1.3,1.6 -52,0,0.9,1.2 -58,0,0,0",
        8,
      ).paint(skin),
      skull(),
      ...crest,
      web("0,0,-51 0,7,-55 0,12,-66 0,0,-59 0,-10,-64 0,-6,-55", rayed(shifted(blood, -1), blood, 0.3, 1)),
    ],
    limbs: {
      jaw: { shape: jaw, joints: "0,-1.5,34", move: gape(38, 11) },
      upperMandible: mandible(22, 1),
      lowerMandible: mandible(-42, 0.78),
      fin: {
        shape: web("4,-2,21 12,-3,22 23,-6,11 17,-6,9 12,-5,8 4,-2,13", rayed(soot, blood, 0.35, 1)),
        joints: "4.5,-2,20",
        move: flap(13),
        paired: true,
      },
      hindFin: {
        shape: web("2.5,-2,-10 12,-6,-18 8,-5,-20 2,-2,-17", rayed(soot, blood, 0.3, 1)),
        joints: "2.5,-2,-11",
        move: flap(13, 0.4),
        paired: true,
      },
    },
    carriage: ({ strike }) => ({ move: [0, 0, 4 * strike] }),
  });
}
