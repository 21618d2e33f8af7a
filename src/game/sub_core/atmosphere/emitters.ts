const SEEN_FROM = 100;

/** Has each node in `group` give off particles every `seconds`. Call it while loading. */
export function registerEmitter(
  group: string,
  seconds: number,
  particlesAt: (pos: Position) => ParticleSpawnerDefinition[],
): void {
  core.register_abm({
    label: `Particles of ${group}`,
    nodenames: [`group:${group}`],
    interval: seconds,
    chance: 1,
    catch_up: false,
    action: (pos) => {
      // The engine would send a spawner that lasts over a second to every player, however far away.
      for (const player of core.get_connected_players()) {
        if (vector.distance(player.get_pos(), pos) > SEEN_FROM) continue;
        for (const particles of particlesAt(pos))
          core.add_particlespawner({ ...particles, playername: player.get_player_name() });
      }
    },
  });
}
