/** An entity that only shows what is in storage. The engine never saves it, and it is made again when someone is near. */
export class Prop {
  private object?: ObjectRef;

  constructor(private readonly entity: string) {}

  /** Its object, if it has one now. */
  current(): ObjectRef | undefined {
    return this.object?.is_valid() === true ? this.object : undefined;
  }

  show(pos: Position, yaw: number): void {
    if (this.current() !== undefined || core.compare_block_status(pos, "active") !== true) return;
    this.object = core.add_entity(pos, this.entity);
    this.object?.set_yaw(yaw);
  }

  hide(): void {
    this.current()?.remove();
  }
}

export function registerProp(
  name: string,
  looks: ObjectProperties,
  behaviour: EntityDefinition & Partial<LuaEntity> = {},
): void {
  core.register_entity(name, {
    initial_properties: { static_save: false, pointable: false, ...looks },
    on_punch: () => true,
    ...behaviour,
  });
}

export function modelLooks(model: string): ObjectProperties {
  return { visual: "mesh", mesh: `sub_story_${model}.glb`, textures: [`sub_story_${model}.png`] };
}
