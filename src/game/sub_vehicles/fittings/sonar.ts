import { GOLDEN_ANGLE, hudColour, hudOf, INK, playFor, uptime } from "../../sub_core/index";
import { registered_scannables } from "../../sub_crafts/index";
import { S } from "../text";
import type { Vehicle } from "../vehicle/fleet";

const PERIOD = 4;
const RANGE = 48;
const RAYS = 240;
/** The cosine of the angle from straight ahead to the edge of the fan. */
const FAN = 0.62;
const OVER_PLANTS = 1;
const MOST_CONTACTS = 6;
/** In seconds at full thrust. */
const POWER = 2;

function echoAlong(from: Position, direction: Vector): Vector | undefined {
  const at = vector.new(0, 0, 0);
  for (let distance = 3; distance <= RANGE; distance++) {
    at.x = from.x + direction.x * distance;
    at.y = from.y + direction.y * distance;
    at.z = from.z + direction.z * distance;
    if (core.registered_nodes[core.get_node(at).name]?.walkable === true)
      return vector.offset(vector.subtract(at, direction), 0, OVER_PLANTS, 0);
  }
  return undefined;
}

/** Where a fan of rays meets rock. Each ping turns the fan, to fill in the gaps of the last. */
function echoes(from: Position, rotation: Position): Vector[] {
  const found: Vector[] = [];
  for (let ray = 0; ray < RAYS; ray++) {
    const z = 1 - ((1 - FAN) * ray) / RAYS;
    const [radius, angle] = [Math.sqrt(1 - z * z), ray * GOLDEN_ANGLE + uptime()];
    const direction = vector.new(radius * Math.cos(angle), radius * Math.sin(angle), z);
    const echo = echoAlong(from, vector.rotate(direction, rotation));
    if (echo !== undefined) found.push(echo);
  }
  return found;
}

/** Creatures too large for a grav trap, nearest first. */
function contactsNear(pos: Position): LuaEntity[] {
  const distanceTo = (object: ObjectRef): number => vector.distance(pos, object.get_pos()!);
  return core
    .get_objects_inside_radius(pos, RANGE * 1.5)
    .filter((object) => {
      const entity: (LuaEntity & { logic?: unknown }) | undefined = object.get_luaentity();
      return entity?.logic !== undefined && entity._small !== true;
    })
    .sort((a, b) => distanceTo(a) - distanceTo(b))
    .slice(0, MOST_CONTACTS)
    .map((object) => object.get_luaentity()!);
}

export function showContacts(player: PlayerRef, contacts: readonly LuaEntity[]): void {
  const hud = hudOf(player);
  for (let index = 0; index < MOST_CONTACTS; index++) {
    const contact = contacts[index];
    if (contact === undefined) {
      hud.remove(`sonar:${index}`);
      continue;
    }
    hud.set(`sonar:${index}`, {
      type: "waypoint",
      name: `( ${registered_scannables[contact.name]?.title ?? S("Contact")} )`,
      text: " m",
      precision: 1,
      number: hudColour(INK.green),
      world_pos: contact.object.get_pos(),
    });
  }
}

function ping(vehicle: Vehicle, object: ObjectRef): void {
  const { pos } = vehicle.kept;
  const found = echoes(pos, object.get_rotation());
  for (const rider of vehicle.crew.values()) {
    playFor("sub_vehicles_sonar", rider);
    for (const echo of found) {
      core.add_particle({
        playername: rider.get_player_name(),
        pos: echo,
        expirationtime: PERIOD * 1.5,
        size: 1 + vector.distance(pos, echo) * 0.17,
        glow: 14,
        texture: { name: "sub_vehicles_echo.png", alpha_tween: { 1: 1, 2: 0, start: 0.5 } },
      });
    }
  }
}

/** Dots the rock ahead with light now and then, and marks large creatures. */
export function workSonar(vehicle: Vehicle, object: ObjectRef): void {
  const on = vehicle.ratings.sonar && vehicle.data.sonar && vehicle.data.charge > 0 && vehicle.crew.size > 0;
  const contacts = on ? contactsNear(vehicle.kept.pos) : [];
  for (const rider of vehicle.crew.values()) showContacts(rider, contacts);
  if (!on || uptime() < vehicle.pingedAt + PERIOD) return;
  vehicle.pingedAt = uptime();
  vehicle.drain(POWER);
  ping(vehicle, object);
}
