/** @noSelfInFile */

/** Just `true` when neither the corners nor the data were asked for. */
type StoredArea = true | { min?: Vector; max?: Vector; data?: string };
type StoredAreas = Record<number, StoredArea | undefined>;

/** A spatial index of boxes. The engine does not save it. */
interface AreaStore {
  get_area(id: number, with_corners?: boolean, with_data?: boolean): StoredArea | undefined;
  get_areas_for_pos(pos: Position, with_corners?: boolean, with_data?: boolean): StoredAreas;
  get_areas_in_area(
    corner1: Position,
    corner2: Position,
    accept_overlap?: boolean,
    with_corners?: boolean,
    with_data?: boolean,
  ): StoredAreas;
  insert_area(corner1: Position, corner2: Position, data: string, id?: number): number | undefined;
  remove_area(id: number): boolean;
  reserve(count: number): void;
  set_cache_params(parameters: { enabled?: boolean; block_radius?: number; limit?: number }): void;
  to_string(): string;
  to_file(path: string): boolean;
  from_string(data: string): LuaMultiReturn<[loaded: boolean, error: string | undefined]>;
  from_file(path: string): LuaMultiReturn<[loaded: boolean, error: string | undefined]>;
}

declare function AreaStore(implementation?: string): AreaStore;
