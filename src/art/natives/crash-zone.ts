import { creature, dotted, eye, flap, glow, hide, horn, ivory, path, rayed, shifted } from "../kit/anatomy";
import { spikes, stripe, trail, trunk, web, type Limb } from "../kit/anatomy";
import { group, series, tube, type Design, type Shape } from "../kit/mesh";
import { amber, ash, coral, ink, lime, pearl, rust, teal } from "./colours";

export function sootwhisker(): Design {
  const skin = hide(({ x, y, z, rise }) => {
    if (z > 36 && Math.abs(y + 2.5 + x * x * 0.006) < 1.3) return glow(ink, 0);
    if (z > 34 && y < 1) return coral;
    if (rise < -0.4) return shifted(ivory, -1);
    const ember = dotted(z, Math.asin(rise) * 12, 10);
    if (z < 22 && ember < 3.6) return ember < 2.2 ? glow(amber, 4) : glow(coral, 2);
    return z > 22 && x < 4 - (40 - z) * 0.1 ? coral : shifted(ash, -1);
  }, 0.05);
  const whisker = (through: string, lag: number): Limb => ({
    shape: horn(through, 2.3, 3, 7).paint(hide(({ texel }) => (texel.v > 0.6 ? glow(amber) : coral), 0.3)),
    joints: through.split(" ").slice(0, 2).join(" "),
    move: ({ pulse, haste, strike }, joint) => ({
      rotate: [9 * pulse(lag + joint * 0.2), 14 * haste - 20 * strike + 8 * pulse(lag + 0.25), 0],
    }),
    paired: true,
  });
  return creature({
    size: 0.8,
    density: 72,
    spine: { joints: [20, -2, -20, -34], sway: [7, 36], waves: 0.7 },
    body: [
      trunk("46,-2,0,0 43,-2,13,5 33,0,21,10 18,2,19,14 0,2,11,12 -20,2,6,7 -40,4,0,3", 8).paint(skin),
      eye({ at: [14, 9.5, 33], radius: 7.5, iris: amber, lid: ash, turn: 45, tilt: 22 }).mirrored(),
      web("0,11,2 0,14,18 0,40,6 0,30,-4 0,9,-12", rayed(ash, coral, 0.25, 1)),
      web("0,3,-32 0,26,-60 0,8,-51 0,-9,-53 0,-5,-34", rayed(ash, coral)),
    ],
    limbs: {
      whisker: whisker("13,0,41 30,6,47 44,5,34 48,-4,14", 0),
      barbel: whisker("8,-6,40 15,-14,45 23,-22,38 24,-25,27", 0.35),
      fin: {
        shape: web("16,-4,19 38,-8,4 32,-10,-6 13,-5,4", rayed(ash, coral, 0.2, 1)),
        joints: "16,-4,16",
        move: flap(16),
        paired: true,
      },
    },
    carriage: ({ pulse, strike }) => ({ rotate: [4 + 3 * pulse(0.3) + 24 * strike, 0, 0] }),
  });
}

export function tinsnip(): Design {
  const shell = hide(({ x, z, rise, texel }) => {
    if (rise < -0.55) return shifted(ivory, -1);
    if (texel.v < 0.16) return teal;
    return z < 0 && stripe(x, 9, 0.2) ? shifted(rust, -2) : rust;
  }, 0.05);
  const plates = series(5, (plate) => {
    const [z, girth, y] = [2 - plate * 8.5, 11 - plate * 1.2, 2 - plate * plate * 0.25];
    return group(
      trunk(
        `${z + 2},${y},${girth * 0.75},${girth * 0.55} ${z - 8},${y},${girth},${girth * 0.8} ${z - 8.5},${y},0,0`,
        6,
      )
        .faceted()
        .paint(shell),
      spikes(`0,${y + girth * 0.7},${z - 5} 0,${y + girth * 0.6},${z - 7}`, 2, [0, 6, -4], 1.6).paint(
        hide(ash),
      ),
    );
  });
  const warning = hide(({ x, y, z }) => (stripe(z + x * 0.6 + y * 0.6, 7) ? amber : ink), 0.2);
  const steel = hide(({ texel }) => (Math.abs(texel.u - 0.5) < 0.2 ? ash : pearl), 0.25);
  const blade = (side: number, lean: number): Shape =>
    group(
      tube(
        path(`22,${side * 3},42 21,${side * 7},52 20,${side * 6},63 19,${-side},76`),
        [[2.6, 3.5], [2, 4], [1.4, 3], 0],
        4,
      )
        .faceted()
        .paint(steel),
      spikes(`21,${side * 4},50 20,${side * 3.5},66`, 4, [0, -side * 4, lean], 1.2).paint(hide(ivory, 0.4)),
    );
  const leg = (z: number, lag: number): Limb => ({
    shape: horn(`8,-4,${z} 20,0,${z - 3} 27,-15,${z - 8}`, 2.2).paint(
      hide(({ y }) => (y < -8 ? teal : rust), 0.15),
    ),
    joints: `8,-4,${z}`,
    move: ({ swing, haste }) => ({ rotate: [0, 20 * swing(lag) + 25 * haste, 9 * swing(lag + 0.25)] }),
    paired: true,
  });
  return creature({
    size: 3.2,
    density: 30,
    spine: { joints: [16, -2, -18, -34], sway: [1, 22], upright: true },
    body: [
      trunk("42,5,0,0 33,3,6,4.5 24,3,12,9 8,3,13.5,11 0,3,12,10 -1,3,0,0", 6)
        .faceted()
        .paint(
          hide(
            ({ x, z, rise }) =>
              rise < -0.55
                ? shifted(ivory, -1)
                : z < 3 || x < 1.2
                  ? teal
                  : dotted(x, z, 6) < 1.3
                    ? shifted(rust, 2)
                    : rust,
            0.05,
          ),
        ),
      ...plates,
      group(
        tube(path("4,6,29 7,15,32"), 1.5, 3).paint(hide(rust)),
        eye({
          at: [7.5, 17, 33],
          radius: 5.4,
          iris: lime,
          lid: rust,
          turn: 35,
          scowl: true,
          pupil: [0.2, 0.55],
          detail: 2.6,
        }),
        tube(path("9,-2,22 21,-2,24 22,0,32"), 2.8, 4).paint(hide(rust)),
        trunk("46,0,0,0 44,0,4.5,7 34,0,5.5,7.5 28,0,0,0", 6).paint(warning).move(22, 0, 0),
      ).mirrored(),
      web("0,-2,-38 17,-3,-49 9,-3,-58 -9,-3,-58 -17,-3,-49", rayed(rust, teal, 0.2, 1)),
    ],
    limbs: {
      upperBlade: {
        shape: blade(1, -1),
        joints: "22,0,42",
        move: ({ pulse, strike }) => ({ rotate: [-8 - 7 * pulse() - 24 * strike, 0, 0] }),
        paired: true,
      },
      lowerBlade: {
        shape: blade(-1, 1),
        joints: "22,0,42",
        move: ({ pulse, strike }) => ({ rotate: [8 + 7 * pulse() + 24 * strike, 0, 0] }),
        paired: true,
      },
      feeler: {
        shape: horn("3,7,35 14,20,40 24,27,22 27,24,-2", 0.9, 3, 6).paint(hide(amber, 0.2)),
        joints: "3,7,35 18,24,33",
        move: trail(7),
        paired: true,
      },
      foreLeg: leg(18, 0),
      midLeg: leg(10, 0.33),
      hindLeg: leg(2, 0.66),
    },
    carriage: ({ strike }) => ({ rotate: [-14 * strike, 0, 0], move: [0, 0, 8 * strike] }),
  });
}
