import { Sculpture } from "../../sub_core/index";

export type Corner = readonly [x: number, y: number, z: number];

/** Draws into a sculpture from a frame of its own, so that a part need not know where it ends up. */
export class Pen {
  private constructor(
    readonly sculpture: Sculpture,
    private readonly parent?: Pen,
    private readonly origin: Position = { x: 0, y: 0, z: 0 },
    private readonly turns: number = 0,
    private readonly run: number = 0,
  ) {}

  static blank(): Pen {
    return new Pen(new Sculpture());
  }

  /** A frame whose +z is `turns` quarter turns to the right, as `facedir` counts. */
  at(x: number, y: number, z: number, turns: number = 0): Pen {
    return new Pen(this.sculpture, this, { x, y, z }, turns % 4);
  }

  /** A frame that climbs a node just past each multiple of `run` along x. */
  sloped(run: number): Pen {
    return new Pen(this.sculpture, this, undefined, 0, run);
  }

  set(x: number, y: number, z: number, name: string, param2: number = 0): void {
    const { parent, origin, turns, run } = this;
    if (parent === undefined) return this.sculpture.set(x, y, z, name, param2);
    const east = turns === 0 ? x : turns === 1 ? z : turns === 2 ? -x : -z;
    const north = turns === 0 ? z : turns === 1 ? -x : turns === 2 ? -z : x;
    const lift = run === 0 ? 0 : Math.floor((x - 1) / run);
    parent.set(origin.x + east, origin.y + y + lift, origin.z + north, name, param2);
  }

  /** The `facedir` of this frame's +z. */
  facing(): number {
    return (this.turns + (this.parent?.facing() ?? 0)) % 4;
  }

  /** Asks `nodeAt` for each place between two corners, the lower first. */
  shape(from: Corner, to: Corner, nodeAt: (x: number, y: number, z: number) => string | undefined): void {
    for (let y = from[1]; y <= to[1]; y++) {
      for (let z = from[2]; z <= to[2]; z++) {
        for (let x = from[0]; x <= to[0]; x++) {
          const name = nodeAt(x, y, z);
          if (name !== undefined) this.set(x, y, z, name);
        }
      }
    }
  }

  box(from: Corner, to: Corner, name: string): void {
    this.shape(from, to, () => name);
  }

  line(from: Corner, to: Corner, name: string): void {
    const steps = Math.max(
      1,
      Math.abs(to[0] - from[0]),
      Math.abs(to[1] - from[1]),
      Math.abs(to[2] - from[2]),
    );
    for (let step = 0; step <= steps; step++) {
      const along = (axis: 0 | 1 | 2): number =>
        Math.round(from[axis] + ((to[axis] - from[axis]) * step) / steps);
      this.set(along(0), along(1), along(2), name);
    }
  }
}
