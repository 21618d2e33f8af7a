// Giants that carry lights. The game draws them at full brightness, so all but the lights is painted dark.
import { BRINE, ICE, SOOT } from "../depths/colours";
import { around, fin, group, lit, mottle, series, tube, type Design } from "../kit/mesh";
import { palette, Random, step } from "../kit/paint";
import { boughs, glowBulb, limb, ROOT, standing } from "./parts";

const NIGHT = palette("#101c54", "#142c70", "#16448c", "#1864a4", "#208cbc");

function lampLily(): Design {
  const stems = [4.6, 3.5, 2.5].map((height, index) => {
    const out = 1.1 + index * 0.25;
    const size = 0.3 + height * 0.06;
    const stem = limb(
      [
        [0, ROOT / 2, 0],
        [0, height * 0.55, out * 0.12],
        [0, height, out * 0.55],
        [0, height - 0.4, out],
      ],
      0.18,
      0.06,
      7,
      3,
    ).paint((texel) => (texel.y % 9 === 0 ? step(ICE, 3) : lit(NIGHT, texel, 0.15)));
    const lamp = glowBulb([size, size * 1.25, size], ICE, 6).move(0, height - 0.35 - size * 1.2, out);
    return group(stem, lamp).rotate(0, index * 125, 0);
  });
  const leaves = series(5, (index) =>
    fin([
      [0, -0.3, 0],
      [-0.4, 0.7, 0.7],
      [0, 1.3, 1.7],
      [0.4, 0.7, 0.7],
    ])
      .paint(({ u, v }) => (Math.abs(u - 0.5) < 0.06 ? step(ICE, 1 + v * 3) : step(NIGHT, 1 + v * 3)))
      .rotate(0, 30 + index * 72, 0),
  );
  return standing(20, stems, leaves);
}

function blisterTree(): Design {
  const random = new Random("blister tree");
  const tree = series(2, (index) =>
    boughs(random, [0, ROOT / 2, 0], around(index * 3, 0.4, 1), 4 - index, 2),
  ).flat();
  const wood = tree.map(({ from, knee, to, forks }) =>
    tube([from, knee, to], [0.22 + forks * 0.17, 0.14 + forks * 0.13, 0.1 + forks * 0.12], 5).paint(
      (texel) => {
        const [x, y, z] = texel.position;
        const crack = Math.abs(mottle([x, y * 0.3, z], 0.3) - 0.5);
        return crack < 0.025 ? step(BRINE, 3) : lit(SOOT, texel, crack - 0.15);
      },
    ),
  );
  const blisters = tree
    .filter(({ forks }) => forks === 0)
    .map(({ to }) => {
      const size = random.range(0.4, 0.75);
      return glowBulb([size, size, size], BRINE, 5).move(...to);
    });
  return standing(16, wood, blisters);
}

export const lanterns = { lamp_lily: lampLily, blister_tree: blisterTree };
