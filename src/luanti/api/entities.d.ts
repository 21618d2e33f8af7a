/** @noSelfInFile */

/** The Lua side of an entity. Its definition is its metatable. */
interface LuaEntity {
  name: string;
  object: ObjectRef;
}

interface CollisionMotion {
  axis: Axis;
  new_pos: Vector;
  old_velocity: Vector;
  new_velocity: Vector;
}
type Collision = CollisionMotion &
  ({ type: "node"; node_pos: Vector } | { type: "object"; object: ObjectRef });
interface MoveResult {
  touching_ground: boolean;
  collides: boolean;
  standing_on_object: boolean;
  collisions: Collision[];
}

interface EntityDefinition<T extends LuaEntity = LuaEntity> {
  initial_properties?: ObjectProperties;
  on_activate?(this: T, staticdata: string, dtime_s: number): void;
  on_deactivate?(this: T, removed: boolean): void;
  /** Only a physical entity gets a `move`. */
  on_step?(this: T, dtime: number, move: MoveResult | undefined): void;
  /** Returning true stops the engine from dealing the damage. */
  on_punch?(
    this: T,
    puncher: ObjectRef | undefined,
    time_from_last_punch: number,
    capabilities: ToolCapabilities,
    direction: Vector,
    damage: number,
  ): OrNothing<boolean>;
  on_death?(this: T, killer: ObjectRef | undefined): void;
  on_rightclick?(this: T, clicker: ObjectRef): void;
  on_attach_child?(this: T, child: ObjectRef): void;
  on_detach_child?(this: T, child: ObjectRef): void;
  on_detach?(this: T, parent: ObjectRef | undefined): void;
  get_staticdata?(this: T): string;
}

/** @noSelf */
interface Core {
  /** The definition may also hold defaults for the fields and methods of `T`. */
  register_entity<T extends LuaEntity = LuaEntity>(
    name: string,
    definition: EntityDefinition<T> & NoInfer<Partial<T>>,
  ): void;
  add_entity(pos: Position, name: string, staticdata?: string): ObjectRef | undefined;
  registered_entities: Registry<EntityDefinition & { name: string; mod_origin: string }>;
  luaentities: Record<number, LuaEntity | undefined>;
}
