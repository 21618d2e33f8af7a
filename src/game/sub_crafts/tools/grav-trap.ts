import {
  deployable,
  describe,
  equipmentLooks,
  give,
  Keeper,
  type KeptView,
  mayChange,
  registerItem,
  uptime,
  registerRetired,
} from "../../sub_core/index";
import { storage } from "../storage";
import { S } from "../text";

const ITEM = "sub_crafts:item_grav_trap";
const RANGE = 12;
/** What it catches hangs this far off, where a diver can reach it without taking the trap. */
const ORBIT = 1.4;
const PULL_SECONDS = 0.25;
const FASTEST = 5;

interface Trap extends KeptView<object> {
  sincePull: number;
}

function pull(centre: Position): void {
  for (const object of core.get_objects_inside_radius(centre, RANGE)) {
    const entity = object.get_luaentity();
    if (entity?._small !== true) continue;
    const pos = object.get_pos()!;
    const speed = Math.min(FASTEST, (vector.distance(pos, centre) - ORBIT) * 2);
    entity._held_until = uptime() + 2 * PULL_SECONDS;
    object.set_velocity(vector.multiply(vector.direction(pos, centre), speed));
  }
}

const traps: Keeper<object, Trap> = new Keeper<object, Trap>({
  entity: "sub_crafts:grav_trap",
  storage,
  version: 1,
  adopt: () => ({}),
  view: {
    initial_properties: { ...equipmentLooks("sub_crafts_grav_trap", 0.6), automatic_rotate: 1.2, glow: 12 },
    _hovertext: S("Grav trap\nRight click: take"),
    sincePull: 0,
    on_step(dtime) {
      this.sincePull += dtime;
      if (this.sincePull < PULL_SECONDS) return;
      this.sincePull = 0;
      pull(this.kept.pos);
    },
    on_rightclick(player) {
      if (core.is_player(player) && mayChange(player, this.kept.pos) && give(player, ITEM))
        traps.remove(this.kept);
    },
  },
});

registerItem(ITEM, {
  description: describe(
    S("Grav trap"),
    S("Right click: set it out. Draws in small fish and dropped things."),
  ),
  inventory_image: "sub_crafts_grav_trap.png",
  stack_max: 1,
  ...deployable((pos) => void traps.create(pos, {})),
});

registerRetired("sub_crafts:grav_conduit");
