import { blob, curve, group, lathe, lit, mottle, series, tube } from "../../kit/mesh";
import type { Design, Painter, Shape, Vec3 } from "../../kit/mesh";
import { dither, tone } from "../../kit/paint";
import { bow, plant } from "../../reef/growth";
import { BRINE, IVORY, PALLOR } from "../colours";

/** A waxy stump that has run down its own sides, with a drop of light on top. */
function candle(height: number, radius: number): Shape {
  // prettier-ignore
  const [wax, flame] = [
    lathe([[radius * 1.5, 0], [radius, height * 0.3], [radius, height], [0, height]], 5),
    lathe([[0, height], [radius * 1.1, height + radius], [0, height + radius * 3.4]], 5),
  ];
  return group(
    wax.paint(({ local: [x, y, z], x: column, y: row }) => {
      const run = y / height > 0.35 + mottle([x, 0, z], 0.04) * 0.6;
      return dither(PALLOR, (y / height) * 0.45 + (run ? 0.42 : 0.1), column, row);
    }),
    flame.paint(({ v }) => tone(BRINE, 1.2 - v * 0.65)),
  ).warp(bow(0.06));
}

function corpseCandle(): Design {
  return {
    shape: group(
      plant(candle(0.95, 0.11), [0, 0.06, 2]),
      plant(candle(0.58, 0.1), [130, 0.22, 8]),
      plant(candle(0.32, 0.08), [250, 0.27, 12]),
    ),
  };
}

const weathered: Painter = (texel) => lit(IVORY, texel, mottle(texel.position, 0.1) * 0.3 - 0.05);

/** The backbone, ribs and skull of something the size of a diver. */
function remains(): Design {
  const ribs = series(4, (i) => {
    const [z, size] = [0.3 - i * 0.24, 1 - Math.abs(i - 1) * 0.17];
    const bends: Vec3[] = [
      [0, -0.44, z],
      [0.36 * size, -0.3, z],
      [0.4 * size, 0.45 * size - 0.4, z - 0.04],
      [0.16, 0.85 * size - 0.4, z - 0.1],
    ];
    return tube(curve(bends, 5), [0.045, 0.05, 0.045, 0.035, 0], 3).mirrored();
  });
  const spine = tube(
    [
      [0, -0.42, 0.55],
      [0, -0.42, -0.4],
      [0.2, -0.47, -0.95],
    ],
    [0.08, 0.08, 0],
    4,
  );
  const skull = blob([0.2, 0.17, 0.3], 2)
    .paint((texel) => {
      const [x, y, z] = texel.local;
      const inSocket = Math.abs(x) > 0.08 && Math.hypot(y - 0.05, z - 0.03) < 0.07;
      const betweenTeeth = z > 0.05 && Math.abs(y + 0.05) < 0.03 && texel.x % 2 === 0;
      return inSocket || betweenTeeth ? "#1c3028" : weathered(texel);
    })
    .move(0, -0.36, 0.75);
  return { shape: group(ribs, spine, skull).paint(weathered) };
}

export const boneyardModels = { corpse_candle: corpseCandle, remains };
