/** @noSelfInFile */

/** A player or an entity. Once it is gone every method returns nil: test `is_valid` or `get_pos` first. */
interface ObjectRef {
  is_valid(): boolean;
  is_player(): this is PlayerRef;
  /** Gives "" for an entity. */
  get_player_name(): string;
  get_pos(): Vector | undefined;
  set_pos(pos: Position): void;
  add_pos(offset: Position): void;
  move_to(pos: Position, continuous?: boolean): void;
  get_velocity(): Vector;
  add_velocity(change: Position): void;

  /** Returns the wear for the tool. */
  punch(
    puncher: ObjectRef | undefined,
    time_from_last_punch?: number,
    capabilities?: ToolCapabilities,
    direction?: Position,
  ): number;
  right_click(clicker: ObjectRef): void;
  get_hp(): number;
  set_hp(hp: number, reason?: Partial<HpChangeReason>): void;
  get_armor_groups(): Groups;
  set_armor_groups(groups: Groups): void;

  get_inventory(): InvRef | undefined;
  get_wield_list(): string;
  get_wield_index(): number;
  get_wielded_item(): ItemStack;
  set_wielded_item(item: ItemLike): boolean;

  /** `frames` holds the first frame in x and the last in y. */
  set_animation(frames?: Position2D, speed?: number, blend?: number, loop?: boolean): void;
  get_animation(): LuaMultiReturn<[frames: Position2D, speed: number, blend: number, loop: boolean]>;
  set_animation_frame_speed(speed: number): void;
  /** `offset` is in tenths of a node and `rotation` in degrees. */
  set_attach(
    parent: ObjectRef,
    bone?: string,
    offset?: Position,
    rotation?: Position,
    forced_visible?: boolean,
  ): void;
  get_attach(): LuaMultiReturn<
    | [parent: ObjectRef, bone: string, offset: Vector, rotation: Vector, forced_visible: boolean]
    | [undefined, undefined, undefined, undefined, undefined]
  >;
  get_children(): ObjectRef[];
  set_detach(): void;
  set_bone_override(bone: string, override: BoneOverride | undefined): void;
  get_bone_override(bone: string): BoneOverride;
  get_bone_overrides(): Registry<BoneOverride>;
  /** @deprecated Use `set_bone_override`. */
  set_bone_position(bone?: string, position?: Position, rotation?: Position): void;
  /** @deprecated Use `get_bone_override`. */
  get_bone_position(bone: string): LuaMultiReturn<[position: Vector, rotation: Vector]>;

  set_properties(properties: ObjectProperties): void;
  get_properties(): Required<ObjectProperties>;
  /** The players who are sent this object; nothing means everyone. */
  set_observers(names: NameSet | undefined): void;
  get_observers(): NameSet | undefined;
  get_effective_observers(): NameSet | undefined;
  get_nametag_attributes(): Required<NametagAttributes>;
  set_nametag_attributes(attributes: NametagAttributes): void;

  // The rest does nothing on a player.
  remove(): void;
  set_velocity(velocity: Position): void;
  set_acceleration(acceleration: Position): void;
  get_acceleration(): Vector;
  /** Pitch, yaw and roll in radians. */
  set_rotation(rotation: Position): void;
  get_rotation(): Vector;
  /** Also resets pitch and roll. */
  set_yaw(radians: number): void;
  get_yaw(): number;
  set_texture_mod(modifier: string): void;
  get_texture_mod(): string;
  set_sprite(
    first_frame?: Position2D,
    frames?: number,
    frame_seconds?: number,
    column_by_camera?: boolean,
  ): void;
  get_luaentity(): LuaEntity | undefined;
  /** @deprecated Use the `name` of `get_luaentity()`. */
  get_entity_name(): string;
}

/** @noSelf */
interface Core {
  get_objects_inside_radius(center: Position, radius: number): ObjectRef[];
  get_objects_in_area(min: Position, max: Position): ObjectRef[];
  /** Skips objects that are removed during the loop. */
  objects_inside_radius(center: Position, radius: number): LuaIterable<ObjectRef>;
  objects_in_area(min: Position, max: Position): LuaIterable<ObjectRef>;
  clear_objects(options?: { mode: "full" | "quick" }): void;
  object_refs: Record<number, ObjectRef | undefined>;
}
