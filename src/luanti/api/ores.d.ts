/** @noSelfInFile */

interface MapgenOreDefinition {
  name?: string;
  ore_type: "scatter" | "sheet" | "puff" | "blob" | "vein" | "stratum";
  ore: string;
  ore_param2?: number;
  wherein: OneOrMany<string>;
  /** One cluster in this many nodes. */
  clust_scarcity?: number;
  clust_num_ores?: number;
  clust_size?: number;
  y_min?: number;
  y_max?: number;
  flags?: FlagSpec;
  noise_threshold?: number;
  noise_params?: NoiseParams;
  biomes?: MapgenBiomeFilter;

  // Sheet
  column_height_min?: number;
  column_height_max?: number;
  column_midpoint_factor?: number;
  // Puff
  np_puff_top?: NoiseParams;
  np_puff_bottom?: NoiseParams;
  // Vein
  random_factor?: number;
  // Stratum
  np_stratum_thickness?: NoiseParams;
  stratum_thickness?: number;
}

/** @noSelf */
interface Core {
  register_ore(definition: MapgenOreDefinition): number;
  clear_registered_ores(): void;
  /** Keyed by name, or by id for an ore without one. */
  registered_ores: Record<string | number, MapgenOreDefinition | undefined>;
  generate_ores(vm: VoxelManip, min?: Position, max?: Position): void;
}
