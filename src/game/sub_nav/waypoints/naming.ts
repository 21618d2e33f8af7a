import { LONGEST_NAME, refuse, translatedFor, typedName } from "../../sub_core/index";
import { S } from "../text";
import { changeWaypoint, waypointName } from "./store";

/** A waypoint's name as its field should show it: in the player's language, with no escapes. */
export function editableName(player: PlayerRef, id: number): string {
  return translatedFor(player, waypointName(id) ?? "");
}

/** Renames a waypoint to what a player typed. False, with the reason told, if that is no name. */
export function rename(player: PlayerRef, id: number, typed: string): boolean {
  if (typed === editableName(player, id)) return true;
  const name = typedName(typed);
  if (name === undefined) refuse(player, S("A name needs 1 to @1 characters.", LONGEST_NAME));
  else changeWaypoint(id, { name });
  return name !== undefined;
}
