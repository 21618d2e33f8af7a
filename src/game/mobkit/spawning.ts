import { entitiesOf, type Kind } from "./neighbours";

declare global {
  interface LuaEntity {
    /** Part of the sea's standing stock, which is everywhere and so crowds out nothing. */
    _stocked?: boolean;
  }
}

const CROWDING: Kind = (entity) => !entity._stocked;
/** What was spawned at the radius is still counted when it has strayed this much further. */
const STRAY = 1.5;

/** `chance`, less the share `reduction` for each entity near `centre`. */
export function crowdedChance(centre: Position, radius: number, chance: number, reduction: number): number {
  return chance * (1 - reduction) ** entitiesOf(CROWDING).within(centre, radius * STRAY).length;
}

/** Any way for a player who is still, and a way ahead for one who travels. */
export function bearingFrom(player: PlayerRef): number {
  const velocity = (player.get_attach()[0] ?? player).get_velocity();
  if (Math.abs(velocity.x) + Math.abs(velocity.z) < 1) return math.random() * 2 * Math.PI;
  return core.dir_to_yaw(velocity) + (math.random() - 0.5) * Math.PI;
}

/** Call it each step. It tries once in `interval` seconds on average, so it needs no clock of its own. */
export function get_spawn_pos_abr(
  dtime: number,
  interval: number,
  radius: number,
  chance: number,
  reduction: number = 0,
): Vector | undefined {
  if (math.random() * interval >= dtime) return undefined;
  const players = core.get_connected_players();
  if (players.length === 0) return undefined;
  const player = players[math.random(players.length) - 1]!;
  const centre = player.get_pos();
  if (math.random() >= crowdedChance(centre, radius, chance, reduction)) return undefined;
  return vector.add(centre, vector.multiply(core.yaw_to_dir(bearingFrom(player)), radius));
}
