import {
  describe,
  everyPlayer,
  get_waterlogged,
  give_item,
  nodeAction,
  register_decor,
  register_spawner,
  register_waterloggable,
  registerItem,
} from "../../sub_core/index";
import { register_craft, register_scannable } from "../../sub_crafts/index";
import { register_creature } from "../creatures/register";
import { detonate, roam } from "../instincts/index";
import { diverInSight } from "../instincts/urges";
import { S } from "../text";
import { FOREST, SHALLOWS } from "./habitats";

const CRASHFISH = "sub_mobs:crashfish";
const BUD = "sub_mobs:sulfur_plant";
const FLOWER = "sub_mobs:sulfur_plant_open";
const SULFUR = "sub_mobs:cave_sulfur";
/** The plant opens when a diver is this near. */
const TRIGGER = 5;

register_creature(CRASHFISH, {
  title: S("Crashfish"),
  family: S("Hunters"),
  scan: S(
    "It grows up inside a sulfur plant, feeding on the plant's waste until it is more fuel than fish. It defends its home once.\n\nWhen you hear the shriek, put rock or distance behind you. It lasts about four seconds.",
  ),
  size: { x: 0.45, y: 0.45, z: 0.7 },
  hp: 4,
  speed: 1.2,
  sprint: 4.6,
  turn: 4,
  view_range: 12,
  glow: 6,
  explosion: { range: 4.5, damage_groups: { normal: 6, fire: 3 } },
  voice: { call: "sub_mobs_crashfish", range: 24, every: 600 },
  instincts: [detonate(4), roam(4)],
});

function open(pos: Position): void {
  const { name, param2 } = core.get_node(pos);
  core.set_node(pos, { name: get_waterlogged(FLOWER, name), param2 });
  core.add_entity(pos, CRASHFISH);
}

function plant(model: string, extra: NodeDefinition): NodeDefinition {
  return {
    description: S("Sulfur plant"),
    drawtype: "mesh",
    mesh: `${model}.glb`,
    tiles: [`${model}.png`],
    use_texture_alpha: "clip",
    paramtype2: "facedir",
    selection_box: { type: "fixed", fixed: [-0.42, -0.5, -0.42, 0.42, 0.4, 0.42] },
    ...extra,
  };
}

const disturb = nodeAction((pos) => open(pos));
const pick = give_item(SULFUR);

register_waterloggable(
  BUD,
  plant("sub_mobs_sulfur_plant", {
    groups: { sulfur_bud: 1 },
    light_source: 2,
    on_punch: disturb,
    on_rightclick: disturb,
    _hovertext: S("Sulfur plant\nSomething is moving inside"),
  }),
);
register_waterloggable(
  FLOWER,
  plant("sub_mobs_sulfur_plant_open", {
    light_source: 5,
    _regrows: 45 * 60,
    on_punch: pick,
    on_rightclick: pick,
    _hovertext: S("Cave sulfur\nClick: take"),
  }),
);
register_spawner(BUD, "sub_core:sandstone", "sub_core:sandstone", {
  tiles: core.registered_nodes["sub_core:sandstone"]!.tiles,
});

const IN_CAVES = { decor: BUD, in_cave: true, not_surface: true, max_param2: 3 };
register_decor({ ...IN_CAVES, biome: SHALLOWS, fill_ratio: 0.006 });
register_decor({ ...IN_CAVES, biome: FOREST, fill_ratio: 0.002 });

everyPlayer(0.5, (player) => {
  const pos = vector.round(player.get_pos());
  const [buds] = core.find_nodes_in_area(
    vector.subtract(pos, TRIGGER),
    vector.add(pos, TRIGGER),
    "group:sulfur_bud",
  );
  // One at a time, so that a bed of them does not kill at a stroke.
  const roused = buds.find((bud) => diverInSight(bud, TRIGGER) === player);
  if (roused !== undefined) open(roused);
});

registerItem(SULFUR, {
  description: describe(S("Cave sulfur"), S("From an opened sulfur plant. Burns under water.")),
});
register_craft({
  category: "personal",
  subcategory: "tools",
  output: ["sub_crafts:item_flare 5"],
  recipe: [SULFUR],
});
register_scannable([BUD, FLOWER], {
  title: S("Sulfur plant"),
  category: S("Plants"),
  subcategory: S("Useful"),
  text: S(
    "It draws sulfur from cave rock, and houses a crashfish to guard it. The petals spring open when anything comes within five metres.\n\nOnce the tenant has left, the sulfur inside makes flares.",
  ),
});
