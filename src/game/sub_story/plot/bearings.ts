import { currentSurvey, get_places, locate } from "../../sub_core/index";
import { distanceFromLeak } from "../hazards/leak";
import { RADIATION } from "../hazards/rules";
import { isBoxOpenedNear } from "../salvage/data-box";

export const WRECKS = ["wreck", "forest_wreck", "crash_wreck", "deep_wreck"].map(
  (kind) => `sub_story:${kind}`,
);
/** A metre down is as hard as this many along. */
const DEPTH_COST = 5;
/** And radiation as hard as this many. */
const RADIATION_COST = 3000;

/** The place that is the least trouble to get to. */
export function easiest(places: readonly Vector[], from: Position = vector.zero()): Vector | undefined {
  const cost = (pos: Vector): number =>
    vector.distance(pos, from) -
    DEPTH_COST * pos.y +
    (distanceFromLeak(pos) < RADIATION.warning ? RADIATION_COST : 0);
  return places.length === 0
    ? undefined
    : places.reduce((best, pos) => (cost(pos) < cost(best) ? pos : best));
}

/** Clear of the ground, where a waypoint shows well. */
export function above(pos: Position | undefined, height: number = 3): Vector | undefined {
  return pos && vector.offset(pos, 0, height, 0);
}

const located: Registry<Vector> = {};

/** The nearest to the lifepod. A search for a biome is slow, so each is made once. */
export function nearest(name: string): Vector | undefined {
  return (located[name] ??= locate(name));
}

export function unopenedWrecks(kinds: readonly string[] = WRECKS): Vector[] {
  return kinds.flatMap((name) => get_places(name)).filter((pos) => !isBoxOpenedNear(pos));
}

/** The way in to the cavern in one of whose halls a place lies. */
export function mouthOver(place: Position | undefined): Position | undefined {
  return currentSurvey().terrain.layout.caverns.find(({ halls }) =>
    halls.some(({ x, z }) => x === place?.x && z === place.z),
  )?.mouth;
}
