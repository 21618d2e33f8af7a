import { creature, dotted, eye, flap, gape, gullet, hide, horn, ivory, rayed } from "../kit/anatomy";
import { shifted, spikes, stripe, trunk, web, wing } from "../kit/anatomy";
import { group, type Design, type Shape } from "../kit/mesh";
import { amber, coral, ink, lime, orchid, pearl, sand, storm, umber, violet } from "./colours";

export function stalker(): Design {
  const skin = hide(({ y, z, rise }) => {
    if (z > 25 && rise < -0.7) return gullet;
    if (rise < -0.5) return pearl;
    if (z > 47) return violet;
    const tiger = stripe(z + Math.abs(y - 1) * 0.5, 7.5, 0.2 + 0.28 * (rise + 0.5));
    return z < 22 && tiger ? shifted(violet, -1) : storm;
  }, 0.15);
  const tooth = hide(ivory, 0.4);
  const jaw = group(
    trunk("51,-2.2,0,0 49,-2.6,2.2,1.1 38,-2.6,2,1.2 27,-3,4,2.2 19,-3,0,0", 6).paint(
      hide(({ rise }) => (rise > 0.6 ? gullet : pearl), 0.15),
    ),
    spikes("1.6,-2.2,49 1.6,-2.2,39 2.7,-2.2,31", 7, [0.7, 3.4, 0.3], 0.6).mirrored().paint(tooth),
  );
  const blade = wing("4,-3,15,7,1.1 11,-6,12,4,0.8 18,-9,4,-1,0.5 21,-10,-7,-7,0").paint(
    hide(({ x }) => (x > 16 ? orchid : x > 12 ? violet : storm), 0.15),
  );
  return creature({
    size: 4,
    density: 30,
    spine: { joints: [20, 6, -8, -22, -35], sway: [4, 28], waves: 0.7 },
    body: [
      trunk(
        "54,0.6,0,0 51,1,2.8,1.9 46,0.8,2,1.4 36,1,2.4,1.8 29,2,4.6,3.6 22,1.2,5.6,6 13,1,6.2,7.6 3,1,5.8,7.2 -8,1,4.6,5.8 -20,1,3.2,4.2 -31,1,2,2.8 -42,1,0,1.4",
        8,
      ).paint(skin),
      spikes("2,0,51 1.7,0,41 2.6,0,33", 7, [0.7, -4, 0], 0.65).mirrored().paint(tooth),
      eye({
        at: [4.3, 3.6, 28],
        radius: 3.1,
        iris: lime,
        lid: violet,
        turn: 62,
        tilt: 12,
        scowl: true,
        pupil: [0.2, 0.55],
        detail: 2.4,
      }).mirrored(),
      web("0,5,10 0,7,20 0,20,9 0,16,3 0,7,1", rayed(violet, orchid, 0.3, 1)),
      web("0,4,-5 0,7,1 0,16,-8 0,12,-13 0,5,-13", rayed(violet, orchid, 0.3, 1)),
      web("0,2,-19 0,5,-14 0,12,-23 0,3,-26", rayed(violet, orchid, 0.25, 1)),
      web("0,1,-36 0,9,-42 0,17,-56 0,2,-46 0,-10,-51 0,-4,-40", rayed(violet, orchid)),
    ],
    limbs: {
      jaw: { shape: jaw, joints: "0,-2,22", move: gape(32, 4) },
      fin: { shape: blade, joints: "5,-3,11", move: flap(11), paired: true },
      hindFin: {
        shape: web("2,-2,-13 9,-7,-20 8,-6,-24 2,-2,-20", rayed(violet, orchid)),
        joints: "2,-2,-14",
        move: flap(14, 0.3),
        paired: true,
      },
    },
    carriage: ({ strike }) => ({ rotate: [-9 * strike, 0, 0], move: [0, 0, 6 * strike] }),
  });
}

export function sandshark(): Design {
  const plate = (rings: string): Shape =>
    trunk(rings, 8)
      .faceted()
      .paint(
        hide(({ x, z, rise, texel }) => {
          if (rise < -0.6) return shifted(sand, 1);
          if (texel.v < 0.14) return shifted(umber, -2);
          if (texel.v < 0.3) return coral;
          return dotted(x, z, 5) < 1.1 ? umber : sand;
        }, 0.05),
      );
  const head = trunk("52,1,0,0 49,1.5,10,2.4 40,3,16,5.5 29,3,17,10 20,2,17,13 22,2,0,0", 8)
    .faceted()
    .paint(
      hide(({ x, z, rise }) => {
        if (rise < -0.5) return z > 27 ? gullet : sand;
        if (z < 23 || Math.abs(z - 42 + x * 0.7) < 1.8) return shifted(umber, -1);
        return x < 2 ? coral : sand;
      }, 0.05),
    );
  const tooth = hide(ivory, 0.4);
  const jaw = group(
    trunk("50,-4,0,0 47,-5,10,2 37,-6,14.5,3.6 22,-6,13,5 16,-5,0,0", 6).paint(
      hide(({ rise }) => (rise > 0.6 ? gullet : sand), 0.15),
    ),
    spikes("2,-4,48 9,-4,45 12,-4,34", 5, [0, 5, 0.5], 1.3).mirrored().paint(tooth),
  );
  const digger = wing("12,-5,20,6,2.6 22,-7,17,3,1.8 31,-9,5,-3,0.8 33,-9,-8,-8,0")
    .faceted()
    .paint(hide(({ x, z }) => (stripe(x - z * 0.4, 8, 0.35) ? shifted(umber, -1) : sand), 0.05));
  const sail = wing("8,0,22,-4,2.4 20,0,16,-2,1.7 32,0,7,-5,1 42,0,-11,-11,0")
    .paint(
      hide(({ x, z }) => (x > 33 ? ink : x > 27 ? amber : stripe(x + z * 0.5, 8, 0.35) ? coral : sand), 0.2),
    )
    .rotate(0, 0, 90);
  return creature({
    size: 3.5,
    density: 28,
    spine: { joints: [24, 4, -12, -28], sway: [5, 26] },
    body: [
      head,
      plate("24,1,14,11 7,1,16.5,13 8,1,9,8"),
      plate("9,1,13,10.5 -7,1,13.5,11.5 -6,1,7,6"),
      plate("-5,1,10.5,9 -20,1,9.5,8.5 -19,1,4,4"),
      plate("-18,1,7,6.5 -32,1,6,5.5 -31,1,2,2"),
      trunk("-30,1,4,4 -45,1,0,1", 6).paint(hide(umber)),
      sail,
      spikes("4,0,48 10,0,45 12,-1,37", 4, [0, -5.5, 0], 1.4).mirrored().paint(tooth),
      spikes("15,3,10 12,3,-5 8,3,-18 5,2,-30", 4, [7, 2, -7], 2.2).mirrored().paint(hide(umber)),
      horn("11,8,34 15,13,27 17,15,18", 2.6).mirrored().paint(hide(umber)),
      eye({
        at: [13.4, 6.6, 38],
        radius: 5,
        iris: amber,
        lid: umber,
        turn: 52,
        tilt: 25,
        scowl: true,
        pupil: [0.22, 0.5],
      }).mirrored(),
      web("0,1,-36 0,15,-44 0,19,-55 0,1,-49 0,-12,-53 0,-8,-42", rayed(sand, coral, 0.15, 1)),
    ],
    limbs: {
      jaw: { shape: jaw, joints: "0,-4,20", move: gape(34, 5) },
      digger: { shape: digger, joints: "13,-5,13", move: flap(13), paired: true },
    },
    carriage: ({ strike }) => ({ rotate: [-16 * strike, 0, 0], move: [0, 3 * strike, 6 * strike] }),
  });
}
