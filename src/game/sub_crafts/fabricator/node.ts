import { playAt } from "../../sub_core/index";
import { wallMachine, whileNodeStands } from "../machines";
import { performCraft } from "../recipes/crafting";
import { FABRICATOR } from "../recipes/registry";
import { S } from "../text";
import { MAKING_SECONDS, openWorkstation } from "./workstation";

const PRINT = "sub_crafts:print";
const PRINT_SIZE = 0.22;

interface Print extends LuaEntity {
  age: number;
}

/** The picture of an item as it grows on the tray. The item itself has been given already. */
core.register_entity<Print>(PRINT, {
  initial_properties: {
    visual: "wielditem",
    is_visible: false,
    pointable: false,
    static_save: false,
    glow: 14,
    automatic_rotate: 2.5,
  },
  age: 0,
  on_step(dtime) {
    this.age += dtime;
    const size = PRINT_SIZE * Math.min(1, this.age / MAKING_SECONDS);
    if (this.age > MAKING_SECONDS + 0.6) this.object.remove();
    else
      this.object.set_properties({
        is_visible: true,
        visual_size: { x: PRINT_SIZE, y: size, z: PRINT_SIZE },
      });
  },
});

function showMaking(pos: Vector, item: string): void {
  for (const object of core.get_objects_inside_radius(pos, 0.3))
    if (object.get_luaentity()?.name === PRINT) object.remove();
  core.add_entity(pos, PRINT)?.set_properties({ wield_item: ItemStack(item).get_name() });
  playAt("sub_crafts_fabricate", pos);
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

core.register_node("sub_crafts:fabricator", {
  ...wallMachine("fabricator", S("Fabricator"), 0.9),
  _hovertext: S("Fabricator\nRight click: use"),
  on_rightclick: (pos, _node, player, stack) => {
    if (!core.is_player(player)) return stack;
    openWorkstation(player, {
      type: FABRICATOR,
      title: S("Fabricator"),
      place: whileNodeStands(pos),
      make: (maker, craft) => {
        const refusal = performCraft(maker, craft, pos, craft.output);
        if (refusal === undefined) showMaking(pos, craft.output[0]!);
        return refusal;
      },
    });
    return stack;
  },
});
