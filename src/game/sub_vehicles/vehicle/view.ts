import { type KeptView, mayChange } from "../../sub_core/index";
import { workDrill } from "../fittings/drill";
import { board, rideOf } from "../riding/crew";
import { click } from "../riding/events";
import { S } from "../text";
import { hoist } from "./berth";
import { openConsole } from "./console";
import { mend, punchDamage, strike } from "./damage";
import type { RegisteredVehicle } from "./definition";
import { drive } from "./driving";
import { forget, type Vehicle, type VehicleData, vehicleOf } from "./fleet";
import { reportPower, runSystems, stopEngine } from "./systems";

const SYSTEMS_SECONDS = 0.25;
const DRILL_SECONDS = 0.75;

export interface VehicleView extends KeptView<VehicleData> {
  vehicle?: Vehicle;
  sinceSystems: number;
  sinceDrill: number;
  solid: boolean;
  clip?: Position2D;
  clipSpeed: number;
}

function animate(view: VehicleView, { definition, drillIdle }: Vehicle): void {
  const { cruise, drill } = definition.animations;
  const clip = drillIdle === undefined ? cruise : (drill ?? cruise);
  const pace = view.object.get_velocity().length() / definition.speed;
  const speed = drillIdle === undefined ? Math.round(pace * 6) / 2 + 0.15 : 2;
  if (clip !== view.clip) view.object.set_animation(clip, speed);
  else if (speed !== view.clipSpeed) view.object.set_animation_frame_speed(speed);
  view.clip = clip;
  view.clipSpeed = speed;
}

function step(view: VehicleView, vehicle: Vehicle, seconds: number): void {
  const { object } = view;
  const { berth } = vehicle.data;
  view.sinceSystems += seconds;
  // One that lies parked and empty need not be looked at each step.
  if (view.solid && berth === undefined && vehicle.crew.size === 0 && view.sinceSystems < SYSTEMS_SECONDS)
    return;
  const parked = berth === undefined ? drive(vehicle, object, seconds) : hoist(vehicle, object, berth);
  if (!vehicle.exists()) return;
  // Divers bump into a parked vehicle.
  if (parked !== view.solid) object.set_properties({ physical: parked });
  view.solid = parked;
  if (view.sinceSystems < SYSTEMS_SECONDS) return;
  const { charge } = vehicle.data;
  view.sinceDrill += view.sinceSystems;
  if (view.sinceDrill >= DRILL_SECONDS) {
    workDrill(vehicle, object, view.sinceDrill);
    view.sinceDrill = 0;
  }
  animate(view, vehicle);
  runSystems(vehicle, object, view.sinceSystems);
  reportPower(vehicle, charge);
  view.sinceSystems = 0;
}

/** An old map can wake its vehicle again after a crash. The copy shares the first one's waypoint. */
function isCopy({ kind, kept }: Vehicle): boolean {
  return kind.keeper.all().some(({ id, data }) => id < kept.id && data.waypoint === kept.data.waypoint);
}

function hoverText(vehicle: Vehicle): string {
  const hull = Math.ceil((100 * vehicle.data.hp) / vehicle.definition.max_hp);
  const power = Math.ceil(100 * vehicle.data.charge);
  return S("@1\nHull @2%, power @3%\nRight click: get in. Left click: console", vehicle.title(), hull, power);
}

export function viewOf({
  mesh,
  textures,
  hull,
}: RegisteredVehicle): EntityDefinition<VehicleView> & Partial<VehicleView> {
  return {
    initial_properties: {
      visual: "mesh",
      mesh,
      textures,
      use_texture_alpha: true,
      collisionbox: [...hull],
      selectionbox: [...hull],
      glow: 7,
      damage_texture_modifier: "",
    },
    sinceSystems: 0,
    sinceDrill: 0,
    solid: false,
    clipSpeed: 0,
    _hovertext: (_held, _player, pointed) => {
      const vehicle = vehicleOf(pointed.type === "object" ? pointed.ref : undefined);
      return vehicle && hoverText(vehicle);
    },
    _on_repair: (entity, player, seconds) => mend(vehicleOf(entity.object)!, player, seconds),
    on_activate() {
      const vehicle = vehicleOf(this.object)!;
      if (isCopy(vehicle)) {
        vehicle.kind.keeper.remove(vehicle.kept);
        return forget(vehicle);
      }
      this.vehicle = vehicle;
      this.object.set_yaw(vehicle.data.yaw);
    },
    on_deactivate() {
      if (this.vehicle === undefined) return;
      this.vehicle.lamp.switchOff();
      stopEngine(this.vehicle);
    },
    on_step(seconds) {
      if (this.vehicle?.exists()) step(this, this.vehicle, seconds);
    },
    on_rightclick(player) {
      const { vehicle } = this;
      if (vehicle === undefined || !core.is_player(player)) return;
      if (rideOf(player)?.vehicle === vehicle) openConsole(player, vehicle);
      else if (mayChange(player, vehicle.kept.pos)) board(player, vehicle);
    },
    on_punch(puncher, sinceLast, capabilities) {
      const { vehicle } = this;
      if (vehicle === undefined) return true;
      if (!core.is_player(puncher)) {
        strike(vehicle, punchDamage(capabilities, sinceLast));
        return true;
      }
      const ride = rideOf(puncher);
      if (ride?.vehicle === vehicle) click(puncher, ride);
      else if (mayChange(puncher, vehicle.kept.pos)) openConsole(puncher, vehicle);
      return true;
    },
  };
}
