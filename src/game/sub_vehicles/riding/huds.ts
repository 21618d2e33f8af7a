import { Call, type Gauge, hideGauge, hudOf, INK } from "../../sub_core/index";
import { must, perPlayer, showGauge } from "../../sub_core/index";
import { vehicleOf } from "../vehicle/fleet";

const CORNER = { x: 1, y: 1 };
export const LOW_HULL = 0.25;
export const LOW_POWER = 0.1;

function gauge(name: string, x: number, y: number, diameter: number, glyph: string, colour: string): Gauge {
  return { name: `vehicle_${name}`, anchor: CORNER, offset: { x, y }, diameter, glyph, colour };
}

const HULL = gauge("hull", -84, -84, 128, "sub_vehicles_glyph_hull.png", INK.cyan);
const POWER = gauge("power", -189, -79, 68, "sub_vehicles_glyph_power.png", INK.amber);
const DEPTH = gauge("depth", -163, -153, 68, "sub_core_glyph_depth.png", INK.blue);

const dashboardOf = perPlayer((): { shown?: ObjectRef } => ({}));

function showShare(player: PlayerRef, which: Gauge, fraction: number, low: number): void {
  showGauge(hudOf(player), which, { fraction, text: `${Math.ceil(fraction * 100)}`, low: fraction <= low });
}

/** Of another mod's entity, by its `hp` and `max_hp` if it has them. */
function healthOf(object: ObjectRef): number {
  const { hp, max_hp } = (object.get_luaentity() ?? {}) as { hp?: unknown; max_hp?: unknown };
  const most = must.positive.accepts(max_hp) ? (max_hp as number) : object.get_properties().hp_max;
  return Math.max(0, must.number.accepts(hp) ? (hp as number) : object.get_hp()) / Math.max(1, most);
}

function draw(player: PlayerRef, object: ObjectRef): void {
  const hud = hudOf(player);
  const vehicle = vehicleOf(object);
  if (vehicle === undefined) {
    for (const which of [POWER, DEPTH]) hideGauge(hud, which);
    return showShare(player, HULL, healthOf(object), LOW_HULL);
  }
  showShare(player, HULL, vehicle.data.hp / vehicle.definition.max_hp, LOW_HULL);
  showShare(player, POWER, vehicle.data.charge, LOW_POWER);
  const { crushDepth } = vehicle.ratings;
  const fraction = vehicle.depth() / crushDepth;
  showGauge(hud, DEPTH, { fraction, text: `${crushDepth}`, low: fraction > 0.95 });
}

/** Takes the vehicle's object or its Lua entity. Called again, it changes the vehicle shown. */
export function add_huds(player: PlayerRef, vehicle?: ObjectRef | LuaEntity): void {
  const call = new Call("sub_vehicles.add_huds").expect("the player", player, must.player);
  const object =
    type(vehicle) === "table" ? (vehicle as LuaEntity).object : (vehicle ?? player.get_attach()[0]);
  call.expect(
    "the vehicle",
    object,
    must.be("an object or a Lua entity", (value) => type(value) === "userdata"),
  );
  if (!(object as ObjectRef).is_valid()) return;
  dashboardOf(player).shown = object as ObjectRef;
  draw(player, object as ObjectRef);
}

export function remove_huds(player: PlayerRef): void {
  if (!core.is_player(player)) return;
  dashboardOf(player).shown = undefined;
  const hud = hudOf(player);
  for (const which of [HULL, POWER, DEPTH]) hideGauge(hud, which);
}

/** Does nothing unless the gauges are shown. */
export function update_huds(player: PlayerRef): void {
  const shown = core.is_player(player) ? dashboardOf(player).shown : undefined;
  if (shown === undefined) return;
  const object = player.get_attach()[0] ?? shown;
  if (object.is_valid()) draw(player, object);
  else remove_huds(player);
}
