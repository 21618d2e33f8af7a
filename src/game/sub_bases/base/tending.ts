import { every } from "../../sub_core/index";
import { requestMap } from "../../sub_vehicles/index";
import { paintFitting, paintPiece } from "../view/painter";
import { markStale, stale } from "../view/stale";
import { bases } from "./bases";
import type { Base, Fitting, Piece } from "./model";

/** A base runs while a player is this near, and otherwise catches up when one comes. */
const NEAR = 96;
/** Map this near a player is fetched, so that no piece stays half drawn. */
const IN_SIGHT = 32;
/** A map block, and the reach of the largest piece. */
const GENERATOR_RIM = 24;
const PAINTING_MICROSECONDS = 5000;

/** Called each second for each base that a player is near. */
export const tenders: ((this: void, base: Base) => void)[] = [];

/** The nearest last. */
let queue: (Piece | Fitting)[] = [];

function playerPlaces(): Vector[] {
  return core.get_connected_players().map((player) => player.get_pos());
}

function tend(base: Base): void {
  base.settle();
  for (const tender of tenders) tender(base);
  for (const fitting of base.fittings) {
    if (
      fitting.definition?.on_show !== undefined &&
      core.compare_block_status(fitting.pos, "active") === true
    )
      fitting.ask("on_show", ({ on_show }) => on_show!(fitting));
  }
}

const near = new Set<Base>();

every(1, () => {
  const places = playerPlaces();
  near.clear();
  for (const base of [...bases]) if (places.some((pos) => base.distanceTo(pos) <= NEAR)) near.add(base);
  for (const base of near) if (bases.has(base)) tend(base);
});

every(0.25, () => {
  if (queue.length > 0 || stale.size === 0 || near.size === 0) return;
  const places = playerPlaces();
  const distances = new Map<Piece | Fitting, number>();
  for (const thing of stale) {
    if (!near.has(("piece" in thing ? thing.piece : thing).base)) continue;
    const distance = places.reduce(
      (least, pos) => Math.min(least, vector.distance(pos, thing.pos)),
      math.huge,
    );
    if (distance <= IN_SIGHT) requestMap(thing.pos);
    if (core.get_node(thing.pos).name !== "ignore") distances.set(thing, distance);
  }
  queue = [...distances.keys()].sort((a, b) => distances.get(b)! - distances.get(a)!);
});

every(0, () => {
  if (queue.length === 0) return;
  const until = core.get_us_time() + PAINTING_MICROSECONDS;
  while (queue.length > 0 && core.get_us_time() < until) {
    const thing = queue.pop()!;
    if (!stale.has(thing)) continue;
    if ("piece" in thing) paintFitting(thing);
    else paintPiece(thing);
  }
});

// The generator writes back a rim of old map round each chunk, as it was when that chunk was begun.
core.register_on_generated((min: Vector, max: Vector) => {
  const [low, high] = [vector.subtract(min, GENERATOR_RIM), vector.add(max, GENERATOR_RIM)];
  for (const { pieces, fittings } of bases)
    for (const things of [pieces, fittings])
      for (const thing of things) if (vector.in_area(thing.pos, low, high)) markStale(thing);
});
