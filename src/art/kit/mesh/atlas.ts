import type { Patch } from "./shape";
import { length, subtract, times } from "./vector";

/** A patch's pixels in the texture. A border of `GUTTER` around it is painted too, against bleeding. */
export interface Region {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

export interface Atlas {
  readonly width: number;
  readonly height: number;
  /** One for each patch. */
  readonly regions: readonly Region[];
}

export const GUTTER = 1;

/** How many nodes of surface the patch's u and v span, on average. */
function span({ points, triangles }: Patch): [number, number] {
  let [across, down, total] = [0, 0, 0];
  for (const corners of triangles) {
    const [a, b, c] = [points[corners[0]]!, points[corners[1]]!, points[corners[2]]!];
    const [ab, ac] = [subtract(b.position, a.position), subtract(c.position, a.position)];
    const [bu, bv, cu, cv] = [b.uv[0] - a.uv[0], b.uv[1] - a.uv[1], c.uv[0] - a.uv[0], c.uv[1] - a.uv[1]];
    across += length(subtract(times(ab, cv), times(ac, bv)));
    down += length(subtract(times(ac, bu), times(ab, cu)));
    total += Math.abs(bu * cv - cu * bv);
  }
  return total > 0 ? [across / total, down / total] : [0, 0];
}

/** Packs the patches, tallest first, on shelves in the smallest texture with power-of-two sides. */
export function layOut(patches: readonly Patch[], density: number): Atlas {
  const sizes = patches.map((patch, index) => {
    const [width, height] = span(patch).map((nodes) =>
      Math.max(1, Math.round(nodes * density * (patch.detail ?? 1))),
    );
    return { index, width: width!, height: height! };
  });
  sizes.sort((a, b) => b.height - a.height || a.index - b.index);
  for (let doublings = 8; ; doublings++) {
    const [width, height] = [2 ** Math.ceil(doublings / 2), 2 ** Math.floor(doublings / 2)];
    const shelves: { top: number; used: number }[] = [];
    const regions: Region[] = [];
    let bottom = 0;
    for (const size of sizes) {
      const needed = size.width + 2 * GUTTER;
      let shelf = shelves.find(({ used }) => used + needed <= width);
      if (!shelf) {
        shelves.push((shelf = { top: bottom, used: 0 }));
        bottom += size.height + 2 * GUTTER;
      }
      regions[size.index] = { ...size, left: shelf.used + GUTTER, top: shelf.top + GUTTER };
      shelf.used += needed;
    }
    if (bottom <= height && shelves.every(({ used }) => used <= width)) return { width, height, regions };
  }
}
