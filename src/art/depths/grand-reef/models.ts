import { group, lathe, lit, mottle, type Design, type Shape } from "../../kit/mesh";
import { step, tone } from "../../kit/paint";
import { bow, GROUND, plant, roughen } from "../../reef/growth";
import { EMBER, ICE, NAVY, SOOT } from "../colours";
import { globe } from "./moonbulb";

function bulbSprout(): Design {
  const sprout = (height: number, radius: number): Shape =>
    group(
      // prettier-ignore
      lathe([[0.05, 0], [0.025, height - radius * 0.9]], 4).paint(({ v }) => step(NAVY, 3 + v * 3)),
      globe(2).scale(radius).move(0, height, 0),
    ).warp(bow(0.06));
  return {
    shape: group(plant(sprout(1.3, 0.27), [0, 0.05, 3]), plant(sprout(0.65, 0.18), [150, 0.15, 16])),
  };
}

/** A vase of woven glass. */
function glassSponge(): Design {
  const vase = (height: number, radius: number): Shape =>
    // prettier-ignore
    lathe([[radius * 0.35, 0], [radius, height * 0.55], [radius * 0.8, height * 0.88], [radius, height]], 6)
      .twoSided()
      .paint(({ x, y, v }) => {
        if (v > 0.92) return step(ICE, 5);
        const woven = (x + y) % 5 === 0 || (x - y + 500) % 5 === 0;
        return woven || v < 0.12 ? step(ICE, 1 + v * 4) : undefined;
      })
      .warp(bow(0.1));
  return { shape: group(plant(vase(1.35, 0.25), [30, 0.08, 3]), plant(vase(0.8, 0.19), [200, 0.2, 18])) };
}

function vent(): Design {
  // prettier-ignore
  const [cone, throat] = [
    lathe([[0.62, GROUND], [0.4, -0.1], [0.33, 0.25], [0.4, 0.45]], 7),
    lathe([[0.4, 0.45], [0, 0.2]], 7).projected("y"),
  ];
  const shape = group(
    cone.paint((texel) => {
      const [x, y, z] = texel.local;
      const heat = mottle([x, y * 0.3, z], 0.09) + y * 0.9 - 0.55;
      return heat > 0 ? tone(EMBER, heat * 1.5) : lit(SOOT, texel);
    }),
    throat.paint(({ local }) => tone(EMBER, 1.9 - local[1] * 3)),
  );
  return { shape: shape.warp(roughen(0.04, 0.2, 2)) };
}

export const reefModels = { bulb_sprout: bulbSprout, glass_sponge: glassSponge, vent };
