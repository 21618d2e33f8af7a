import { every, everyPlayer } from "../runtime/scheduler";

// An ABM would have the engine search the active map within one step, so such nodes are noted as they are met.

const SEEN_FROM = 100;
/** A node that has just been placed is found from this near. */
const FOUND_FROM = 8;
const FORGET_SECONDS = 10;

/** Has each node in `group` give off particles every `seconds`. Call it while loading. */
export function registerEmitter(
  group: string,
  seconds: number,
  particlesAt: (pos: Position) => ParticleSpawnerDefinition[],
): void {
  const nodenames = [`group:${group}`];
  const known: Record<number, Position> = {};
  const note = (pos: Position): void => {
    known[core.hash_node_position(pos)] = pos;
  };
  const emits = (pos: Position): boolean => core.get_item_group(core.get_node(pos).name, group) > 0;

  core.register_lbm({
    name: `${core.get_current_modname()}:note_${group}`,
    nodenames,
    run_at_every_load: true,
    action: note,
  });

  every(FORGET_SECONDS, () => {
    for (const [key, pos] of pairs(known))
      if (core.compare_block_status(pos, "active") !== true || !emits(pos)) delete known[key];
  });

  // For each player, as the engine would send a spawner that lasts over a second to all, however far away.
  everyPlayer(seconds, (player) => {
    const here = vector.round(player.get_pos());
    const [near] = core.find_nodes_in_area(here.subtract(FOUND_FROM), here.add(FOUND_FROM), nodenames);
    for (const pos of near) note(pos);
    const playername = player.get_player_name();
    for (const [, pos] of pairs(known)) {
      if (vector.distance(here, pos) > SEEN_FROM || !emits(pos)) continue;
      for (const particles of particlesAt(pos)) core.add_particlespawner({ ...particles, playername });
    }
  });
}
