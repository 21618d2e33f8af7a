import { playAt, uptime } from "../../sub_core/index";
import { workSonar } from "../fittings/sonar";
import { LOW_POWER } from "../riding/huds";
import { crushRate } from "../rules/ratings";
import { S } from "../text";
import { requestMapAhead } from "../waterway";
import { harm, warnCrew } from "./damage";
import type { Vehicle } from "./fleet";

const BEAM = 11;
/** Power, as shares of that of full thrust. */
const AIR_POWER = 0.08;
const LIGHT_POWER = 0.04;
const IDLE_GAIN = 0.25;
const GROAN_SECONDS = 3;

export function stopEngine(vehicle: Vehicle): void {
  if (vehicle.engine !== undefined) core.sound_fade(vehicle.engine.sound, 2, 0);
  vehicle.engine = undefined;
}

function soundEngine(vehicle: Vehicle, object: ObjectRef): void {
  if (vehicle.pilot() === undefined || vehicle.data.charge <= 0) return stopEngine(vehicle);
  const engine = (vehicle.engine ??= {
    sound: core.sound_play(vehicle.definition.engine_sound, { object, loop: true, gain: IDLE_GAIN }),
    gain: IDLE_GAIN,
  });
  const gain = vehicle.thrusting ? 1 : IDLE_GAIN;
  if (gain !== engine.gain) core.sound_fade(engine.sound, 1, gain);
  engine.gain = gain;
}

function shine(vehicle: Vehicle, seconds: number): void {
  const pilot = vehicle.pilot();
  if (pilot === undefined || !vehicle.data.lights || vehicle.data.charge <= 0)
    return vehicle.lamp.switchOff();
  vehicle.drain(seconds * LIGHT_POWER);
  vehicle.lamp.shineFor(pilot, BEAM);
}

function bearPressure(vehicle: Vehicle, seconds: number): void {
  const rate = crushRate(vehicle.depth() - vehicle.ratings.crushDepth);
  if (rate === 0) return;
  if (uptime() >= vehicle.groanedAt + GROAN_SECONDS) {
    vehicle.groanedAt = uptime();
    playAt("sub_vehicles_groan", vehicle.kept.pos);
    warnCrew(vehicle, S("Below the crush depth of @1 m. Go up.", vehicle.ratings.crushDepth));
  }
  harm(vehicle, rate * seconds * vehicle.definition.max_hp);
}

/** All that a vehicle does a few times a second. An empty one uses no power, and is not crushed. */
export function runSystems(vehicle: Vehicle, object: ObjectRef, seconds: number): void {
  shine(vehicle, seconds);
  soundEngine(vehicle, object);
  if (vehicle.crew.size === 0) return;
  requestMapAhead(vehicle.kept.pos, object.get_velocity());
  vehicle.drain(seconds * (vehicle.thrusting ? 1 : AIR_POWER));
  workSonar(vehicle, object);
  if (vehicle.data.berth === undefined) bearPressure(vehicle, seconds);
}

/** Tells the crew when the charge has fallen past a mark. */
export function reportPower(vehicle: Vehicle, before: number): void {
  const { charge } = vehicle.data;
  if (before > 0 && charge <= 0) warnCrew(vehicle, S("No power, and no air. Swap the cell at the console."));
  else if (before > LOW_POWER && charge <= LOW_POWER) warnCrew(vehicle, S("Power cell low."));
}
