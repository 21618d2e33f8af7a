// Skeletons that lie along z. The game gives them cores of nodes, so `structures/bones.ts` has the same figures.
import { IVORY, PALLOR } from "../depths/colours";
import { horn, spikes, trunk } from "../kit/anatomy";
import { distance, group, lit, mottle, series, tube } from "../kit/mesh";
import type { Design, Painter, Shape, Vec3 } from "../kit/mesh";
import { palette, step } from "../kit/paint";
import { limb } from "./parts";

const HOLLOW = palette("#06140e", "#0e281c", "#1c4430", "#84e444", "#e0ff9c");

/** Cracked, and stained where it meets the silt. */
const bone: Painter = (texel) => {
  const position = texel.local;
  const stain = mottle(position, 1.6) * 3.5 - position[1];
  const crack = Math.abs(mottle(position, 2.2, 5) - 0.5) < 0.012 ? -0.3 : 0;
  return stain > 0
    ? lit(PALLOR, texel, -0.3 + crack)
    : lit(IVORY, texel, crack - 0.12 + mottle(position, 0.6) * 0.14);
};

/** Built on the ground, with its origin `height` above it. */
const fossil = (height: number, ...shapes: (Shape | Shape[])[]): Design => ({
  shape: group(...shapes)
    .paint(bone)
    .move(0, -height, 0),
  density: 6,
});

/** Swells at a vertebra each four nodes. */
function backbone(heightAt: (along: number) => number): Shape {
  const alongs = series(27, (ring) => -17.3 + (ring * 4) / 3);
  const girths = alongs.map((_, ring) => (ring % 26 === 0 ? 0 : ring % 3 === 2 ? 1.4 : 1.85));
  return tube(
    alongs.map((along): Vec3 => [0, heightAt(along), along]),
    girths,
    6,
  );
}

function ribcage(): Design {
  const sizeAt = (along: number): number => 1 - (along / 21) ** 2;
  const ribs = series(7, (index) => {
    const z = index * 4 - 12;
    const [size, top] = [sizeAt(z), 14 * sizeAt(z)];
    const bends: Vec3[] = [
      [0, top, z],
      [6 * size, top * 0.9, z - 0.3],
      [9.5 * size, top * 0.45, z - 1],
      [6.5 * size, -3, z - 1.6],
    ];
    const spur = limb(
      [
        [0, top, z],
        [0, top + 3 * size, z - 0.5],
        [0, top + 5.5 * size, z - 2],
      ],
      1,
      0,
      3,
      4,
    );
    return group(limb(bends, 1.1, 0.55, 7, 4).mirrored(), spur);
  });
  return fossil(
    10,
    backbone((along) => 14 * sizeAt(along)),
    ribs,
  );
}

/** On its back, with some ribs snapped. */
function fallenSpine(): Design {
  const ribs = series(14, (index) => {
    const [z, side] = [(index >> 1) * 4 - 12, index % 2 ? 1 : -1];
    const size = 1 - (z / 19) ** 2;
    const bends: Vec3[] = [
      [0, -0.5, z],
      [5.5 * size, 1.5 * size, z],
      [7.5 * size, 7 * size, z + 0.5],
      [4 * size, 13 * size, z + 1.5],
    ];
    const isSnapped = index % 5 === 3;
    return limb(bends.slice(0, isSnapped ? 3 : 4), 1.2, isSnapped ? 0.5 : 0.25, isSnapped ? 4 : 7, 4).scale(
      side,
      1,
      1,
    );
  });
  return fossil(
    5,
    backbone(() => 0),
    ribs,
  );
}

function skull(): Design {
  const sockets: readonly (readonly [middle: Vec3, radius: number])[] = [
    [[4.9, 8.4, -1], 2.7],
    [[5.6, 7.4, -6.4], 1.6],
    [[1.5, 9.9, 11.6], 1],
  ];
  const hollows: Painter = (texel) => {
    const [x, y, z] = texel.local;
    for (const [middle, radius] of sockets) {
      const out = distance([Math.abs(x), y + (z - middle[2]) * 0.25, z], middle) / radius;
      if (out < 1) return step(HOLLOW, radius > 2 && out < 0.4 ? 4.6 - out * 4 : out * 2.2 - 0.4);
      if (out < 1.2) return lit(IVORY, texel, 0.2);
    }
    return bone(texel);
  };
  const head = trunk(
    "15,8.4,0,0 14,8.6,1.9,1.2 10,8.6,2.7,1.8 5,8,3.3,2.5 1,7.6,5,3.9 -3,6.8,6.2,5.6 -8,5.6,6,6.4 -11.5,5,3.8,4.6 -13,5,0,0",
    12,
  );
  const side = group(
    limb(
      [
        [4.8, 2.5, -7],
        [4.6, 0, 0],
        [3, 0, 8],
        [0, 0.8, 14],
      ],
      2,
      0.9,
      7,
      6,
    ),
    horn("3.5,10,-7 6.5,13,-11 8,17,-13 6.5,21,-12", 1.8, 6, 7),
    horn("5,5,-8 9,5.5,-11 11,8,-14", 1.2, 5, 4),
    spikes("3.6,6,2 2.3,7.4,8 1,7.9,13.5", 7, [0, -3.6, -0.3], 0.62),
    spikes("4.2,0.8,2 3,0.6,8 0.9,1.3,13", 6, [0, 3.2, 0], 0.55),
  );
  return fossil(7, head.paint(hollows).detail(1.5), side.mirrored());
}

export const fossils = { ribcage, fallen_spine: fallenSpine, skull };
