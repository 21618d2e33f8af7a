import { isWaterAt } from "../diver/place";
import { Call, must } from "../runtime/checks";
import { S } from "../text";

declare global {
  interface LuaEntity {
    /** Its corpse is not saved with the map. */
    corpse_despawn?: boolean;
  }
}

const CORPSE = "sub_core:corpse";
const VERSION = 1;
const LASTS_SECONDS = 600;
const ROLL_SECONDS = 2.5;
const SINKING = 0.5;
const FALLING = 8;
const LOOKS = [
  "visual",
  "visual_size",
  "mesh",
  "textures",
  "wield_item",
  "spritediv",
  "use_texture_alpha",
  "backface_culling",
  "collisionbox",
  "selectionbox",
] as const;

interface Remains {
  readonly version: number;
  readonly looks: ObjectProperties;
  readonly yaw: number;
  age: number;
}

interface Corpse extends LuaEntity {
  remains?: Remains;
}

function readRemains(staticdata: string): Remains | undefined {
  const [parsed, data] = pcall(() => core.deserialize(staticdata, true));
  const remains = parsed && type(data) === "table" ? (data as Remains) : undefined;
  return remains?.version === VERSION ? remains : undefined;
}

function rollOver(object: ObjectRef, { yaw, age }: Remains): void {
  object.set_rotation({ x: 0, y: yaw, z: Math.PI * Math.min(1, age / ROLL_SECONDS) });
}

core.register_entity<Corpse>(CORPSE, {
  initial_properties: { physical: true, collide_with_objects: false, textures: ["blank.png"] },
  _hovertext: S("Remains"),
  on_activate(staticdata, inactiveSeconds) {
    const remains = readRemains(staticdata);
    if (remains === undefined) return this.object.remove();
    remains.age += inactiveSeconds;
    this.remains = remains;
    this.object.set_properties(remains.looks);
    this.object.set_armor_groups({ immortal: 1 });
    this.object.set_texture_mod("^[multiply:#a8b0b4");
    rollOver(this.object, remains);
  },
  on_step(dtime) {
    const { object, remains } = this;
    if (remains === undefined || remains.age > LASTS_SECONDS) return object.remove();
    const rolling = remains.age < ROLL_SECONDS;
    remains.age += dtime;
    if (rolling) rollOver(object, remains);
    object.set_velocity({ x: 0, y: isWaterAt(object.get_pos()!) ? -SINKING : -FALLING, z: 0 });
  },
  get_staticdata() {
    return core.serialize(this.remains);
  },
});

/** Replaces an entity with its likeness, which turns belly up, sinks, and in time is gone. */
export function become_corpse(self: LuaEntity): void {
  new Call("sub_core.become_corpse").expect("the entity", self, must.table);
  const { object } = self;
  const pos = object.get_pos();
  if (pos === undefined) return;
  const properties = object.get_properties();
  const looks = Object.fromEntries(LOOKS.map((key) => [key, properties[key]])) as ObjectProperties;
  looks.static_save = !self.corpse_despawn;
  const remains: Remains = { version: VERSION, looks, yaw: object.get_yaw(), age: 0 };
  object.remove();
  core.add_entity(pos, CORPSE, core.serialize(remains));
}
