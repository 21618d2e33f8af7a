/** @noSelfInFile */

type HudType =
  | "image"
  | "text"
  | "statbar"
  | "inventory"
  | "hotbar"
  | "waypoint"
  | "image_waypoint"
  | "compass"
  | "minimap";

interface HudDefinition {
  type?: HudType;
  /** @deprecated Use `type`. */
  hud_elem_type?: HudType;
  /** A share of the screen, from 0 to 1. */
  position?: Position2D;
  name?: string;
  /** For an image, a negative value is a percentage of the screen. */
  scale?: Position2D;
  /** The text, texture or list name; a waypoint's unit. */
  text?: string;
  text2?: string;
  /** A colour as 0xRRGGBB, or a count. */
  number?: number;
  item?: number;
  /** Steps to a node in a waypoint's distance; 0 hides the distance. */
  precision?: number;
  direction?: number;
  alignment?: Position2D;
  offset?: Position2D;
  world_pos?: Position;
  size?: Position2D;
  z_index?: number;
  /** The sum of 1 for bold, 2 for italic and 4 for monospace. */
  style?: number;
}
type HudStat = Exclude<keyof HudDefinition, "type" | "hud_elem_type" | "precision">;

interface HudFlags {
  hotbar?: boolean;
  healthbar?: boolean;
  crosshair?: boolean;
  wielditem?: boolean;
  breathbar?: boolean;
  minimap?: boolean;
  minimap_radar?: boolean;
  basic_debug?: boolean;
  chat?: boolean;
}
interface MinimapMode {
  type: "off" | "surface" | "radar" | "texture";
  label?: string;
  size?: number;
  texture?: string;
  scale?: number;
}

interface PlayerRef {
  hud_add(definition: HudDefinition): number;
  hud_remove(id: number): void;
  hud_change<Stat extends HudStat>(id: number, stat: Stat, value: NonNullable<HudDefinition[Stat]>): void;
  hud_get(id: number): HudDefinition | undefined;
  hud_get_all(): Record<number, HudDefinition | undefined>;
  hud_set_flags(flags: HudFlags): void;
  hud_get_flags(): Required<HudFlags>;
  hud_set_hotbar_itemcount(count: number): void;
  hud_get_hotbar_itemcount(): number;
  hud_set_hotbar_image(texture: string): void;
  hud_get_hotbar_image(): string;
  hud_set_hotbar_selected_image(texture: string): void;
  hud_get_hotbar_selected_image(): string;
  /** `selected` counts from 0. */
  set_minimap_modes(modes: readonly MinimapMode[], selected: number): void;
}

/** @noSelf */
interface Core {
  hud_replace_builtin(name: "breath" | "health" | "minimap" | "hotbar", definition: HudDefinition): boolean;
}
