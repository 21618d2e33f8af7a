export interface Located {
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

const CELL = 16;
/** More than the cells across a world, so that keys are distinct. */
const ROW = 8192;

export function distanceSquared(a: Located, b: Located): number {
  return (a.x - b.x) ** 2 + (a.y - b.y) ** 2 + (a.z - b.z) ** 2;
}

function collect<Point extends Located>(
  found: Point[],
  points: readonly Point[],
  centre: Located,
  radius: number,
): void {
  for (const point of points) if (distanceSquared(point, centre) <= radius * radius) found.push(point);
}

/** Points filed by upright column, as the sea is far wider than it is deep. */
export class Grid<Point extends Located> {
  private readonly cells: Record<number, Point[] | undefined> = {};

  constructor(readonly points: readonly Point[]) {
    for (const point of points) {
      const key = Math.floor(point.x / CELL) * ROW + Math.floor(point.z / CELL);
      (this.cells[key] ??= []).push(point);
    }
  }

  within(centre: Located, radius: number): Point[] {
    const found: Point[] = [];
    if (this.points.length <= ((2 * radius) / CELL + 1) ** 2) {
      collect(found, this.points, centre, radius);
      return found;
    }
    const east = Math.floor((centre.x + radius) / CELL);
    const north = Math.floor((centre.z + radius) / CELL);
    for (let x = Math.floor((centre.x - radius) / CELL); x <= east; x++) {
      for (let z = Math.floor((centre.z - radius) / CELL); z <= north; z++) {
        const cell = this.cells[x * ROW + z];
        if (cell !== undefined) collect(found, cell, centre, radius);
      }
    }
    return found;
  }

  /** `accepts` is asked only about points nearer than the best so far. */
  nearest(centre: Located, radius: number, accepts: (point: Point) => boolean): Point | undefined {
    let best: Point | undefined;
    let least = Infinity;
    for (const point of this.within(centre, radius)) {
      const distance = distanceSquared(point, centre);
      if (distance < least && accepts(point)) {
        best = point;
        least = distance;
      }
    }
    return best;
  }
}
