import { everyPlayer, notify, playAt } from "../../sub_core/index";
import { allVehicles, moor, type Vehicle, vehicleOf } from "../../sub_vehicles/index";
import { type Load, loadFinders } from "../base/base";
import type { Piece } from "../base/model";
import { layout } from "../base/piece";
import { FLOOR } from "../rules/grid";
import { placeOf } from "../rules/layout";
import { POOL_REACH } from "../rules/shape";
import { S } from "../text";

/** Energy a second while it charges, and the seconds that a whole cell takes. */
const CHARGING = 0.5;
const CELL_SECONDS = 150;
/** Heights of a vehicle's top from the piece's centre: where the clamp takes it, holds it, and lets it go. */
const CAUGHT = FLOOR - 0.2;
const HELD = 1;
const LAUNCHED = FLOOR - 1;

export function dockedIn(pool: Piece): Vehicle | undefined {
  return allVehicles().find(({ data }) => data.berth !== undefined && layout.at(data.berth.quay) === pool);
}

/** Hoists a vehicle into the moonpool at a position. */
export function dockAt(vehicle: Vehicle, pos: Position): void {
  const pool = layout.at(pos)!;
  const withTopAt = (height: number): Vector =>
    vector.offset(pool.pos, 0, height - vehicle.definition.hull[4], 0);
  pool.base.settle();
  moor(vehicle, {
    pos: withTopAt(HELD),
    launch: withTopAt(LAUNCHED),
    quay: placeOf(pool, { x: POOL_REACH + 1, y: FLOOR + 0.5, z: POOL_REACH - 1 }),
  });
  playAt("sub_bases_dock", pool.pos);
  for (const [, player] of vehicle.crew) notify(player, S("Docked. Aux1: get out. Sneak: launch."), "good");
}

everyPlayer(0.25, (player) => {
  const vehicle = vehicleOf(player.get_attach()[0]);
  if (vehicle === undefined || vehicle.data.berth !== undefined || vehicle.pilot() !== player) return;
  const top = vector.offset(vehicle.kept.pos, 0, vehicle.definition.hull[4], 0);
  const pool = layout.at(top);
  if (!pool?.shape.pool) return;
  const { x, y, z } = vector.subtract(top, pool.pos);
  if (y < CAUGHT || y > HELD || Math.max(Math.abs(x), Math.abs(z)) > POOL_REACH) return;
  if (core.is_protected(vector.copy(pool.pos), player.get_player_name()))
    notify(player, S("This place is protected."), "warning");
  else if (dockedIn(pool) !== undefined) notify(player, S("This moonpool is taken."), "warning");
  else dockAt(vehicle, top);
});

loadFinders.push(({ pools }) =>
  pools.flatMap((pool): Load[] => {
    const vehicle = dockedIn(pool);
    if (vehicle === undefined || vehicle.data.charge >= 1) return [];
    const work = (seconds: number): void => {
      vehicle.data.charge = Math.min(1, vehicle.data.charge + seconds / CELL_SECONDS);
      vehicle.save();
    };
    return [{ demand: CHARGING, work }];
  }),
);
