import { Call, must } from "../runtime/checks";
import { playAt } from "../runtime/sounds";
import { registered_waters, waterOf } from "../water/registry";
import { SEA_LEVEL, SIDES } from "../world/generator/plan";
import { give, mayChange } from "./giving";
import { plantRegrowth } from "./regrowth";

/** Serves as `on_rightclick` and as `on_punch`. */
export type NodeAction = (
  this: void,
  pos: Vector,
  node: MapNode,
  user: ObjectRef | undefined,
  fourth?: unknown,
) => ItemStack | undefined;

/** What fills a node's place: its own water, or else the sea beside it, or else air. */
function fillerFor(pos: Position, node: string): string {
  let water = waterOf(node);
  if (water === undefined && pos.y <= SEA_LEVEL) {
    // Dry fittings touch air. Rock under the sea does not, short of the surface.
    const beside = SIDES.map((side) => core.get_node(vector.add(pos, side)).name);
    if (pos.y < SEA_LEVEL && beside.includes("air")) return "air";
    for (const name of beside) water ??= waterOf(name);
  }
  if (water === undefined || registered_waters[water] === undefined) return "air";
  return pos.y === SEA_LEVEL ? `${water}_surface` : water;
}

/** Removes a node, and leaves the right water. One with `_regrows` comes back in time. */
export function clearNode(pos: Position): void {
  const node = core.get_node(pos);
  core.set_node(pos, { name: fillerFor(pos, node.name) });
  plantRegrowth(pos, node);
}

core.register_on_dignode((pos, node) => {
  if (core.get_node(pos).name === "air") core.set_node(pos, { name: fillerFor(pos, node.name) });
});

export function holdsBlade(user: ObjectRef): boolean {
  return core.get_item_group(user.get_wielded_item().get_name(), "blade") > 0;
}

/** Runs `act` for a living player who may change the node. */
export function nodeAction(act: (pos: Vector, node: MapNode, player: PlayerRef) => void): NodeAction {
  return (pos, node, user) => {
    if (!core.is_player(user)) return undefined;
    if (user.get_hp() > 0 && mayChange(user, pos)) act(pos, node, user);
    // The engine puts what is returned into the hand, so it must include anything just given.
    return user.get_wielded_item();
  };
}

/** A waterlogged node is picked and gone. Any other stays, as a dispenser. */
export function give_item(item: string): NodeAction {
  new Call("sub_core.give_item").expect("the item", item, must.name);
  return nodeAction((pos, node, player) => {
    if (give(player, ItemStack(item).peek_item()) && waterOf(node.name) !== undefined) clearNode(pos);
  });
}

export function drop_if_slash(item: string, no_break?: boolean): NodeAction {
  new Call("sub_core.drop_if_slash").expect("the item", item, must.name);
  return nodeAction((pos, _node, player) => {
    if (!holdsBlade(player)) return;
    if (!no_break) clearNode(pos);
    // Toward the diver, so that it does not appear inside a solid node that stays.
    const toward = vector.direction(pos, vector.offset(player.get_pos(), 0, 1, 0));
    core.add_item(no_break ? vector.add(pos, toward) : pos, item);
    playAt("sub_core_slash", pos);
  });
}
