import { give } from "../../items/giving";
import { holdsBlade, type NodeAction, nodeAction } from "../../items/harvest";
import { S } from "../../text";
import { BUSH, model, registerDry, registerGround, sheet, sprite, TALL } from "./kinds";

const TURF = sheet("island_turf", 4);

registerGround("island_turf", S("Island turf"), 4, {
  tiles: [TURF, sheet("basalt_pavement", 4), sheet("island_turf_side", 4)],
});
registerGround("beach_sand", S("Sand"), 8, { tiles: [sheet("sand", 8)] });
registerGround("lantern_bark", S("Lantern tree"), 4);
registerGround("lantern_leaves", S("Lantern tree"), 2, {
  drawtype: "allfaces_optional",
  waving: 2,
  paramtype: "light",
});

registerDry(sprite, "tuft_grass", S("Tuft grass"));
registerDry(sprite, "coil_fern", S("Coil fern"), TALL);
registerDry(sprite, "torch_flower", S("Torch flower"), { light_source: 7 });
registerDry(sprite, "dune_spike", S("Dune spike"), { ...BUSH, waving: 0 });

const TRUNK: NodeBox = { type: "fixed", fixed: [-0.25, -0.5, -0.25, 0.25, 0.5, 0.25] };

registerDry(model, "palm_trunk", S("Parasol palm"), {
  walkable: true,
  selection_box: TRUNK,
  collision_box: TRUNK,
});
registerDry(model, "palm_crown", S("Parasol palm"));

const RIPENING_SECONDS = 600;
const HANGING: NodeDefinition = { paramtype2: "none", waving: 0, buildable_to: false };

function harvest(yieldFor: (player: PlayerRef) => string): NodeAction {
  return nodeAction((pos, _node, player) => {
    if (!give(player, yieldFor(player))) return;
    core.set_node(pos, { name: "sub_core:lantern_bud" });
    core.get_node_timer(pos).start(RIPENING_SECONDS);
  });
}

registerDry(sprite, "ripe_lantern", S("Lantern fruit"), {
  ...HANGING,
  pointable: true,
  light_source: 11,
  on_rightclick: harvest(() => "sub_core:lantern_fruit"),
  on_punch: harvest((player) => (holdsBlade(player) ? "sub_core:lantern_seeds" : "sub_core:lantern_fruit")),
  _hovertext: (_held, player) =>
    holdsBlade(player)
      ? S("Lantern fruit\nLeft click: cut out the seeds\nRight click: pick")
      : S("Lantern fruit\nClick: pick"),
});
registerDry(sprite, "lantern_bud", S("Lantern bud"), {
  ...HANGING,
  pointable: true,
  on_timer: (pos) => core.swap_node(pos, { name: "sub_core:ripe_lantern" }),
  _hovertext: S("Lantern bud\nNot ripe yet"),
});
