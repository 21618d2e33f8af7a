import { eyesOf } from "./place";

const HAND_RANGE = 5;

/** The first thing under a player's crosshair, as the item in their hand points. */
export function aimOf(
  player: PlayerRef,
  range?: number,
  seesObjects: boolean = true,
): RaycastHit | undefined {
  const item = player.get_wielded_item();
  const definition = item.is_empty() ? undefined : item.get_definition();
  const eyes = eyesOf(player);
  const end = vector.add(
    eyes,
    vector.multiply(player.get_look_dir(), range ?? definition?.range ?? HAND_RANGE),
  );
  const [ridden] = player.get_attach();
  for (const hit of core.raycast(eyes, end, seesObjects, false, definition?.pointabilities)) {
    if (hit.type === "node" || (hit.ref !== player && hit.ref !== ridden)) return hit;
  }
  return undefined;
}

/** The point `distance` ahead of the eyes, or `clearance` short of what is in the way. */
export function pointAhead(
  player: PlayerRef,
  distance: number,
  clearance: number,
  seesObjects?: boolean,
): Vector {
  const eyes = eyesOf(player);
  const hit = aimOf(player, distance + clearance, seesObjects);
  const free =
    hit === undefined ? distance : Math.max(0, vector.distance(eyes, hit.intersection_point) - clearance);
  return vector.add(eyes, vector.multiply(player.get_look_dir(), free));
}
