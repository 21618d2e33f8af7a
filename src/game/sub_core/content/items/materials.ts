import { describe, onRightClick, registerItem, registerTool } from "../../items/register";
import { notify } from "../../hud/notices";
import { S } from "../../text";
import { item_eat } from "../../vitals/appetite";
import { get_biome_at } from "../../world/queries";
import { model } from "../nodes/kinds";

export function material(name: string, title: string, hint: string, extra: ItemDefinition = {}): void {
  registerItem(`sub_core:${name}`, { description: describe(title, hint), ...extra });
}

material("titanium", S("Titanium"), S("From limestone outcrops and metal salvage."));
material("copper", S("Copper"), S("From limestone outcrops."));
material("silver", S("Silver"), S("From sandstone outcrops."));
material("gold", S("Gold"), S("From sandstone outcrops."));
material("lead", S("Lead"), S("From sandstone outcrops."));
material("quartz", S("Quartz"), S("Grows on the sea floor, and thickly in caves."));
material("salt", S("Salt"), S("Crusts the sea floor. Cures fish."));
material("item_acidshroom", S("Acid mushroom"), S("Grows in clumps in the shallows."), {
  inventory_image: "sub_core_acidshroom.png",
});
material("coral_tube_sample", S("Coral tube sample"), S("Cut from a giant coral tube."));
material("table_coral_sample", S("Table coral sample"), S("Cut from table coral on reef walls."));
material("creepvine_seeds", S("Creepvine seed cluster"), S("Hangs, glowing, on vines in the Kelp Forest."));
material("creepvine_sample", S("Creepvine sample"), S("Cut from a vine. Barely edible."), {
  on_place: item_eat(3, 1),
  on_secondary_use: item_eat(3, 1),
});

core.register_node("sub_core:salvage", {
  ...model("salvage1", describe(S("Metal salvage"), S("Lies on the sea floor. Yields titanium."))),
  ...onRightClick(() => undefined),
  inventory_image: "sub_core_salvage.png",
  paramtype: "light",
  node_placement_prediction: "",
  stack_max: 10,
  groups: { dig_immediate: 3 },
});

registerTool("sub_core:magic_stick", {
  _held: "fist",
  description: describe(S("Survey wand"), S("Names the biome and the node that it points at.")),
  range: 20,
  on_use: (_stack, user, pointed) => {
    if (!core.is_player(user)) return;
    const pos = pointed.type === "node" ? pointed.under : vector.round(user.get_pos());
    notify(user, `${get_biome_at(pos)}  ${core.get_node(pos).name}  ${core.pos_to_string(pos)}`);
  },
});
