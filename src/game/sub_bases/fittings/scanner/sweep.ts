import { uptime } from "../../../sub_core/index";
import { pointsIn } from "../../rules/grid";
import { nodesOf } from "./targets";

const SECTOR = 32;
/** It looks this far each way, and a sector and a half up and down. */
export const RANGE = 2.5 * SECTOR;
const REST_SECONDS = 60;
const KEPT_PER_SECTOR = 24;

/** The offsets of the sectors' lowest corners, the nearest first. */
const SECTORS = pointsIn({ x: -2, y: -1, z: -2 }, { x: 2, y: 1, z: 2 })
  .sort((a, b) => vector.length(a) - vector.length(b))
  .map((sector) => vector.subtract(vector.multiply(sector, SECTOR), SECTOR / 2));

/** A search of the sea round a place, one sector at a time so that no step is long. */
export class Sweep {
  private readonly found: Vector[][] = [];
  private next = 0;
  private waiting = false;
  private restsUntil = 0;

  constructor(
    private readonly centre: Position,
    readonly target: string,
  ) {}

  /** From 0 to 1, for the first time round. */
  progress(): number {
    return this.found.length / SECTORS.length;
  }

  advance(): void {
    if (this.waiting || uptime() < this.restsUntil) return;
    this.waiting = true;
    const min = vector.add(this.centre, SECTORS[this.next]!);
    const max = vector.add(min, SECTOR - 1);
    core.emerge_area(min, max, (_block, action, remaining) => {
      if (remaining > 0) return;
      this.waiting = false;
      if (action !== core.EMERGE_CANCELLED) this.search(min, max);
    });
  }

  /** The finds nearest to a place. What has been taken since is forgotten. */
  nearest(to: Position, count: number): Vector[] {
    const nodes = nodesOf(this.target);
    const near: Vector[] = [];
    for (const pos of byDistance(this.found.flat(), to)) {
      const { name } = core.get_node(pos);
      if (name !== "ignore" && !nodes.includes(name)) this.forget(pos);
      // A clump gets one mark.
      else if (near.every((other) => vector.distance(other, pos) > 4)) near.push(pos);
      if (near.length === count) break;
    }
    return near;
  }

  private forget(pos: Vector): void {
    for (const sector of this.found) if (sector.includes(pos)) sector.splice(sector.indexOf(pos), 1);
  }

  private search(min: Vector, max: Vector): void {
    const [all] = core.find_nodes_in_area(min, max, nodesOf(this.target));
    this.found[this.next] = byDistance(all, this.centre).slice(0, KEPT_PER_SECTOR);
    this.next = (this.next + 1) % SECTORS.length;
    if (this.next === 0) this.restsUntil = uptime() + REST_SECONDS;
  }
}

function byDistance(places: Vector[], to: Position): Vector[] {
  const squared = ({ x, y, z }: Position): number => (x - to.x) ** 2 + (y - to.y) ** 2 + (z - to.z) ** 2;
  return places.sort((a, b) => squared(a) - squared(b));
}
