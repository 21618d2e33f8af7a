/** @noSelfInFile */

/**
 * A copy of a box of the map. The engine counts buffer entries from 1 and TypeScript from 0,
 * so the node at `pos` is `buffer[area.indexp(pos) - 1]`.
 */
interface VoxelManip {
  read_from_map(corner1: Position, corner2: Position): LuaMultiReturn<[min: Vector, max: Vector]>;
  write_to_map(recalculate_light?: boolean): void;
  get_emerged_area(): LuaMultiReturn<[min: Vector, max: Vector]>;
  get_node_at(pos: Position): MapNode;
  set_node_at(pos: Position, node: NodeLike): void;
  get_data(buffer?: number[]): number[];
  set_data(content_ids: readonly number[]): void;
  get_light_data(buffer?: number[]): number[];
  set_light_data(light: readonly number[]): void;
  get_param2_data(buffer?: number[]): number[];
  set_param2_data(param2: readonly number[]): void;
  /** Only for the mapgen's own VoxelManip. */
  set_lighting(light: { day: number; night: number }, min?: Position, max?: Position): void;
  /** Only for the mapgen's own VoxelManip. */
  calc_lighting(min?: Position, max?: Position, propagate_shadow?: boolean): void;
  update_liquids(): void;
  was_modified(): boolean;
  /** @deprecated Does nothing. */
  update_map(): void;
}

declare function VoxelManip(corner1?: Position, corner2?: Position): VoxelManip;

/** Converts between positions and buffer indices, which start at 1. */
interface VoxelArea {
  readonly MinEdge: Vector;
  readonly MaxEdge: Vector;
  readonly ystride: number;
  readonly zstride: number;
  getExtent(): Vector;
  getVolume(): number;
  index(x: number, y: number, z: number): number;
  indexp(pos: Position): number;
  position(index: number): Vector;
  contains(x: number, y: number, z: number): boolean;
  containsp(pos: Position): boolean;
  containsi(index: number): boolean;
  iter(
    min_x: number,
    min_y: number,
    min_z: number,
    max_x: number,
    max_y: number,
    max_z: number,
  ): LuaIterable<number>;
  iterp(min: Position, max: Position): LuaIterable<number>;
}

declare const VoxelArea: {
  (this: void, min: Position, max: Position): VoxelArea;
  "new"(edges: { MinEdge: Position; MaxEdge: Position }): VoxelArea;
};

/** @noSelf */
interface Core {
  get_voxel_manip(corner1?: Position, corner2?: Position): VoxelManip;
}
