import { clearNode, playAt, register_waterloggable } from "../../sub_core/index";
import { S } from "../text";

/** One node in the middle of an opening of three by three, which it fills. */
export const SEALED_DOOR = "sub_story:sealed_door";
const CUT_SECONDS = 8;
const CUT_KEY = "cut_seconds";
/** The engine misses collisions with a box that reaches any further. */
const LEAF: NodeBox = { type: "fixed", fixed: [-1.45, -1.45, -0.15, 1.45, 1.45, 0.15] };

export function isSealedDoor(pos: Position): boolean {
  return core.get_item_group(core.get_node(pos).name, "sealed_door") > 0;
}

/** From 0 to 1. */
export function shareCut(pos: Position): number {
  return core.get_meta(pos).get_float(CUT_KEY) / CUT_SECONDS;
}

/** Returns whether the door still stands. */
export function cutDoor(pos: Position, seconds: number): boolean {
  const meta = core.get_meta(pos);
  meta.set_float(CUT_KEY, meta.get_float(CUT_KEY) + seconds);
  if (shareCut(pos) < 1) return true;
  clearNode(pos);
  playAt("sub_story_door_falls", pos);
  return false;
}

register_waterloggable(SEALED_DOOR, {
  description: S("Sealed door"),
  drawtype: "mesh",
  mesh: "sub_story_sealed_door.glb",
  tiles: ["sub_story_sealed_door.png"],
  paramtype2: "facedir",
  walkable: true,
  groups: { sealed_door: 1 },
  selection_box: LEAF,
  collision_box: LEAF,
  _hovertext: (held, _player, pointed) => {
    const percent = pointed.type === "node" ? Math.floor(100 * shareCut(pointed.under)) : 0;
    const title = percent > 0 ? S("Sealed door, @1% cut", percent) : S("Sealed door");
    return core.get_item_group(held.get_name(), "cutter") > 0
      ? S("@1\nLeft click: cut", title)
      : S("@1\nNeeds a cutter: scan its fragments among debris", title);
  },
});
