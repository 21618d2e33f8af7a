import { add_databank_entry } from "../../sub_inv/index";
import { storage } from "../storage";
import { S } from "../text";
import { type Log, LOGS, NEXT_WRECK_LOG, WRECK_LOGS } from "./logs";

// Logs belong to the whole crew, late joiners too.

function isRecovered({ number }: Log): boolean {
  return storage.contains(`log ${number}`);
}

function file(player: PlayerRef, { title, text, place }: Log): void {
  add_databank_entry(player, title, text, S("Logs"), place);
}

/** Returns whether the crew has gained a log. */
export function recoverLog(number: number): boolean {
  const candidates = number === NEXT_WRECK_LOG ? WRECK_LOGS : LOGS.filter((log) => log.number === number);
  const found = candidates.find((log) => !isRecovered(log));
  if (found === undefined) return false;
  storage.set_int(`log ${found.number}`, 1);
  for (const player of core.get_connected_players()) file(player, found);
  return true;
}

core.register_on_joinplayer((player) => {
  for (const log of LOGS) if (isRecovered(log)) file(player, log);
});
