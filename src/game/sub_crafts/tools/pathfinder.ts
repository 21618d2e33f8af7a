import {
  clearNode,
  describe,
  must,
  notify,
  onRightClick,
  playAt,
  pointAhead,
  readTable,
  refuse,
  registerTool,
  writeTable,
  registerRetired,
} from "../../sub_core/index";
import { S } from "../text";
import { onUse } from "./jobs";
import { place, registerPlaced } from "./placed";

const KEY = "sub_crafts:trail";
const LONGEST_TRAIL = 30;
/** A whole turn, as `degrotate` counts it. */
const TURN = 240;

interface Trail {
  version: 1;
  markers: Position[];
}

function trailOf(player: PlayerRef): Trail {
  return (
    readTable<Trail>(
      player.get_meta(),
      KEY,
      `The trail of ${player.get_player_name()}`,
      must.have({
        version: must.exactly(1),
        markers: must.listOf(must.place),
      }),
    ) ?? {
      version: 1,
      markers: [],
    }
  );
}

registerPlaced("path_node", {
  description: S("Trail marker"),
  paramtype2: "degrotate",
  light_source: 9,
  pointable: false,
  buildable_to: true,
  drop: "",
  groups: { trail_marker: 1 },
});

function mark(player: PlayerRef): void {
  const trail = trailOf(player);
  if (trail.markers.length >= LONGEST_TRAIL)
    return refuse(player, S("Out of markers. Right click: call them back."));
  const pos = vector.round(pointAhead(player, 2, 0.5));
  const back = vector.subtract(trail.markers[trail.markers.length - 1] ?? player.get_pos(), pos);
  if (
    !place(player, "path_node", pos, Math.round((core.dir_to_yaw(back) / (2 * Math.PI)) * TURN + TURN) % TURN)
  )
    return;
  trail.markers.push({ x: pos.x, y: pos.y, z: pos.z });
  writeTable(player.get_meta(), KEY, trail);
  playAt("sub_core_deploy", pos);
}

registerTool("sub_crafts:pathfinder", {
  _held: "sub_crafts_pathfinder_held.png",
  description: describe(
    S("Pathfinder"),
    S("Left click: leave an arrow that points back. Right click: call them all back."),
  ),
  on_use: onUse(mark),
  ...onRightClick((stack, player) => {
    for (const pos of trailOf(player).markers) {
      core.load_area(pos);
      if (core.get_item_group(core.get_node(pos).name, "trail_marker") > 0) clearNode(pos);
    }
    player.get_meta().set_string(KEY, "");
    notify(player, S("Trail cleared."));
    return stack;
  }),
});

registerRetired("sub_crafts:path_marker");
