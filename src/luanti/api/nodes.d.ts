/** @noSelfInFile */

/** A node as the engine returns it. */
interface MapNode {
  name: string;
  param1: number;
  param2: number;
}
/** A node as the engine accepts it. */
interface NodeLike {
  name: string;
  param1?: number;
  param2?: number;
}

type DrawType =
  | "normal"
  | "airlike"
  | "liquid"
  | "flowingliquid"
  | "glasslike"
  | "glasslike_framed"
  | "glasslike_framed_optional"
  | "allfaces"
  | "allfaces_optional"
  | "torchlike"
  | "signlike"
  | "plantlike"
  | "firelike"
  | "fencelike"
  | "raillike"
  | "nodebox"
  | "mesh"
  | "plantlike_rooted";
type ParamType2 =
  | "none"
  | "flowingliquid"
  | "wallmounted"
  | "facedir"
  | "4dir"
  | "leveled"
  | "degrotate"
  | "meshoptions"
  | "color"
  | "colorfacedir"
  | "color4dir"
  | "colorwallmounted"
  | "glasslikeliquidlevel"
  | "colordegrotate";

interface NodeSounds {
  footstep?: SoundSpec;
  dig?: SoundSpec;
  dug?: SoundSpec;
  place?: SoundSpec;
  place_failed?: SoundSpec;
  fall?: SoundSpec;
}
interface DropEntry {
  items: readonly string[];
  /** One time in this many. */
  rarity?: number;
  tools?: readonly string[];
  tool_groups?: readonly OneOrMany<string>[];
  inherit_color?: boolean;
}
interface DropTable {
  max_items?: number;
  items: readonly DropEntry[];
}

/** @noSelf */
interface NodeDefinition extends ItemDefinition, NodeCallbacks {
  drawtype?: DrawType;
  visual_scale?: number;
  /** In the order +y, -y, +x, -x, +z, -z; the last one repeats. */
  tiles?: readonly TileDefinition[];
  overlay_tiles?: readonly TileDefinition[];
  special_tiles?: readonly TileDefinition[];
  use_texture_alpha?: "opaque" | "clip" | "blend";
  /** Tints the view of a camera inside the node. */
  post_effect_color?: ColorSpec;
  post_effect_color_shaded?: boolean;
  paramtype?: "none" | "light";
  paramtype2?: ParamType2;
  place_param2?: number;
  wallmounted_rotate_vertical?: boolean;
  is_ground_content?: boolean;
  sunlight_propagates?: boolean;
  walkable?: boolean;
  pointable?: Pointability;
  diggable?: boolean;
  climbable?: boolean;
  move_resistance?: number;
  buildable_to?: boolean;
  floodable?: boolean;
  liquidtype?: "none" | "source" | "flowing";
  liquid_alternative_flowing?: string;
  liquid_alternative_source?: string;
  liquid_viscosity?: number;
  liquid_renewable?: boolean;
  liquid_move_physics?: boolean;
  liquid_range?: number;
  air_equivalent?: boolean;
  leveled?: number;
  leveled_max?: number;
  drowning?: number;
  damage_per_second?: number;
  node_box?: NodeBox;
  selection_box?: NodeBox;
  collision_box?: NodeBox;
  connects_to?: readonly string[];
  connect_sides?: readonly NodeSide[];
  mesh?: string;
  legacy_facedir_simple?: boolean;
  legacy_wallmounted?: boolean;
  /** 1 sways like a plant, 2 like leaves, 3 like a liquid. */
  waving?: 0 | 1 | 2 | 3;
  sounds?: NodeSounds;
  drop?: string | DropTable;
}
type RegisteredNode = NodeDefinition & RegisteredFields;

/** @noSelf */
interface Core {
  register_node(name: string, definition: NodeDefinition): void;
  registered_nodes: Registry<RegisteredNode>;
  readonly LIGHT_MAX: number;
  readonly CONTENT_AIR: number;
  readonly CONTENT_IGNORE: number;
  readonly CONTENT_UNKNOWN: number;
  /** Throws for an unknown name. */
  get_content_id(name: string): number;
  get_name_from_content_id(id: number): string;
  /** @deprecated Use `get_item_group`. */
  get_node_group(name: string, group: string): number;
  raillike_group(name: string): number;
  is_colored_paramtype(paramtype2: ParamType2): boolean;
  strip_param2_color(param2: number, paramtype2: ParamType2): number | undefined;
  get_node_drops(node: NodeLike | string, tool_name?: string): string[];
}
