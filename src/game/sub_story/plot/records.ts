import {
  depthOf,
  everyPlayer,
  inBackground,
  must,
  optional,
  perPlayer,
  readTable,
  writeTable,
} from "../../sub_core/index";
import { onCrafted, onScanned } from "../../sub_crafts/index";
import { storage } from "../storage";

/** What the story remembers of one player. */
export interface DiverRecord {
  seconds: number;
  depth: number;
  distance: number;
  deaths: number;
  made: number;
  scanned: number;
  flights: number;
  /** The hints that they no longer need. */
  learned: Registry<boolean>;
}

const COUNT = optional(must.number);
const SHAPE = must.have({
  ...{
    seconds: COUNT,
    depth: COUNT,
    distance: COUNT,
    deaths: COUNT,
    made: COUNT,
    scanned: COUNT,
    flights: COUNT,
  },
  learned: optional(must.table),
});

/** Further than this in a second is a respawn or a teleport. */
const FASTEST = 40;
const SAVE_SECONDS = 5;

function keyOf(player: PlayerRef): string {
  return `diver ${player.get_player_name()}`;
}

export const recordOf = perPlayer((player): DiverRecord => ({
  ...{ seconds: 0, depth: 0, distance: 0, deaths: 0, made: 0, scanned: 0, flights: 0, learned: {} },
  ...readTable<DiverRecord>(storage, keyOf(player), `The statistics of ${player.get_player_name()}`, SHAPE),
}));

function save(player: PlayerRef): void {
  inBackground(() => writeTable(storage, keyOf(player), recordOf(player)));
}

export function countUp(player: PlayerRef, what: "deaths" | "made" | "scanned" | "flights"): void {
  recordOf(player)[what]++;
  save(player);
}

const lastSeen = perPlayer((player) => ({ pos: player.get_pos() }));

everyPlayer(1, (player, elapsed) => {
  const [record, last, pos] = [recordOf(player), lastSeen(player), player.get_pos()];
  const moved = vector.distance(last.pos, pos);
  last.pos = pos;
  record.seconds += elapsed;
  record.depth = Math.max(record.depth, depthOf(player));
  if (moved <= FASTEST * elapsed) record.distance += moved;
});

everyPlayer(SAVE_SECONDS, (player) => save(player));
core.register_on_leaveplayer((player) => save(player));
core.register_on_shutdown(() => core.get_connected_players().forEach((player) => save(player)));
core.register_on_dieplayer((player) => countUp(player, "deaths"));
onCrafted((player) => countUp(player, "made"));
onScanned((player) => countUp(player, "scanned"));
