import { looseLooks, playAt } from "../../sub_core/index";
import { MAKING_SECONDS } from "./workstation";

const PRINT = "sub_crafts:print";
const HEAD = "sub_crafts:print_head";
const PRINT_SIZE = 0.22;

interface Print extends LuaEntity {
  age: number;
}

/** The picture of an item as it grows on the tray. The item itself has been given already. */
core.register_entity<Print>(PRINT, {
  initial_properties: {
    visual: "item",
    is_visible: false,
    pointable: false,
    static_save: false,
    glow: 14,
    automatic_rotate: 2.5,
  },
  age: 0,
  on_step(dtime) {
    // Before it ages, so that one long step cannot remove it unseen.
    if (this.age > MAKING_SECONDS + 0.6) return this.object.remove();
    this.age += dtime;
    const size = PRINT_SIZE * Math.min(1, this.age / MAKING_SECONDS);
    this.object.set_properties({
      is_visible: true,
      ...looseLooks(this.object.get_properties().wield_item, { x: PRINT_SIZE, y: size }),
    });
  },
});

/** The nozzles that circle it. */
core.register_entity<Print>(HEAD, {
  initial_properties: {
    visual: "mesh",
    mesh: "sub_crafts_print_head.glb",
    textures: ["sub_crafts_print_head.png"],
    pointable: false,
    static_save: false,
    glow: 14,
  },
  age: 0,
  on_activate() {
    this.object.set_animation({ x: 0, y: MAKING_SECONDS }, 1, 0, false);
  },
  on_step(dtime) {
    if (this.age > MAKING_SECONDS + 0.2) this.object.remove();
    this.age += dtime;
  },
});

/** Shows an item being made at a point. */
export function showMaking(pos: Vector, item: string, sound: string = "sub_crafts_fabricate"): void {
  for (const object of core.get_objects_inside_radius(pos, 0.3))
    if ([PRINT, HEAD].includes(object.get_luaentity()?.name ?? "")) object.remove();
  core.add_entity(pos, HEAD);
  core.add_entity(pos, PRINT)?.set_properties({ wield_item: ItemStack(item).get_name() });
  playAt(sound, pos);
  core.add_particlespawner({
    amount: 36,
    time: MAKING_SECONDS,
    pos_tween: [vector.offset(pos, 0, -0.25, 0), vector.offset(pos, 0, 0.25, 0)],
    radius: vector.new(0.2, 0, 0.2),
    exptime: 0.35,
    size: 0.5,
    glow: 14,
    texture: "sub_crafts_scan.png",
  });
}
