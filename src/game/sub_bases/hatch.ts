import { playAt, refuse } from "../sub_core/index";
import { S } from "./text";

const AXES = ["y", "x", "z"] as const;

function isOpen(pos: Position): boolean {
  const { name } = core.get_node(pos);
  return name !== "ignore" && core.registered_nodes[name]?.walkable === false;
}

/** Where a player's feet come out on the far side, if there is room to stand. */
function exitFrom(hatch: Vector, player: PlayerRef): Vector | undefined {
  const chest = vector.offset(player.get_pos(), 0, 0.9, 0);
  for (const axis of AXES) {
    const across = vector.zero();
    across[axis] = chest[axis] > hatch[axis] ? -1 : 1;
    const beyond = vector.add(hatch, across);
    if (!isOpen(beyond) || !isOpen(vector.subtract(hatch, across))) continue;
    if (across.y >= 0 && isOpen(vector.offset(beyond, 0, 1, 0))) return vector.offset(beyond, 0, -0.5, 0);
    if (isOpen(vector.offset(beyond, 0, -1, 0))) return vector.offset(beyond, 0, -1.5, 0);
  }
  return undefined;
}

/** A hatch never stands open, so that no water gets in: it moves the player through. */
core.register_node("sub_bases:hatch", {
  description: S("Hatch"),
  tiles: ["sub_bases_hatch.png"],
  is_ground_content: false,
  _hovertext: S("Hatch\nRight click: go through"),
  on_rightclick: (pos, _node, player, stack) => {
    if (!core.is_player(player) || player.get_attach()[0] !== undefined) return stack;
    const exit = exitFrom(pos, player);
    if (exit === undefined) {
      refuse(player, S("The hatch is blocked."));
    } else {
      player.set_pos(exit);
      playAt("sub_bases_hatch", pos);
    }
    return stack;
  },
});
