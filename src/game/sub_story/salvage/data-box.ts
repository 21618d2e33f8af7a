import {
  get_waterlogged,
  give,
  nodeAction,
  notify,
  playAt,
  register_waterloggable,
  waterOf,
} from "../../sub_core/index";
import {
  isUnlocked,
  registered_blueprints,
  registered_scannables,
  unlock_blueprint,
} from "../../sub_crafts/index";
import { S } from "../text";
import { recoverLog } from "./archive";

/** Its param2 is the number of its log. */
export const DATA_BOX = "sub_story:data_box";
const OPENED = "sub_story:open_data_box";
const SUPPLIES = [
  "sub_crafts:battery",
  "sub_crafts:medkit",
  "sub_crafts:computer_chip",
  "sub_crafts:wiring_kit",
];

/** The least of those that the crew lacks and could scan for, so that a box skips no step of the game. */
function nextBlueprint(): string | undefined {
  const size = (name: string): number => registered_blueprints[name]!.fragments;
  return Object.values(registered_scannables)
    .flatMap((subject) =>
      subject?.blueprint === undefined || isUnlocked(subject.blueprint) ? [] : [subject.blueprint],
    )
    .sort((a, b) => (size(a) !== size(b) ? size(a) - size(b) : a < b ? -1 : a > b ? 1 : 0))[0];
}

const open = nodeAction((pos, { name, param2 }, player) => {
  const blueprint = nextBlueprint();
  if (blueprint !== undefined) unlock_blueprint(blueprint);
  else if (!give(player, SUPPLIES[Math.abs(pos.x + pos.y + pos.z) % SUPPLIES.length]!)) return;
  core.set_node(pos, { name: get_waterlogged(OPENED, waterOf(name)!) });
  playAt("sub_story_data_box", pos);
  if (!recoverLog(param2)) notify(player, S("Its log is a copy of one that you have."));
});

function box(model: string): NodeDefinition {
  return {
    drawtype: "mesh",
    mesh: `sub_story_${model}.glb`,
    tiles: [`sub_story_${model}.png`],
    selection_box: { type: "fixed", fixed: [-0.42, -0.5, -0.42, 0.42, 0.2, 0.42] },
  };
}

register_waterloggable(DATA_BOX, {
  ...box("data_box"),
  description: S("Data box"),
  light_source: 10,
  _hovertext: S("Data box\nClick: open"),
  on_punch: open,
  on_rightclick: open,
});

register_waterloggable(OPENED, {
  ...box("open_data_box"),
  description: S("Open data box"),
  _hovertext: S("Data box\nEmpty"),
});
