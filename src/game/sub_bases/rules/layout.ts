import {
  CELL_HEIGHT,
  CELL_WIDTH,
  cellCentre,
  DOWN,
  keyOf,
  opposite,
  plus,
  type Point,
  pointsIn,
  toward,
  turned,
  turnedSide,
  TURNS,
  UP,
} from "./grid";
import { reachOf, type Shape, type Spot, spotsOf } from "./shape";

/** A piece where it stands, or where it would. */
export interface Placed {
  readonly shape: Shape;
  readonly pos: Point;
  readonly turn: number;
}

export function cellsOf({ shape, pos }: Placed): Point[] {
  const half = (shape.size - 1) / 2;
  return pointsIn({ x: -half, y: 0, z: -half }, { x: half, y: 0, z: half }).map(({ x, z }) =>
    plus(pos, { x: x * CELL_WIDTH, y: 0, z: z * CELL_WIDTH }),
  );
}

/** The sides, in the world, that can open. */
export function doorwaysOf({ shape, turn }: Placed): number[] {
  const level = shape.doorways.map((side) => turnedSide(side, turn));
  return shape.ladder ? [...level, UP, DOWN] : level;
}

/** The sides, in the world, that take a panel while they are shut. */
export function facesOf({ shape, turn }: Placed): number[] {
  return [...shape.doorways, ...shape.bays].map((side) => turnedSide(side, turn));
}

/** The middle node of a side's wall. */
export function faceCentre({ shape, pos }: Placed, side: number): Point {
  return toward(pos, side, side >= UP ? 2 : reachOf(shape.size));
}

/** Where a piece of that size stands to meet a side of another. */
export function beyond({ shape, pos }: Placed, side: number, size: number): Point {
  return toward(pos, side, side >= UP ? CELL_HEIGHT : ((shape.size + size) / 2) * CELL_WIDTH);
}

/** A place from a piece's centre, in the world. */
export function placeOf({ pos, turn }: Placed, offset: Point): Point {
  return plus(pos, turned(offset, turn));
}

export function spotAt({ shape, pos, turn }: Placed, { x, y, z }: Point): Spot | undefined {
  return spotsOf(shape).get(keyOf(turned({ x: x - pos.x, y: y - pos.y, z: z - pos.z }, (4 - turn) % 4)));
}

/** Which piece is where, and which are joined. Its questions may be asked of a piece that is not in it. */
export class Layout<Piece extends Placed> {
  private readonly cells = new Map<number, Piece>();

  add(piece: Piece): void {
    for (const cell of cellsOf(piece)) this.cells.set(keyOf(cell), piece);
  }

  remove(piece: Piece): void {
    for (const cell of cellsOf(piece)) this.cells.delete(keyOf(cell));
  }

  /** The piece in whose cell a point lies. */
  at(point: Point): Piece | undefined {
    return this.cells.get(keyOf(cellCentre(point)));
  }

  overlaps(piece: Placed): boolean {
    return cellsOf(piece).some((cell) => this.cells.has(keyOf(cell)));
  }

  /** The piece that a side opens into: two doorways must meet squarely. */
  through(piece: Placed, side: number): Piece | undefined {
    const other = this.at(beyond(piece, side, 1));
    if (other === undefined || keyOf(other.pos) !== keyOf(beyond(piece, side, other.shape.size)))
      return undefined;
    return doorwaysOf(piece).includes(side) && doorwaysOf(other).includes(opposite(side)) ? other : undefined;
  }

  /** Those that it opens into. A deck also joins what stands on it, and the decks beside it. */
  joinedTo(piece: Placed): Piece[] {
    const joined = new Set<Piece>();
    const join = (other: Piece | undefined, mustBeDeck: boolean): void => {
      if (other !== undefined && other !== piece && (!mustBeDeck || other.shape.deck)) joined.add(other);
    };
    for (const side of doorwaysOf(piece)) join(this.through(piece, side), false);
    for (const cell of cellsOf(piece)) {
      join(this.at(toward(cell, DOWN, CELL_HEIGHT)), true);
      if (!piece.shape.deck) continue;
      join(this.at(toward(cell, UP, CELL_HEIGHT)), false);
      for (const side of TURNS) join(this.at(toward(cell, side, CELL_WIDTH)), true);
    }
    return [...joined];
  }

  /** Sorts pieces into the groups that are joined among themselves. */
  groups(pieces: readonly Piece[]): Piece[][] {
    const left = new Set(pieces);
    const groups: Piece[][] = [];
    for (const first of pieces) {
      if (!left.delete(first)) continue;
      const group = [first];
      for (let next = 0; next < group.length; next++)
        for (const other of this.joinedTo(group[next]!)) if (left.delete(other)) group.push(other);
      groups.push(group);
    }
    return groups;
  }
}
