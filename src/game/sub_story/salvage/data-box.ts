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
import { objectives } from "../plot/objectives";
import { storage } from "../storage";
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

const RESTOCK_SECONDS = 3 * 60 * 60;
const WRECK_REACH = 32;

function keyOf({ x, y, z }: Position): string {
  return `box ${x} ${y} ${z}`;
}

const opened = storage.get_keys().flatMap((key) => {
  const [x, y, z] = string.match(key, "^box (%S+) (%S+) (%S+)$");
  return x === undefined ? [] : [vector.new(tonumber(x)!, tonumber(y)!, tonumber(z)!)];
});

export function isBoxOpenedNear(pos: Position): boolean {
  return opened.some((box) => vector.distance(box, pos) <= WRECK_REACH);
}

function read(pos: Vector, log: number, player: PlayerRef): void {
  if (!storage.contains(keyOf(pos))) opened.push(vector.copy(pos));
  storage.set_int(keyOf(pos), 1);
  if (!recoverLog(log)) notify(player, S("Its log is a copy of one that you have."));
}

function isForGiving(blueprint: string): boolean {
  return !isUnlocked(blueprint) && !objectives.some((objective) => objective.blueprint === blueprint);
}

/** The least of those that the crew lacks and could scan for, but none that is a step of the story. */
function nextBlueprint(): string | undefined {
  const size = (name: string): number => registered_blueprints[name]!.fragments;
  return Object.values(registered_scannables)
    .flatMap((subject) =>
      subject?.blueprint !== undefined && isForGiving(subject.blueprint) ? [subject.blueprint] : [],
    )
    .sort((a, b) => (size(a) !== size(b) ? size(a) - size(b) : a < b ? -1 : a > b ? 1 : 0))[0];
}

const open = nodeAction((pos, { name, param2 }, player) => {
  const blueprint = nextBlueprint();
  if (blueprint !== undefined) unlock_blueprint(blueprint);
  else if (!give(player, SUPPLIES[Math.abs(pos.x + pos.y + pos.z) % SUPPLIES.length]!)) return;
  core.set_node(pos, { name: get_waterlogged(OPENED, waterOf(name)!), param2 });
  core.get_node_timer(pos).start(RESTOCK_SECONDS);
  playAt("sub_story_data_box", pos);
  read(pos, param2, player);
});

// After a crash the map may have a box open whose log was never saved.
const lookAgain = nodeAction((pos, { param2 }, player) => {
  if (!storage.contains(keyOf(pos))) read(pos, param2, player);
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
  _hovertext: (_held, _player, pointed) =>
    pointed.type === "node" && storage.contains(keyOf(pointed.under))
      ? S("Data box\nEmpty")
      : S("Data box\nClick: read"),
  on_timer: (pos) => {
    const { name, param2 } = core.get_node(pos);
    core.set_node(pos, { name: get_waterlogged(DATA_BOX, waterOf(name)!), param2 });
  },
  on_punch: lookAgain,
  on_rightclick: lookAgain,
});
