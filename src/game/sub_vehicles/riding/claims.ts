import { perPlayer } from "../../sub_core/index";
import { storage } from "../storage";
import { kinds, type Vehicle, vehicleFor } from "../vehicle/fleet";

// Who is aboard what is stored beside the vehicles, so that both are always saved together.

function keyOf(player: PlayerRef): string {
  return `aboard ${player.get_player_name()}`;
}

const claimOf = perPlayer((player) => ({ exists: storage.contains(keyOf(player)) }));

export function setClaim(player: PlayerRef, vehicle: Vehicle | undefined): void {
  claimOf(player).exists = vehicle !== undefined;
  storage.set_string(keyOf(player), vehicle ? `${vehicle.kind.keeper.entity} ${vehicle.kept.id}` : "");
}

export function hasClaim(player: PlayerRef): boolean {
  return claimOf(player).exists;
}

/** The vehicle that the player was last aboard and never got out of, if it still exists. */
export function claimedBy(player: PlayerRef): Vehicle | undefined {
  const [name, id] = string.match(storage.get_string(keyOf(player)), "^(%S+) (%d+)$");
  const kind = kinds[name ?? ""];
  const kept = kind?.keeper.all().find((record) => record.id === tonumber(id));
  return kind && kept && vehicleFor(kind, kept);
}
