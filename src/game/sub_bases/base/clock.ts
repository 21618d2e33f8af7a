import { every, must, uptime } from "../../sub_core/index";
import { storage } from "../storage";

// The engine saves its own clock apart from mod storage, so after a crash the two would disagree.

const stored = tonumber(storage.get("clock"));
const atStart = must.number.accepts(stored) ? stored! : 0;

/** Seconds that this world has run. */
export function clock(): number {
  return atStart + uptime();
}

export function saveClock(): void {
  storage.set_string("clock", tostring(clock()));
}

/** From 0 to 1, as it was so many seconds ago. */
export function timeOfDayAgo(seconds: number): number {
  const time =
    (core.get_timeofday() ?? 0.5) - (seconds * (tonumber(core.settings.get("time_speed")) ?? 0)) / 86400;
  return time - Math.floor(time);
}

every(10, () => saveClock());
core.register_on_shutdown(() => saveClock());
