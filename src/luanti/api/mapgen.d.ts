/** @noSelfInFile */

type GeneratedCallback = (minp: Vector, maxp: Vector, block_seed: number) => void;
type MapgenThreadCallback = (vm: VoxelManip, minp: Vector, maxp: Vector, block_seed: number) => void;
type GenerationNotices = Registry<Vector[]> & { custom?: Record<string, unknown> };
interface MapgenParameters {
  mgname: string;
  seed: number;
  water_level: number;
  chunksize: number;
  flags: string;
}

/** @noSelf */
interface Core {
  /** Runs a file in the Lua state of each mapgen thread. */
  register_mapgen_script(path: string): void;
  /** In a mapgen thread the callback has four parameters: annotate them to choose that form. */
  register_on_generated(callback: GeneratedCallback): void;
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- a union would leave parameters untyped
  register_on_generated(callback: MapgenThreadCallback): void;
  registered_on_generateds: GeneratedCallback[];

  get_mapgen_object(name: "voxelmanip"): LuaMultiReturn<[vm: VoxelManip, min: Vector, max: Vector]>;
  get_mapgen_object(name: "heightmap" | "biomemap" | "heatmap" | "humiditymap"): number[] | undefined;
  get_mapgen_object(name: "gennotify"): GenerationNotices;
  set_gen_notify(flags: FlagSpec, decoration_ids?: readonly number[], custom_ids?: readonly string[]): void;
  get_gen_notify(): LuaMultiReturn<[flags: string, decoration_ids: number[], custom_ids: string[]]>;
  /** Mapgen threads only. Hands data to the main state's "gennotify" object. */
  save_gen_notify(id: string, data: unknown): boolean;

  get_mapgen_setting(name: string): string | undefined;
  set_mapgen_setting(name: string, value: string | number, override_world?: boolean): void;
  get_mapgen_setting_noiseparams(name: string): NoiseParams | undefined;
  set_mapgen_setting_noiseparams(name: string, value: NoiseParams, override_world?: boolean): void;
  get_mapgen_edges(limit?: number, chunk_size?: number): LuaMultiReturn<[min: Vector, max: Vector]>;
  get_spawn_level(x: number, z: number): number | undefined;
  /** @deprecated Use `get_mapgen_setting`. */
  get_mapgen_params(): MapgenParameters;
  /** @deprecated Use `set_mapgen_setting`. */
  set_mapgen_params(parameters: Partial<MapgenParameters>): void;
}
