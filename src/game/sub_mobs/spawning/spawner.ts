import { crowdedChance, distanceToPlayers } from "../../mobkit/index";
import {
  every,
  everyPlayer,
  get_biome_at,
  numberSetting,
  perPlayer,
  registered_biomes,
  uptime,
} from "../../sub_core/index";
import { between } from "../chance";
import { livesInWater, registered_spawns, type Spawn } from "./registry";
import { siteInColumn, siteNear } from "./sites";
import { census, cull, rangeOf, spawnGroup } from "./wild";

const TRIES = 4;
/** Of one species round one player, where the spawn names no stock. */
const CROWD = 40;
/** A player who has moved this far in a second has arrived somewhere new. */
const JUMP = 30;
/** For this long after the map there has loaded, the sea is stocked right up to the player. */
const ARRIVAL_SECONDS = 6;
const SURVEY_COLUMNS = 7;
const SURVEY_RADIUS = 24;
const RESURVEY = 12;

/** So many parties of players, far apart, each have a whole stock. More share as much between them. */
const FULLY_STOCKED = 6;
const PARTY_RADIUS = 40;

/** The search for a site is costly, and after each that fails the next is likelier to. In seconds. */
const RETRY = { first: 3, longest: 12 };

/** What the waters round a place can hold. It stands until the player has left it. */
interface Survey {
  readonly centre: Position;
  /** For each spawn, the share of them that it can live in. */
  readonly suited: LuaTable<Spawn, number | undefined>;
}

interface Travels {
  last?: Vector;
  survey?: Survey;
  arrivedAt: number;
  readonly retries: LuaTable<Spawn, { at: number; wait: number } | undefined>;
}

let share = 1;

const density = numberSetting("subnodeica_creature_density", 1, 0, 4);
const travelsOf = perPlayer((): Travels => ({ arrivedAt: 0, retries: new LuaTable() }));

function surveyAt(centre: Position): Survey {
  const waters: string[] = [];
  for (let column = 0; column < SURVEY_COLUMNS; column++) {
    const way = core.yaw_to_dir((2 * Math.PI * column) / (SURVEY_COLUMNS - 1));
    const place = vector.add(centre, vector.multiply(way, column === 0 ? 0 : SURVEY_RADIUS));
    waters.push(registered_biomes[get_biome_at(place)]!.node_water);
  }
  const suited = new LuaTable<Spawn, number | undefined>();
  for (const spawn of registered_spawns) {
    let count = 0;
    for (const water of waters) if (spawn.nodes.length > 0 || livesInWater(spawn, water)) count++;
    suited.set(spawn, count / waters.length);
  }
  return { centre, suited };
}

function place(spawn: Spawn, player: PlayerRef, nearest: number, most: number): number {
  for (let attempt = 0; attempt < TRIES; attempt++) {
    const site = siteNear(spawn, player, between(nearest, spawn.dist), rangeOf(spawn) - 2);
    // Nor may it appear in another player's face.
    if (site === undefined || distanceToPlayers(site) < Math.min(nearest, spawn.dist) * 0.7) continue;
    return spawnGroup(spawn, site, most);
  }
  return 0;
}

function restock(spawn: Spawn, player: PlayerRef, travels: Travels): void {
  const { suited } = travels.survey!;
  // Rounded up, so that no species is thinned to nothing.
  const wanted = Math.ceil(Math.round(spawn.stock! * density * (suited.get(spawn) ?? 0)) * share);
  if (wanted === 0) return;
  const arriving = uptime() - travels.arrivedAt < ARRIVAL_SECONDS;
  // What is rare must not be waiting for everyone who logs in.
  const atOnce = arriving && spawn.stock! >= 1;
  if (!atOnce && math.random() >= spawn.chance) return;
  const retry = arriving ? undefined : travels.retries.get(spawn);
  if (retry !== undefined && uptime() < retry.at) return;
  let lacking = wanted - census(spawn, travels.last!);
  const nearest = Math.min(spawn.dist, Math.max(spawn.dist_min, arriving ? 0 : spawn.dist * 0.7));
  // It waits until a whole group is lacking, so that shoals are not made up of strays.
  for (let group = 0; group < (arriving ? 12 : 3) && lacking >= Math.min(spawn.count, wanted); group++) {
    const made = place(spawn, player, nearest, lacking);
    if (made === 0) {
      const wait = retry === undefined ? RETRY.first : Math.min(2 * retry.wait, RETRY.longest);
      return travels.retries.set(spawn, { at: uptime() + wait, wait });
    }
    travels.retries.delete(spawn);
    lacking -= made;
  }
}

function populate(player: PlayerRef): void {
  const centre = player.get_pos();
  const travels = travelsOf(player);
  const jumped = travels.last === undefined || vector.distance(travels.last, centre) > JUMP;
  if (jumped || core.get_node(centre).name === "ignore") travels.arrivedAt = uptime();
  travels.last = centre;
  if (travels.survey === undefined || vector.distance(travels.survey.centre, centre) > RESURVEY)
    travels.survey = surveyAt(centre);
  for (const spawn of registered_spawns) {
    if (spawn.stock !== undefined) {
      restock(spawn, player, travels);
    } else if (math.random() < crowdedChance(centre, spawn.dist, spawn.chance, spawn.reduction)) {
      const room = Math.max(CROWD, spawn.count_max) - census(spawn, centre);
      if (room >= spawn.count) place(spawn, player, spawn.dist, room);
    }
  }
}

function countParties(): number {
  const parties: Position[] = [];
  for (const player of core.get_connected_players()) {
    const pos = player.get_pos();
    if (parties.every((party) => vector.distance(party, pos) > PARTY_RADIUS)) parties.push(pos);
  }
  return parties.length;
}

every(1, () => {
  cull();
  share = Math.min(1, FULLY_STOCKED / countParties());
});

everyPlayer(1, (player) => populate(player));

core.register_on_generated((min: Vector, max: Vector) => {
  for (const spawn of registered_spawns) {
    if (math.random() >= spawn.gen_chance) continue;
    for (let attempt = 0; attempt < 4 * TRIES; attempt++) {
      const site = siteInColumn(spawn, between(min.x, max.x), between(min.z, max.z), min.y, max.y);
      if (site === undefined) continue;
      spawnGroup(spawn, site, spawn.count_max, false);
      break;
    }
  }
});
