import { CELL_HEIGHT, CELL_WIDTH, opposite, plus, type Point, pointsIn, TURNS } from "./grid";
import { beyond, doorwaysOf, faceCentre, type Layout, type Placed } from "./layout";
import type { Shape } from "./shape";

/** A doorway draws a piece to it from this far. */
const PULL = 4.5;
const AROUND = pointsIn({ x: -1, y: -1, z: -1 }, { x: 1, y: 1, z: 1 });

function distance(a: Point, b: Point): number {
  return Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2 + (a.z - b.z) ** 2);
}

/**
 * Sets a shape against the free doorway that is nearest a point, turned so that it opens into it.
 * `turns` steps through the ways in which it does, from the one nearest `heading`.
 */
export function snap<Piece extends Placed>(
  layout: Layout<Piece>,
  shape: Shape,
  point: Point,
  heading: number,
  turns: number,
): Placed | undefined {
  let best: Placed | undefined;
  let least = PULL;
  for (const { x, y, z } of AROUND) {
    const piece = layout.at(plus(point, { x: x * CELL_WIDTH, y: y * CELL_HEIGHT, z: z * CELL_WIDTH }));
    for (const side of piece === undefined ? [] : doorwaysOf(piece)) {
      const away = distance(faceCentre(piece!, side), point);
      if (away >= least || layout.at(beyond(piece!, side, 1)) !== undefined) continue;
      const pos = beyond(piece!, side, shape.size);
      const ways = TURNS.map((more) => ({ shape, pos, turn: (heading + more) % 4 })).filter((way) =>
        doorwaysOf(way).includes(opposite(side)),
      );
      if (ways.length > 0) [best, least] = [ways[turns % ways.length], away];
    }
  }
  return best;
}
