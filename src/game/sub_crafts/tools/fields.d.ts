interface NodeDefinition {
  /** The repair tool has worked on the node for `seconds`. Returns whether it still needs repair. */
  _on_repair?: (this: void, pos: Vector, player: PlayerRef, seconds: number) => boolean;
}

interface LuaEntity {
  /** The repair tool has worked on the entity for `seconds`. Returns whether it still needs repair. */
  _on_repair?: (this: void, entity: LuaEntity, player: PlayerRef, seconds: number) => boolean;
}
