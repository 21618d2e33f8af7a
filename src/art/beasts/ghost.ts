import { creature, dotted, eye, flap, gape, glow, hide, horn, shifted, spikes, stripe } from "../kit/anatomy";
import { trail, trunk, web, wing, type Webbing } from "../kit/anatomy";
import { group, series, type Design, type Vec3 } from "../kit/mesh";
import { step } from "../kit/paint";
import { amber, indigo, ink, mist, neon } from "./colours";

/** Skin that has worn away to streamers. */
const veil: Webbing = (reach, ray) => {
  if (reach > 0.45 && !stripe(ray + 0.1, 0.5, 1.35 - reach)) return undefined;
  return reach > 0.82 ? step(neon, 2) : step(mist, 4 - reach * 3);
};

const SIZES = [5.4, 6.4, 6.4, 5.9, 5.3, 4.7, 4.1, 3.5, 2.9, 2.3, 1.8, 1.3, 0.8, 0];
const rings = (share: number): string =>
  SIZES.map((size, ring) => [37 - ring * 7.4, 0, size * share * 0.88, size * share]).join(" ");

export function ghost(): Design {
  // The flanks are open between the ribs, so that the core shows through.
  const cage = trunk(rings(1), 8)
    .twoSided()
    .paint(
      hide(({ y, z, rise }) => {
        const open = z < 31 && z > -40 && Math.abs(rise) < 0.72;
        if (open) return stripe(z + y * y * 0.1, 4.6, 0.34) ? mist : undefined;
        return rise > 0.93 && stripe(z, 4.6, 0.5) ? glow(neon, 2) : mist;
      }, 0.25),
    );
  const core = trunk(rings(0.58), 5)
    .paint(hide(({ z }) => (stripe(z, 13.8, 0.3) ? glow(neon, 5) : glow(neon, stripe(z + 2, 13.8, 0.6) ? 2 : 1))))
    .detail(0.6);
  const hammer = wing("0,1.5,51,39,3 7,1.6,50,41,2.3 14,1,47,40.5,1.7 20,0,41.5,37,1.1 24,-1.5,29,29,0")
    .paint(
      hide(({ x, z, texel }) => {
        if (x > 20) return glow(neon, 2);
        if (Math.abs(texel.u - 0.8) < 0.1) return shifted(indigo, -2);
        return dotted(x, z, 3.4) < 0.7 ? glow(neon, 1) : mist;
      }, 0.2),
    )
    .detail(1.4);
  const eyes = ([[3.2, 1.6, 50.2], [8.6, 1.5, 49], [13.8, 1, 46.8]] satisfies Vec3[]).map((at, index) =>
    eye({ at, radius: 1.7 - index * 0.2, iris: amber, lid: ink, turn: 12 + index * 14, pupil: [0.14, 0.7], sides: 5, detail: 3 }),
  );
  const needle = hide(glow(mist, 5));
  const jaw = group(
    trunk("48,-3,0,0 46,-3.4,3,1 41,-3.6,4.4,1.8 35,-2.6,4,2.6 33,-2,0,0", 6).paint(
      hide(({ rise }) => (rise > 0.6 ? ink : mist), 0.2),
    ),
    spikes("1,-3,46.6 3,-3,44 3.6,-3,40", 4, [0, 3, 0.5], 0.4).mirrored().paint(needle),
  );
  const crest = series(3, (fin) => {
    const [z, back] = [30 - fin * 22, 5.6 - fin * 1.3];
    return web([[0, back - 1, z], [0, back + 8 - fin, z - 8], [0, back + 6 - fin, z - 17], [0, back - 0.5, z - 20]], veil);
  });
  return creature({
    size: 30,
    density: 6.6,
    spine: { joints: [38, 26, 14, 2, -10, -22, -34, -46], sway: [4, 24], waves: 1, upright: true },
    body: [
      cage,
      core,
      trunk("48,1,0,0 44,1,4.2,2.8 37,0,4.9,5.5 35,0,0,0", 8).paint(hide(({ rise }) => (rise < -0.5 ? ink : mist), 0.2)),
      group(hammer, eyes, spikes("1.2,-0.6,47 3.4,-0.8,43", 3, [0, -3, 0], 0.4).paint(needle)).mirrored(),
      ...crest,
      web("0,0,-50 13,0,-64 6,0,-69 -6,0,-69 -13,0,-64", veil),
    ],
    limbs: {
      jaw: { shape: jaw, joints: "0,-2,36", move: gape(44, 10) },
      shroud: {
        shape: web("4,-1,29 25,-4,15 24,-5,3 15,-4,-2 5,-2,4", veil),
        joints: "5,-1,27 15,-3,27",
        move: flap(11),
        paired: true,
      },
      hindShroud: {
        shape: web("3,-1,-11 15,-3,-24 11,-3,-31 3,-1,-29", veil),
        joints: "3,-1,-12",
        move: flap(14, 0.4),
        paired: true,
      },
      feeler: {
        shape: horn("4,-3,34 8,-9,25 9,-12,10 10,-12,-8", 0.8, 3, 7).paint(
          hide(({ z }) => (stripe(z, 7, 0.3) ? glow(neon, 2) : mist), 0.3),
        ),
        joints: "4,-3,34 8,-10,20 9,-12,6",
        move: trail(9),
        paired: true,
      },
    },
    carriage: ({ strike }) => ({ move: [0, 0, 3 * strike] }),
  });
}
