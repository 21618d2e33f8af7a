import { clips, hide, glow, path, rayed, stripe, trunk, web } from "../kit/anatomy";
import { add, alongBones, around, fin, group, series, sheet, TAU } from "../kit/mesh";
import type { Bone, BonePose, Design, Shape, Vec3 } from "../kit/mesh";
import { Random, step } from "../kit/paint";
import { amber, ink, lime, neon, pearl, teal, violet } from "./colours";

const MEMBERS = 12;
const GOLDEN_ANGLE = 2.4;

/** Fills a cloud 2.5 nodes wide with copies of a fish drawn 100 units long. They scatter in the attack clip. */
function shoal(fish: Shape, seed: string): Design {
  const random = new Random(seed);
  const members = series(MEMBERS, (index) => {
    const along = (2 * (index + 0.5)) / MEMBERS - 1;
    const [x, , y] = around(
      index * GOLDEN_ANGLE,
      Math.sqrt(1 - along * along * 0.8) * random.range(0.55, 1.1),
      0,
    );
    const at: Vec3 = [x * 1.1, y * 0.75, along * 1.1];
    const length = random.range(0.4, 0.52);
    const bones: Bone[] = [
      { name: `fish${index}`, parent: "shoal", at },
      { name: `tail${index}`, parent: `fish${index}`, at: add(at, [0, 0, -0.1 * length]) },
    ];
    const shape = fish
      .scale(length / 100)
      .move(...at)
      .bind(alongBones(bones, length * 0.4));
    return { at, bones, shape, lag: random.range(0, 0.3) - along * 0.3 };
  });
  return {
    shape: group(members.map(({ shape }) => shape)),
    density: 52,
    rig: {
      bones: [{ name: "shoal", at: [0, 0, 0] }, ...members.flatMap(({ bones }) => bones)],
      clips: clips(({ swing, strike }) =>
        Object.fromEntries(
          members.flatMap(({ at: [x, y], bones, lag }): [string, BonePose][] => {
            const move: Vec3 = [
              0.07 * swing(lag) + 0.4 * x * strike,
              0.03 * swing(lag * 3) + 0.4 * y * strike,
              0,
            ];
            return [
              [bones[0]!.name, { move, rotate: [0, 12 * swing(lag - 0.25) + 30 * x * strike, 0] }],
              [bones[1]!.name, { rotate: [0, 30 * swing(lag + 0.1), 0] }],
            ];
          }),
        ),
      ),
    },
  };
}

export function hoopfishShoal(): Design {
  const body = trunk("50,0,0,0 28,0,9,13 -38,0,0,0", 4).paint(
    hide(({ y, z }) => {
      const fromEye = Math.hypot(y, z - 31);
      if (fromEye < 8) return fromEye < 4 ? ink : glow(lime);
      return z < 20 && stripe(z, 18, 0.4) ? pearl : violet;
    }, 0.25),
  );
  const ring = (radius: number, z: number): Vec3[] =>
    series(7, (corner) => {
      const [x, , y] = around((TAU * corner) / 6, radius, 0);
      return [x * 0.8, y, z - Math.abs(y) * 0.4];
    });
  const hoop = sheet([ring(24, 20), ring(33, 8)])
    .twoSided()
    .paint(() => step(neon, 3));
  return shoal(group(body, hoop, web("0,0,-28 0,15,-50 0,-15,-50", rayed(violet, neon))), "hoopfish");
}

export function boomerangShoal(): Design {
  const body = trunk("50,0,0,0 28,0,10,14 -16,0,0,0", 4).paint(
    hide(({ y, z }) => {
      const fromEye = Math.hypot(y, z - 31);
      return fromEye < 4 ? ink : fromEye < 8 ? glow(amber) : teal;
    }, 0.25),
  );
  const blade = fin(path("0,0,4 0,8,34 0,34,12 0,52,-44 0,26,-8")).paint(
    hide(({ y, z }) => (y - z * 0.5 > 42 ? glow(neon, 2) : y - z * 0.5 > 30 ? amber : teal), 0.2),
  );
  return shoal(group(body, blade, blade.scale(1, -1, 1)), "boomerang");
}
