import { isOpen, passThrough } from "./passage";
import { S } from "./text";

const AXES = ["y", "x", "z"] as const;
const DOOR_SIZE = 0.37;

/** The way through from a player's side, along the axis on which both sides are open. */
function wayThrough(hatch: Vector, player: PlayerRef): Vector | undefined {
  const chest = vector.offset(player.get_pos(), 0, 0.9, 0);
  return AXES.map((axis) => {
    const across = vector.zero();
    across[axis] = chest[axis] > hatch[axis] ? -1 : 1;
    return across;
  }).find((across) => isOpen(vector.subtract(hatch, across)) && exitFrom(hatch, across) !== undefined);
}

/** Where a player's feet come out on the far side, if there is room to stand. */
function exitFrom(hatch: Vector, across: Vector): Vector | undefined {
  const beyond = vector.add(hatch, across);
  if (!isOpen(beyond)) return undefined;
  if (across.y >= 0 && isOpen(vector.offset(beyond, 0, 1, 0))) return vector.offset(beyond, 0, -0.5, 0);
  return isOpen(vector.offset(beyond, 0, -1, 0)) ? vector.offset(beyond, 0, -1.5, 0) : undefined;
}

/** The hatch of one node, as lifepods have. */
core.register_node("sub_bases:hatch", {
  description: S("Hatch"),
  tiles: ["sub_bases_hatch.png"],
  is_ground_content: false,
  _hovertext: S("Hatch\nRight click: go through"),
  on_rightclick: (pos, _node, player, stack) => {
    if (!core.is_player(player)) return stack;
    const across = wayThrough(pos, player);
    const doors = (across === undefined ? [] : [across, vector.multiply(across, -1)]).map((facing) => ({
      pos: vector.add(pos, vector.multiply(facing, 0.51)),
      facing,
      size: DOOR_SIZE,
    }));
    passThrough(player, doors, across && exitFrom(pos, across));
    return stack;
  },
});
