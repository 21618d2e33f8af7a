import { around, blob, group, lathe, lit, series, sheet } from "../../kit/mesh";
import type { Design, Shape, Vec3 } from "../../kit/mesh";
import { step, tone } from "../../kit/paint";
import { BARK, BLOSSOM, TURF } from "./ground";

/** Two flared collars, which stack into a trunk. */
function palmTrunk(): Design {
  // prettier-ignore
  const collars = lathe([[0.2, -0.5], [0.28, -0.04], [0.2, 0], [0.28, 0.46], [0.2, 0.5]], 6);
  return {
    shape: collars.paint(({ x, local }) =>
      tone(BARK, 0.25 + ((local[1] + 1) % 0.5) * 1.4 - (x % 4 === 0 ? 0.2 : 0)),
    ),
  };
}

/** A folded leaf along +z, cut into leaflets. */
function frond(length: number, rise: number): Shape {
  const rows = series(5, (row): Vec3[] => {
    const t = row / 4;
    const half = [0.1, 0.55, 0.68, 0.52, 0.06][row]!;
    const [y, z] = [rise * t * 2 - t * t * (1.2 + rise * 0.8), length * t];
    return [-1, 0, 1].map((side) => [side * half, y - Math.abs(side) * half * 0.5, z]);
  });
  return sheet(rows)
    .twoSided()
    .paint(({ u, v, y }) => {
      const out = Math.abs(u - 0.5) * 2;
      if (out < 0.1) return step(TURF, 5);
      const leaflet = (y + 40 - Math.round(out * 5)) % 5;
      if (leaflet < (out > 0.75 ? 2 : out > 0.35 ? 1 : 0)) return undefined;
      return v + out * 0.2 > 0.92 ? step(BLOSSOM, 3) : step(TURF, 2.6 + v * 1.4 + leaflet * 0.3);
    });
}

function palmCrown(): Design {
  const nuts = series(3, (i) => blob(0.22, 1).move(...around(i * 2.1, 0.26, -0.5)));
  return {
    shape: group(
      series(7, (i) => frond(3.2, 0.55 + (i % 2) * 0.35).rotate(0, i * 51.4, 0)),
      series(4, (i) => frond(2.1, 2.1).rotate(0, 25 + i * 90, 0)),
      group(nuts)
        .paint((texel) => lit(BLOSSOM, texel, 0.2))
        .move(0, 0.45, 0),
    ).move(0, -0.5, 0),
    density: 14,
  };
}

export const palmModels = { palm_trunk: palmTrunk, palm_crown: palmCrown };
