import { isWaterAt } from "../diver/place";
import { uptime } from "../runtime/scheduler";
import { S } from "../text";
import { refuse, titleOf } from "./giving";
import { looseLooks } from "./held";

const SINKING = 1.1;
const DRAG = 3;
const GRAVITY = 9.81;

interface DroppedItem extends LuaEntity {
  itemstring: string;
  physical_state: boolean;
  afloat?: boolean;
  set_item(item?: ItemStack | string): void;
}

const builtin = core.registered_entities["__builtin:item"] as EntityDefinition<DroppedItem> &
  Partial<DroppedItem>;

function drift(item: DroppedItem, pos: Vector, dtime: number): void {
  const { object } = item;
  // The engine deletes an item that touches ungenerated map, so it waits above that.
  const sinking = core.get_node(vector.offset(pos, 0, -2, 0)).name === "ignore" ? 0 : SINKING;
  const velocity = object.get_velocity();
  const keep = Math.exp(-DRAG * dtime);
  if (Math.abs(velocity.x) + Math.abs(velocity.y + sinking) + Math.abs(velocity.z) < 0.05) return;
  object.set_velocity({
    x: velocity.x * keep,
    y: (velocity.y + sinking) * keep - sinking,
    z: velocity.z * keep,
  });
}

const sinkingItem: EntityDefinition<DroppedItem> & Partial<DroppedItem> = {
  _small: true,
  _hovertext: (_held, _player, pointed) =>
    pointed.type === "object"
      ? S("Take @1", titleOf((pointed.ref.get_luaentity() as DroppedItem).itemstring))
      : undefined,
  on_activate(staticdata, unloadedFor) {
    builtin.on_activate!.call(this, staticdata, unloadedFor);
    // The engine moves it before its first `on_step`, and a long step would drop it to the sea floor.
    if (isWaterAt(this.object.get_pos()!)) this.object.set_acceleration(vector.zero());
  },
  set_item(this: DroppedItem, item) {
    builtin.set_item!.call(this, item);
    if (this.itemstring === "") return;
    const { visual_size } = this.object.get_properties();
    this.object.set_properties(looseLooks(this.itemstring, visual_size));
  },
  on_step(dtime, move) {
    // Or the engine would delete what a diver drops ahead of the map.
    if (core.get_node(vector.offset(this.object.get_pos()!, 0, -0.4, 0)).name === "ignore")
      return this.object.set_velocity(vector.zero());
    builtin.on_step!.call(this, dtime, move);
    const pos = this.object.get_pos();
    if (pos === undefined || !this.physical_state) return;
    const afloat = isWaterAt(pos);
    if (afloat !== this.afloat) this.object.set_acceleration({ x: 0, y: afloat ? 0 : -GRAVITY, z: 0 });
    this.afloat = afloat;
    if (afloat && (this._held_until ?? 0) < uptime()) drift(this, pos, dtime);
  },
  on_punch(puncher, ...rest) {
    const before = this.itemstring;
    builtin.on_punch!.call(this, puncher, ...rest);
    if (core.is_player(puncher) && before !== "" && this.itemstring === before)
      refuse(puncher, S("Your inventory is full."));
  },
  on_rightclick(clicker) {
    sinkingItem.on_punch!.call(this, clicker, 1, {}, vector.zero(), 0);
  },
};

core.register_entity<DroppedItem>(":__builtin:item", { ...builtin, ...sinkingItem });
