import { Call, clamp, Holds, Keeper, type Kept, must } from "../../sub_core/index";
import { set_waypoint, waypointName } from "../../sub_nav/index";
import { MODULE_SLOTS } from "../fittings/modules";
import { MOST_STORAGE } from "../rules/ratings";
import { storage } from "../storage";
import { consoleForm, onItemsChanged, permitsItems } from "./console";
import { checkedDefinition, type RegisteredVehicle, type VehicleDefinition } from "./definition";
import { type Kind, kinds, type Vehicle, VEHICLE_FIELDS, type VehicleData, vehicleFor } from "./fleet";
import { viewOf, type VehicleView } from "./view";

export const registered_vehicles: Registry<RegisteredVehicle> = {};

/** The marker is hidden from those aboard or beside it. */
const MARKER_DISTANCE = 6;

/** For a new vehicle, or for an old map's, whose static data is a serialized {waypoint id, hit points}. */
export function newVehicleData(
  definition: RegisteredVehicle,
  pos: Position,
  staticdata: string = "",
): VehicleData {
  const { description: name, waypoint_image: image, max_hp } = definition;
  const [, saved] = pcall(() => (staticdata === "" ? undefined : core.deserialize(staticdata, true)));
  const [waypoint, hp] = (must.table.accepts(saved) ? saved : []) as [unknown, unknown];
  const hasWaypoint = typeof waypoint === "number" && waypointName(waypoint) !== undefined;
  return {
    waypoint: hasWaypoint ? waypoint : set_waypoint(pos, { name, image, dist: MARKER_DISTANCE }),
    hp: must.number.accepts(hp) ? clamp(hp as number, 1, max_hp) : max_hp,
    charge: 1,
    yaw: 0,
    lights: true,
    sonar: true,
    items: [],
  };
}

/** Registers the entity `name`. Each one that is built or added lasts until it is destroyed. */
export function register_vehicle(givenName: string, given: VehicleDefinition): void {
  const call = new Call("sub_vehicles.register_vehicle", givenName);
  const name = call.expectNewName(givenName, core.registered_entities);
  const mod = core.get_current_modname() ?? call.fail("vehicles must be registered while mods load");
  if (!name.startsWith(`${mod}:`)) call.fail(`the name must start with "${mod}:"`);
  const definition = checkedDefinition(call, given);
  const keeper = new Keeper<VehicleData, VehicleView>({
    entity: name,
    storage,
    version: 1,
    fields: VEHICLE_FIELDS,
    adopt: (staticdata, pos) => newVehicleData(definition, pos, staticdata),
    view: viewOf(definition),
  });
  const vehicle = (kept: Kept<VehicleData>): Vehicle => vehicleFor(kind, kept);
  const holds = new Holds<VehicleData, VehicleView>(
    keeper,
    MODULE_SLOTS + MOST_STORAGE,
    (player, kept) => consoleForm.stateOf(player) === vehicle(kept),
    {
      permits: (kept, names, player) => permitsItems(vehicle(kept), names, player),
      changed: (kept) => onItemsChanged(vehicle(kept)),
    },
  );
  const kind: Kind = { definition, keeper, holds };
  kinds[name] = kind;
  registered_vehicles[name] = definition;
}

core.register_on_shutdown(() => {
  for (const kind of Object.values(kinds))
    for (const kept of kind!.keeper.all()) vehicleFor(kind!, kept).lamp.switchOff();
});
