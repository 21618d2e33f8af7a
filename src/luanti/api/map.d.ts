/** @noSelfInFile */

type EmergeCallback<Param> = (block: Vector, action: number, calls_remaining: number, param: Param) => void;
type LiquidCallback = (positions: Vector[], old_nodes: MapNode[]) => void;
/** The keys of `blocks` are hashed block positions. */
type MapblocksCallback = (blocks: LuaSet<number>, count: number) => void;

/** @noSelf */
interface Core {
  readonly MAP_BLOCKSIZE: number;
  /** Gives "ignore" where the map is not loaded. */
  get_node(pos: Position): MapNode;
  get_node_or_nil(pos: Position): MapNode | undefined;
  set_node(pos: Position, node: NodeLike): void;
  add_node(pos: Position, node: NodeLike): void;
  bulk_set_node(positions: readonly Position[], node: NodeLike): void;
  /** Keeps the metadata and runs no callbacks. */
  swap_node(pos: Position, node: NodeLike): void;
  bulk_swap_node(positions: readonly Position[], node: NodeLike): void;
  remove_node(pos: Position): void;
  place_node(pos: Position, node: NodeLike, placer?: ObjectRef): void;
  dig_node(pos: Position, digger?: ObjectRef): boolean;
  punch_node(pos: Position, puncher?: ObjectRef): void;
  spawn_falling_node(pos: Position): LuaMultiReturn<[spawned: boolean, object: ObjectRef | undefined]>;
  check_single_for_falling(pos: Position): boolean;
  check_for_falling(pos: Position): void;
  get_node_boxes(kind: "node_box" | "collision_box" | "selection_box", pos: Position, node?: NodeLike): Box[];

  get_node_level(pos: Position): number;
  get_node_max_level(pos: Position): number;
  set_node_level(pos: Position, level: number): number;
  add_node_level(pos: Position, level: number): number;
  transforming_liquid_add(pos: Position): void;

  get_node_light(pos: Position, time_of_day?: number): number | undefined;
  get_natural_light(pos: Position, time_of_day?: number): number | undefined;
  get_artificial_light(param1: number): number;
  fix_light(corner1: Position, corner2: Position): boolean;

  find_node_near(
    pos: Position,
    radius: number,
    names: OneOrMany<string>,
    include_center?: boolean,
  ): Vector | undefined;
  find_nodes_in_area(
    corner1: Position,
    corner2: Position,
    names: OneOrMany<string>,
    grouped: true,
  ): Registry<Vector[]>;
  find_nodes_in_area(
    corner1: Position,
    corner2: Position,
    names: OneOrMany<string>,
    grouped?: false,
  ): LuaMultiReturn<[positions: Vector[], counts: Registry<number>]>;
  find_nodes_in_area_under_air(corner1: Position, corner2: Position, names: OneOrMany<string>): Vector[];
  find_nodes_with_meta(corner1: Position, corner2: Position): Vector[];
  find_path(
    from: Position,
    to: Position,
    search_distance: number,
    max_jump: number,
    max_drop: number,
    algorithm?: "A*_noprefetch" | "A*" | "Dijkstra",
  ): Vector[] | undefined;

  /** Loads what is saved; generates nothing. */
  load_area(corner1: Position, corner2?: Position): void;
  emerge_area<Param = undefined>(
    corner1: Position,
    corner2: Position,
    callback?: EmergeCallback<Param>,
    param?: Param,
  ): void;
  readonly EMERGE_CANCELLED: number;
  readonly EMERGE_ERRORED: number;
  readonly EMERGE_FROM_MEMORY: number;
  readonly EMERGE_FROM_DISK: number;
  readonly EMERGE_GENERATED: number;
  delete_area(corner1: Position, corner2: Position): void;
  forceload_block(pos: Position, transient?: boolean, limit?: number): boolean;
  forceload_free_block(pos: Position, transient?: boolean): void;
  /** Whether the block has reached at least this state. */
  compare_block_status(
    pos: Position,
    status: "unknown" | "emerging" | "loaded" | "active",
  ): boolean | undefined;

  register_on_liquid_transformed(callback: LiquidCallback): void;
  register_on_mapblocks_changed(callback: MapblocksCallback): void;
  registered_on_liquid_transformed: LiquidCallback[];
  registered_on_mapblocks_changed: MapblocksCallback[];

  /** From 0 to 1; noon is 0.5. */
  get_timeofday(): number;
  set_timeofday(time: number): void;
  time_to_day_night_ratio(time: number): number;
  /** Whole seconds since the world began. Not known while mods load. */
  get_gametime(): number;
  get_day_count(): number;
}
