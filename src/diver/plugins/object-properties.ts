import type { Vector } from "../vector";
import type { Reader } from "../wire/reader";

/** Named as in `set_properties`. */
export interface ObjectProperties {
  hp_max: number;
  physical: boolean;
  collisionbox: number[];
  selectionbox: number[];
  pointable: boolean | "blocking";
  visual: string;
  visual_size: Vector;
  textures: string[];
  is_visible: boolean;
  automatic_rotate: number;
  mesh: string;
  colors: string[];
  collide_with_objects: boolean;
  backface_culling: boolean;
  nametag: string;
  nametag_color: string;
  infotext: string;
  wield_item: string;
  glow: number;
  breath_max: number;
  eye_height: number;
  zoom_fov: number;
  use_texture_alpha: boolean;
}

const POINTABLE = [false, true, "blocking"] as const;

export function readProperties(message: Reader): ObjectProperties {
  const box = (): number[] => Array.from({ length: 6 }, () => message.f32());
  // Each skip passes over properties that only matter for drawing.
  return {
    hp_max: message.skip(1).u16(),
    physical: message.bool(),
    collisionbox: (message.skip(4), box()),
    selectionbox: box(),
    pointable: POINTABLE[message.u8()] ?? true,
    visual: message.string(),
    visual_size: message.v3f(),
    textures: message.list(() => message.string()),
    is_visible: message.skip(8).bool(),
    automatic_rotate: message.skip(1).f32(),
    mesh: message.string(),
    colors: message.list(() => message.color()),
    collide_with_objects: message.bool(),
    backface_culling: message.skip(9).bool(),
    nametag: message.string(),
    nametag_color: message.color(),
    infotext: message.skip(4).string(),
    wield_item: message.string(),
    glow: message.s8(),
    breath_max: message.u16(),
    eye_height: message.f32(),
    zoom_fov: message.f32(),
    use_texture_alpha: message.bool(),
  };
}
