/** @noSelfInFile */

interface ObjectProperties {
  hp_max?: number;
  breath_max?: number;
  zoom_fov?: number;
  eye_height?: number;
  physical?: boolean;
  collide_with_objects?: boolean;
  collisionbox?: Box;
  selectionbox?: Box & { rotate?: boolean };
  pointable?: Pointability;
  visual?: "cube" | "sprite" | "upright_sprite" | "mesh" | "wielditem" | "item";
  visual_size?: Position2D & { z?: number };
  mesh?: string;
  textures?: readonly string[];
  wield_item?: string;
  colors?: readonly ColorSpec[];
  use_texture_alpha?: boolean;
  spritediv?: Position2D;
  initial_sprite_basepos?: Position2D;
  is_visible?: boolean;
  makes_footstep_sound?: boolean;
  /** Radians a second. */
  automatic_rotate?: number;
  stepheight?: number;
  /** An offset in degrees, or false to turn it off. */
  automatic_face_movement_dir?: number | false;
  automatic_face_movement_max_rotation_per_sec?: number;
  backface_culling?: boolean;
  glow?: number;
  nametag?: string;
  nametag_color?: ColorSpec;
  nametag_bgcolor?: ColorSpec | false;
  infotext?: string;
  /** When false, the object is dropped as its block unloads. */
  static_save?: boolean;
  damage_texture_modifier?: string;
  shaded?: boolean;
  show_on_minimap?: boolean;
}

interface NametagAttributes {
  text?: string;
  color?: ColorSpec;
  bgcolor?: ColorSpec | false;
}

interface BoneChange {
  vec?: Position;
  /** Seconds that the change takes. */
  interpolation?: number;
  /** When false, it adds to the animation. */
  absolute?: boolean;
}
/** The rotation is in radians. */
interface BoneOverride {
  position?: BoneChange;
  rotation?: BoneChange;
  scale?: BoneChange;
}
