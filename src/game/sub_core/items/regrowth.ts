// What is taken comes back, so that a server does not run dry. The water left in its place keeps its name
// and a timer, which the engine saves with the map and runs on while the block is unloaded.

const KEY = "regrows";
/** It waits while a diver is near enough to see it appear. */
const UNSEEN = 12;
const RETRY_SECONDS = 60;

/** Call it once water has taken the place of `node`. */
export function plantRegrowth(pos: Position, { name, param2 }: MapNode): void {
  const seconds = core.registered_nodes[name]?._regrows;
  if (seconds === undefined) return;
  const meta = core.get_meta(pos);
  meta.set_string(KEY, `${name} ${param2 ?? 0}`);
  meta.mark_as_private(KEY);
  core.get_node_timer(pos).start(seconds);
}

/** The `on_timer` of water. */
export function regrow(pos: Vector): boolean {
  const [name, param2] = string.match(core.get_meta(pos).get_string(KEY), "^(%S+) (%d+)$");
  // Its mod may have been removed.
  if (name === undefined || core.registered_nodes[name] === undefined) return false;
  if (core.get_connected_players().some((player) => vector.distance(player.get_pos(), pos) < UNSEEN))
    core.get_node_timer(pos).start(RETRY_SECONDS);
  else core.set_node(pos, { name, param2: tonumber(param2) });
  return false;
}
