/** @noSelfInFile */

interface PlayerControl {
  up: boolean;
  down: boolean;
  left: boolean;
  right: boolean;
  jump: boolean;
  aux1: boolean;
  sneak: boolean;
  dig: boolean;
  place: boolean;
  zoom: boolean;
  /** From -1 (left) to 1. */
  movement_x: number;
  /** From -1 (back) to 1. */
  movement_y: number;
}

/** Each number multiplies the server's own setting. */
interface PhysicsOverride {
  speed?: number;
  speed_walk?: number;
  speed_climb?: number;
  speed_crouch?: number;
  speed_fast?: number;
  jump?: number;
  gravity?: number;
  liquid_fluidity?: number;
  liquid_fluidity_smooth?: number;
  liquid_sink?: number;
  acceleration_default?: number;
  acceleration_air?: number;
  acceleration_fast?: number;
  sneak?: boolean;
  sneak_glitch?: boolean;
  new_move?: boolean;
}

/** Which of the engine's own rules apply to a player. */
interface PlayerFlags {
  breathing?: boolean;
  drowning?: boolean;
  node_damage?: boolean;
}

interface PlayerRef extends ObjectRef {
  get_pos(): Vector;
  get_inventory(): InvRef;
  get_meta(): PlayerMetaRef;
  get_look_dir(): Vector;
  /** Radians; positive looks down. */
  get_look_vertical(): number;
  set_look_vertical(radians: number): void;
  /** Radians, anticlockwise from +z. */
  get_look_horizontal(): number;
  set_look_horizontal(radians: number): void;
  get_breath(): number;
  set_breath(breath: number): void;
  /** 0 restores the player's own. */
  set_fov(fov: number, is_multiplier?: boolean, transition_seconds?: number): void;
  get_fov(): LuaMultiReturn<[fov: number, is_multiplier: boolean, transition_seconds: number]>;
  get_player_control(): PlayerControl;
  get_player_control_bits(): number;
  set_physics_override(override: PhysicsOverride): void;
  get_physics_override(): Required<PhysicsOverride>;
  set_local_animation(
    idle?: Position2D,
    walk?: Position2D,
    dig?: Position2D,
    walk_and_dig?: Position2D,
    speed?: number,
  ): void;
  get_local_animation(): LuaMultiReturn<
    [idle: Position2D, walk: Position2D, dig: Position2D, walk_and_dig: Position2D, speed: number]
  >;
  /** In tenths of a node. */
  set_eye_offset(first_person?: Position, third_person_back?: Position, third_person_front?: Position): void;
  get_eye_offset(): LuaMultiReturn<
    [first_person: Vector, third_person_back: Vector, third_person_front: Vector]
  >;
  send_mapblock(block: Position): boolean;
  respawn(): void;
  get_flags(): Required<PlayerFlags>;
  set_flags(flags: PlayerFlags): void;

  /** @deprecated Use `get_velocity`. */
  get_player_velocity(): Vector;
  /** @deprecated Use `add_velocity`. */
  add_player_velocity(change: Position): void;
  /** @deprecated Use `get_look_vertical`. */
  get_look_pitch(): number;
  /** @deprecated Use `get_look_horizontal`. */
  get_look_yaw(): number;
  /** @deprecated Use `set_look_vertical`. */
  set_look_pitch(radians: number): void;
  /** @deprecated Use `set_look_horizontal`. */
  set_look_yaw(radians: number): void;
  /** @deprecated Use `get_meta`. */
  get_attribute(key: string): string | undefined;
  /** @deprecated Use `get_meta`. */
  set_attribute(key: string, value: string | undefined): void;
}

interface PlayerInformation {
  address: string;
  ip_version: number;
  connection_uptime: number;
  protocol_version: number;
  formspec_version: number;
  lang_code: string;
  min_rtt?: number;
  max_rtt?: number;
  avg_rtt?: number;
  min_jitter?: number;
  max_jitter?: number;
  avg_jitter?: number;
}
interface WindowInformation {
  size: Position2D;
  max_formspec_size: Position2D;
  real_gui_scaling: number;
  real_hud_scaling: number;
  touch_controls: boolean;
}

/** @noSelf */
interface Core {
  readonly PLAYER_MAX_HP_DEFAULT: number;
  readonly PLAYER_MAX_BREATH_DEFAULT: number;
  get_connected_players(): PlayerRef[];
  get_player_by_name(name: string): PlayerRef | undefined;
  is_player(value: unknown): value is PlayerRef;
  player_exists(name: string): boolean;
  is_valid_player_name(name: string): boolean;
  is_creative_enabled(name: string): boolean;
  get_player_ip(name: string): string | undefined;
  get_player_information(name: string): PlayerInformation | undefined;
  get_player_window_information(name: string): WindowInformation | undefined;
  calculate_knockback(
    player: PlayerRef,
    hitter: ObjectRef | undefined,
    time_from_last_punch: number,
    capabilities: ToolCapabilities,
    direction: Position,
    distance: number,
    damage: number,
  ): number;
  show_death_screen(player: PlayerRef, reason?: HpChangeReason): void;
}
