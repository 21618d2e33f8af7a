/** @noSelfInFile */

interface DecorationPlacement {
  name?: string;
  place_on: OneOrMany<string>;
  sidelen?: number;
  /** Decorations for each surface node, unless `noise_params` is given. */
  fill_ratio?: number;
  noise_params?: NoiseParams;
  biomes?: MapgenBiomeFilter;
  y_min?: number;
  y_max?: number;
  spawn_by?: OneOrMany<string>;
  check_offset?: -1 | 0 | 1;
  num_spawn_by?: number;
  flags?: FlagSpec;
  place_offset_y?: number;
}
interface SimpleDecoration extends DecorationPlacement {
  deco_type: "simple";
  decoration: OneOrMany<string>;
  height?: number;
  height_max?: number;
  param2?: number;
  param2_max?: number;
}
interface SchematicDecoration extends DecorationPlacement {
  deco_type: "schematic";
  schematic: SchematicSpec;
  replacements?: Record<string, string>;
  rotation?: SchematicRotation;
}
interface TreeDecoration extends DecorationPlacement {
  deco_type: "lsystem";
  treedef: TreeDefinition;
}
type DecorationDefinition = SimpleDecoration | SchematicDecoration | TreeDecoration;

/** A tree grown from an L-system. */
interface TreeDefinition {
  axiom: string;
  rules_a?: string;
  rules_b?: string;
  rules_c?: string;
  rules_d?: string;
  trunk: string;
  leaves: string;
  leaves2?: string;
  /** A percentage. */
  leaves2_chance?: number;
  angle?: number;
  iterations?: number;
  random_level?: number;
  trunk_type?: "single" | "double" | "crossed";
  thin_branches?: boolean;
  fruit?: string;
  /** A percentage. */
  fruit_chance?: number;
  seed?: number;
}

/** @noSelf */
interface Core {
  register_decoration(definition: DecorationDefinition): number;
  clear_registered_decorations(): void;
  /** Keyed by name, or by id for a decoration without one. */
  registered_decorations: Record<string | number, DecorationDefinition | undefined>;
  get_decoration_id(name: string): number | undefined;
  generate_decorations(vm: VoxelManip, min?: Position, max?: Position): void;
  spawn_tree(pos: Position, tree: TreeDefinition): void;
}
