import { bearingOf, blob, fraction, group, lathe, lit, radiusOf, spotAt } from "../../kit/mesh";
import type { Design, Shape } from "../../kit/mesh";
import { dither, step } from "../../kit/paint";
import { bow, plant } from "../../reef/growth";
import { ICE, LILAC, ORCHID } from "../colours";

function parasol(height: number, radius: number): Shape {
  const eaves = height - radius * 0.55;
  // prettier-ignore
  const [stalk, gills, cap] = [
    lathe([[radius * 0.26, 0], [radius * 0.13, eaves * 0.4], [radius * 0.14, eaves + radius * 0.2]], 5),
    lathe([[0, eaves + radius * 0.2], [radius, eaves]], 8),
    lathe([[radius, eaves], [radius * 0.72, height - radius * 0.17], [0, height]], 8),
  ];
  return group(
    stalk.paint(({ v, x, y }) => dither(LILAC, 0.2 + v * 0.7 + (x % 2) * 0.1, x, y)),
    gills.projected("y").paint(({ local }) => step(ORCHID, fraction(bearingOf(local) * 2.55) < 0.5 ? 4 : 3)),
    cap.projected("y").paint((texel) => {
      const out = radiusOf(texel.local) / radius;
      if (out > 0.88 || spotAt(texel, 6, 1.4)) return step(ORCHID, 5);
      return step(ORCHID, 0.4 + out * 2.6);
    }),
  );
}

function youngLampcap(): Design {
  return {
    shape: group(
      plant(parasol(1.5, 0.55).warp(bow(0.06)), [20, 0.05, 2]),
      plant(parasol(0.85, 0.36).warp(bow(0.1)), [160, 0.2, 16]),
      plant(parasol(0.5, 0.24), [270, 0.25, 22]),
    ),
  };
}

function puffball(): Design {
  const ball = (radius: number, x: number, z: number): Shape =>
    blob([radius, radius * 0.9, radius], 2)
      .paint((texel) => {
        const pore = spotAt(texel, 6, 1.8);
        return pore ? step(ICE, 5 - pore.reach * 2.5) : lit(LILAC, texel, -0.3);
      })
      .move(x, radius * 0.7 - 0.5, z);
  return { shape: group(ball(0.33, 0.08, 0.08), ball(0.2, -0.3, -0.15), ball(0.14, 0.2, -0.33)) };
}

export const cavernModels = { young_lampcap: youngLampcap, puffball };
