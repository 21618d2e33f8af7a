import { creature, eye, flap, gape, glow, hide, horn, shifted, spikes, stripe } from "../kit/anatomy";
import { trail, trunk, web, wing, type Webbing } from "../kit/anatomy";
import { group, series, type Design, type Vec3 } from "../kit/mesh";
import { step } from "../kit/paint";
import { indigo, ink, mist, neon, witchfire } from "./colours";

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
  const cage = trunk(rings(1), 8).paint(
    hide(({ y, z, rise }) => {
      const open = z < 31 && z > -40 && rise > -0.8 && rise < 0.88;
      if (open) return stripe(z + y * y * 0.1, 5.4, 0.26) ? mist : undefined;
      return mist;
    }, 0.05),
  );
  const hollow = trunk(rings(0.97), 8)
    .insideOut()
    .paint(hide(glow(indigo, 1)))
    .detail(0.15);
  const beads = series(17, (ring) => {
    const radius = ring % 16 === 0 ? 0 : (ring % 2 ? 4.4 : 2.2) * (1 - ring / 21);
    return [33 - ring * 4.6, 0, radius * 0.9, radius];
  });
  const core = trunk(beads.join(" "), 6)
    .paint(hide(({ x, y, z }) => glow(witchfire, 0.4 + (2.8 * Math.hypot(x, y)) / (2.9 + z * 0.04))))
    .detail(0.7);
  const hammer = wing("0,1.5,51,39,3 7,1.6,50,41,2.3 14,1,47,40.5,1.7 20,0,41.5,37,1.1 24,-1.5,29,29,0")
    .paint(
      hide(({ x, z, texel }) => {
        if (x > 19) return glow(witchfire, 2);
        if (Math.abs(texel.u - 0.8) < 0.1) return shifted(indigo, -2);
        return stripe(x + z * 0.6, 3.6, 0.22) ? shifted(mist, -3) : mist;
      }, 0),
    )
    .detail(1.4);
  const eyes = (
    [
      [3.2, 1.6, 50.2],
      [8.6, 1.5, 49],
      [13.8, 1, 46.8],
    ] satisfies Vec3[]
  ).map((at, index) =>
    eye({
      at,
      radius: 2 - index * 0.2,
      iris: shifted(witchfire, -2),
      lid: ink,
      turn: 12 + index * 14,
      pupil: [0.14, 0.7],
      sides: 5,
      detail: 3,
    }),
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
    return web(
      [
        [0, back - 1, z],
        [0, back + 8 - fin, z - 8],
        [0, back + 6 - fin, z - 17],
        [0, back - 0.5, z - 20],
      ],
      veil,
    );
  });
  return creature({
    size: 30,
    density: 12,
    spine: { joints: [38, 26, 14, 2, -10, -22, -34, -46], sway: [5, 30], waves: 1, upright: true },
    body: [
      cage,
      hollow,
      core,
      trunk("48,1,0,0 44,1,4.2,2.8 37,0,4.9,5.5 35,0,0,0", 8).paint(
        hide(({ rise }) => (rise < -0.5 ? ink : mist), 0.05),
      ),
      group(hammer, eyes, spikes("1.2,-0.6,47 3.4,-0.8,43", 3, [0, -3, 0], 0.4).paint(needle)).mirrored(),
      ...crest,
      web("0,0,-50 13,0,-64 6,0,-69 -6,0,-69 -13,0,-64", veil),
    ],
    limbs: {
      jaw: { shape: jaw, joints: "0,-2,36", move: gape(44, 10) },
      shroud: {
        shape: web("4,-3.5,29 24,-9,15 23,-11,3 14,-9,-2 5,-5,6", veil),
        joints: "5,-3.5,27 15,-6,27",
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
