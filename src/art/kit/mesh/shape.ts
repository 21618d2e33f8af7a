import type { Painter } from "./painter";
import type { Skin } from "./rig";
import { add, fromDegrees, multiply, turned, type Vec2, type Vec3 } from "./vector";

export type Triangle = readonly [number, number, number];

export interface PatchPoint {
  readonly position: Vec3;
  /** Where the point was when its shape was painted. */
  readonly local: Vec3;
  /** 0 to 1 across the patch. */
  readonly uv: Vec2;
}

/** A piece of surface with a region of the texture to itself. */
export interface Patch {
  readonly points: readonly PatchPoint[];
  /** (b - a) × (c - a) points out of the surface. */
  readonly triangles: readonly Triangle[];
  /** Patches of one solid share this, and are shaded smoothly across their seams. */
  readonly solid: object;
  readonly painter?: Painter;
  readonly skin?: Skin;
  readonly faceted?: boolean;
  readonly twoSided?: boolean;
  /** Multiplies the model's pixels per node. */
  readonly detail?: number;
}

/** Geometry under construction. Every method returns a new shape. */
export class Shape {
  constructor(readonly patches: readonly Patch[]) {}

  private change(changes: (patch: Patch) => Partial<Patch>): Shape {
    return new Shape(this.patches.map((patch) => ({ ...patch, ...changes(patch) })));
  }

  /** Moves every point, to bend, taper or roughen. */
  warp(to: (position: Vec3) => Vec3): Shape {
    return this.change(({ points }) => ({
      points: points.map((point) => ({ ...point, position: to(point.position) })),
    }));
  }

  move(x: number, y: number, z: number): Shape {
    return this.warp((position) => add(position, [x, y, z]));
  }

  /** A negative factor mirrors. */
  scale(x: number, y = x, z = x): Shape {
    const scaled = this.warp((position) => multiply(position, [x, y, z]));
    return x * y * z < 0 ? scaled.insideOut() : scaled;
  }

  /** Turns about the origin: see `fromDegrees`. */
  rotate(x: number, y: number, z: number): Shape {
    const turn = fromDegrees([x, y, z]);
    return this.warp((position) => turned(position, turn));
  }

  insideOut(): Shape {
    return this.change(({ triangles }) => ({ triangles: triangles.map(([a, b, c]) => [a, c, b]) }));
  }

  /** This shape and its mirror image across x = 0. */
  mirrored(): Shape {
    return group(this, this.scale(-1, 1, 1));
  }

  /** Drops the triangles whose corners all pass the test, such as those buried in the ground. */
  without(hidden: (position: Vec3) => boolean): Shape {
    const { patches } = this.change(({ points, triangles }) => ({
      triangles: triangles.filter((corners) => !corners.every((index) => hidden(points[index]!.position))),
    }));
    return new Shape(patches.filter(({ triangles }) => triangles.length > 0));
  }

  /** Lays the texture flat, as seen along an axis, so that pixels stay square on a disc or a roof. */
  projected(axis: "x" | "y" | "z"): Shape {
    const [across, down] = ({ x: [2, 1], y: [0, 2], z: [0, 1] } as const)[axis];
    return this.change(({ points }) => {
      const uvs = spread(points.map(({ position }) => [position[across], -position[down]]));
      return { points: points.map((point, index) => ({ ...point, uv: uvs[index]! })) };
    });
  }

  /** Paints the parts that have no paint yet. The paint follows later moves: see `Texel.local`. */
  paint(painter: Painter): Shape {
    return this.change(({ painter: painted, points }) =>
      painted ? {} : { painter, points: points.map((point) => ({ ...point, local: point.position })) },
    );
  }

  /** Ties the parts that are still loose to one bone, or to several by where each point ends up. */
  bind(to: string | Skin): Shape {
    const skin: Skin = typeof to === "string" ? () => ({ [to]: 1 }) : to;
    return this.change((patch) => ({ skin: patch.skin ?? skin }));
  }

  /** Shades each triangle flat. */
  faceted(): Shape {
    return this.change(() => ({ faceted: true }));
  }

  twoSided(): Shape {
    return this.change(() => ({ twoSided: true }));
  }

  /** Gives this part finer (above 1) or coarser pixels than the rest of the model. */
  detail(detail: number): Shape {
    return this.change(() => ({ detail }));
  }
}

export function group(...shapes: readonly (Shape | readonly Shape[])[]): Shape {
  return new Shape(shapes.flat().flatMap(({ patches }) => patches));
}

/** Stretches points to fill the square from 0 to 1. */
export function spread(points: readonly Vec2[]): Vec2[] {
  const along = (axis: 0 | 1): number[] => {
    const values = points.map((point) => point[axis]);
    const [low, high] = [Math.min(...values), Math.max(...values)];
    return values.map((value) => (value - low) / (high - low || 1));
  };
  const [us, vs] = [along(0), along(1)];
  return us.map((u, index) => [u, vs[index]!]);
}
