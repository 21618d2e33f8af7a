/** @noSelfInFile */

/** A biome of the engine's own generators. */
interface MapgenBiomeDefinition {
  name: string;
  node_dust?: string;
  node_top?: string;
  depth_top?: number;
  node_filler?: string;
  depth_filler?: number;
  node_stone?: string;
  node_water_top?: string;
  depth_water_top?: number;
  node_water?: string;
  node_river_water?: string;
  node_riverbed?: string;
  depth_riverbed?: number;
  node_cave_liquid?: OneOrMany<string>;
  node_dungeon?: string;
  node_dungeon_alt?: string;
  node_dungeon_stair?: string;
  y_min?: number;
  y_max?: number;
  min_pos?: Partial<Position>;
  max_pos?: Partial<Position>;
  vertical_blend?: number;
  heat_point?: number;
  humidity_point?: number;
}
/** Biomes by name, id or definition. */
type MapgenBiomeFilter = OneOrMany<string | number | MapgenBiomeDefinition>;

/** @noSelf */
interface Core {
  register_biome(definition: MapgenBiomeDefinition): number;
  /** Changes the ids of the other biomes. */
  unregister_biome(name: string): void;
  clear_registered_biomes(): void;
  registered_biomes: Registry<MapgenBiomeDefinition>;
  get_biome_id(name: string): number | undefined;
  get_biome_name(id: number): string | undefined;
  get_biome_data(pos: Position): { biome: number; heat: number; humidity: number } | undefined;
  get_heat(pos: Position): number | undefined;
  get_humidity(pos: Position): number | undefined;
}
