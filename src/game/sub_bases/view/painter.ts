import { get_biome_at, registered_biomes, waterOf } from "../../sub_core/index";
import { fittingAt, footprint } from "../base/fitting";
import type { Fitting, Piece } from "../base/model";
import { layout } from "../base/piece";
import { FLOOR, keyOf, type Point, ROOF } from "../rules/grid";
import { type Placed, placeOf, spotAt } from "../rules/layout";
import { reachOf, type Spot, spotsOf } from "../rules/shape";
import { isViewNode } from "./carriers";
import { CRATE, FILLER, nodeOfLook } from "./fitting-nodes";
import { LEG } from "./nodes";
import { hasLegAt, legsOf, planOf } from "./plan";
import { stale } from "./stale";

export function boundsOf({ pos, shape }: Placed): [min: Vector, max: Vector] {
  const reach = reachOf(shape.size);
  return [vector.offset(pos, -reach, FLOOR, -reach), vector.offset(pos, reach, ROOF, reach)];
}

/** No piece is larger than a map block, so its corners lie in every block that it touches. */
export function isLoaded(piece: Placed): boolean {
  const corners = boundsOf(piece);
  for (const { x } of corners)
    for (const { y } of corners)
      for (const { z } of corners) if (core.get_node({ x, y, z }).name === "ignore") return false;
  return true;
}

function seaAt(pos: Point): NodeLike {
  return { name: registered_biomes[get_biome_at(pos)]!.node_water };
}

/** Changes the nodes of a piece's box in one go, as lighting them one by one is slow. */
function edit(
  piece: Placed,
  change: (pos: Point, present: string, spot: Spot) => NodeLike | undefined,
): void {
  const map = core.get_voxel_manip(...boundsOf(piece));
  let changed = false;
  for (const [, spot] of spotsOf(piece.shape)) {
    const pos = placeOf(piece, spot);
    const present = map.get_node_at(pos);
    const wanted = change(pos, present.name, spot);
    if (wanted === undefined || (wanted.name === present.name && (wanted.param2 ?? 0) === present.param2))
      continue;
    map.set_node_at(pos, wanted);
    changed = true;
  }
  if (changed) map.write_to_map(true);
}

/** What another mod has put in a room is left there. */
function isReplaceable(name: string): boolean {
  return name === "air" || isViewNode(name) || waterOf(name) !== undefined;
}

/** Makes the map show a piece. False if the map is not loaded there. */
export function paintPiece(piece: Piece): boolean {
  if (!isLoaded(piece)) return false;
  stale.delete(piece);
  if (piece.definition === undefined) return true;
  const plan = planOf(piece);
  edit(piece, (pos, present, spot) => {
    if (piece.fittings.size > 0 && fittingAt(pos) !== undefined) return undefined;
    if (spot.role === "room" && !isReplaceable(present)) return undefined;
    return plan(spot) ?? (isViewNode(present) || !core.registered_nodes[present] ? seaAt(pos) : undefined);
  });
  for (const pos of legsOf(piece)) {
    const { name } = core.get_node(pos);
    if (waterOf(name) !== undefined && !isViewNode(name)) core.swap_node(pos, { name: LEG });
  }
  return true;
}

export function paintFitting(fitting: Fitting): boolean {
  const points = footprint(fitting.record);
  if (points.some((pos) => core.get_node(pos).name === "ignore")) return false;
  fitting.updateLook();
  stale.delete(fitting);
  const own = fitting.definition === undefined ? CRATE : nodeOfLook(fitting.name, fitting.look);
  for (const pos of points) {
    const name = keyOf(pos) === keyOf(fitting.pos) ? own : FILLER;
    const present = core.get_node(pos);
    if (present.name !== name || present.param2 !== fitting.turn)
      core.swap_node(pos, { name, param2: fitting.turn });
  }
  return true;
}

/** Puts right one node that no fitting stands on: it is a piece's, a leg, or else the sea. */
export function restore(pos: Point): void {
  const piece = layout.at(pos);
  const spot = piece && spotAt(piece, pos);
  const planned = spot && piece.definition && planOf(piece)(spot);
  core.set_node(pos, planned ?? (hasLegAt(pos) ? { name: LEG } : seaAt(pos)));
}

/** Brings back the sea where a piece was. */
export function erasePiece(piece: Piece): void {
  stale.delete(piece);
  edit(piece, (pos, present) => {
    if (fittingAt(pos) !== undefined || !(present === "air" || isViewNode(present))) return undefined;
    return seaAt(pos);
  });
  for (const pos of legsOf(piece)) if (core.get_node(pos).name === LEG) restore(pos);
}

// After a crash the map may hold what storage never heard of, or has forgotten.
core.register_lbm({
  name: "sub_bases:clear_strays",
  nodenames: ["group:sub_base"],
  run_at_every_load: true,
  action: (pos, { name }) => {
    if (fittingAt(pos) !== undefined) return;
    const piece = layout.at(pos);
    if (piece !== undefined && (piece.definition === undefined || spotAt(piece, pos) !== undefined)) return;
    if (name !== LEG || !hasLegAt(pos)) restore(pos);
  },
});
