import type { Mob } from "../mobkit/index";

export interface Attack extends ToolCapabilities {
  range?: number;
}

/** Any entity that the behaviours move, whether written in Lua or made by `register_creature`. */
export interface Swimmer extends Mob {
  attack?: Attack;
  explosion?: Attack;
  carnivore?: boolean;

  /** It keeps to the air, as others keep to the water. */
  _flies?: boolean;
  /** It never pitches. */
  _level?: boolean;
  /** How far its mouth is ahead of its middle. */
  _mouth?: number;
  /** The room that it keeps above and below itself. */
  _clearance?: number;
  /** In radians a second. */
  _turn?: number;
  _falling?: boolean;
  _speed?: number;
  _feel_at?: number;
  _detour?: { readonly way: Position; readonly until: number };
  _posed_until?: number;
  _bite_at?: number;
}
