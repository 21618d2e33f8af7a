import { must, perPlayer, readTable, writeTable } from "../../sub_core/index";
import { news, waypoints } from "./store";

const KEY = "sub_nav:hidden";

interface Hidden {
  version: 1;
  ids: Record<number, boolean | undefined>;
}

/** Hiding is each player's own choice. Names and colours are shared. */
export const hiddenFrom = perPlayer(
  (player) =>
    readTable<Hidden>(
      player.get_meta(),
      KEY,
      `The list of waypoints hidden from ${player.get_player_name()}`,
      must.have({ version: must.exactly(1), ids: must.table }),
    )?.ids ?? {},
);

export function toggleHidden(player: PlayerRef, id: number): void {
  const ids = hiddenFrom(player);
  ids[id] = ids[id] ? undefined : true;
  news.changed = true;
  for (const [other] of pairs(ids)) if (waypoints[other] === undefined) delete ids[other];
  writeTable(player.get_meta(), KEY, { version: 1, ids } satisfies Hidden);
}
