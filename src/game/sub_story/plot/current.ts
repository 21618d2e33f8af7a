import { guarded } from "../../sub_core/index";
import { logTally } from "../salvage/archive";
import { S } from "../text";
import { currentObjective, type ObjectiveDefinition } from "./objectives";
import { recordOf } from "./records";

const STAYED_BEHIND: ObjectiveDefinition = {
  title: S("Take your own flight"),
  text: S(
    "The crew has launched, and the harbour has set the rocket back on its platform for you. Right click it when you are ready.",
  ),
  progress: () => S("The rocket is waiting"),
};

const PLAYING_ON: ObjectiveDefinition = {
  title: S("Keep the harbour"),
  text: S(
    "You may come and go as you please. The sea is yours to build in, and a radio will find the logs that you have not read.",
  ),
  progress: () => S("Logs: @1 of @2", ...logTally()),
};

/** What this player should do next. There is always something. */
export function taskOf(player: PlayerRef): ObjectiveDefinition {
  return currentObjective() ?? (recordOf(player).flights > 0 ? PLAYING_ON : STAYED_BEHIND);
}

export function progressOf(player: PlayerRef, { title, progress }: ObjectiveDefinition): string | undefined {
  const line = progress && guarded(`The progress of the objective "${title}"`, () => progress(player));
  return line === undefined ? undefined : tostring(line);
}
