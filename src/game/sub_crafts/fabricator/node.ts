import { wallMachine, whileNodeStands } from "../machines";
import { performCraft } from "../recipes/crafting";
import { FABRICATOR } from "../recipes/registry";
import { S } from "../text";
import { showMaking } from "./making";
import { openWorkstation } from "./workstation";

/** Where things are made, in a fabricator that faces as `param2` says. */
function trayOf(pos: Position, param2: number): Vector {
  return vector.add(vector.offset(pos, 0, 0.02, 0), vector.multiply(core.facedir_to_dir(param2), 0.1));
}

core.register_node("sub_crafts:fabricator", {
  ...wallMachine("fabricator", S("Fabricator"), 0.9),
  _hovertext: S("Fabricator\nRight click: use"),
  on_rightclick: (pos, node, player, stack) => {
    if (!core.is_player(player)) return stack;
    openWorkstation(player, {
      type: FABRICATOR,
      title: S("Fabricator"),
      place: whileNodeStands(pos),
      make: (maker, craft) => {
        const refusal = performCraft(maker, craft, pos, craft.output);
        if (refusal === undefined) showMaking(trayOf(pos, node.param2), craft.output[0]!);
        return refusal;
      },
    });
    return stack;
  },
});
