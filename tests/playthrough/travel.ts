import { distance, type SeenObject, type Vector } from "../../src/diver/index";
import { formatVector } from "../../src/diver/vector";
import type { Find } from "./guide";
import { countJourney } from "./tally";
import { offset, owns, type Voyage } from "./voyage";

export const HOME = { x: 0, y: -3, z: 0 };
const HATCH = { x: 0, y: 1, z: 0 };
const SEAGLIDE = "sub_vehicles:seaglide";
/** In metres a second. */
const [SWIMMING, GLIDING] = [4.4, 8];
/** Of air, for the work at the bottom of a dive. */
const WORKING_SECONDS = 15;
/** A diver's feet hang below the place that it is sent to. */
const SPARE_DEPTH = 3;
/** Over the sea floor, where the water is open. */
const CLEAR_HEIGHT = 28;
/** How near a journey must end to its goal. */
const NEAR = 26;
const LEG = 24;

/** As deep as the suit allows, and the vehicle, or without one the air for a dive from the surface. */
export async function depthLimit({ ask, diver, memory: { vehicle } }: Voyage): Promise<number> {
  const [{ suit, oxygen }, boat] = await Promise.all([
    ask("limits", diver),
    vehicle && ask("vehicle", vehicle),
  ]);
  const limit = boat ? boat.depth : ((oxygen - WORKING_SECONDS) * SWIMMING) / 2;
  return Math.floor(Math.min(suit, limit)) - SPARE_DEPTH;
}

export async function survey(voyage: Voyage, ...kinds: string[]): Promise<Find[]> {
  return voyage.ask("survey", voyage.diver, kinds, await depthLimit(voyage));
}

export async function aim({ diver }: Voyage, eye: Vector, target: Vector): Promise<void> {
  await diver.moveTo(offset(eye, 0, diver.position.y - diver.eye.y, 0));
  await diver.lookAt(target);
}

/** As near as walls and doors let it. */
export async function swimToward(voyage: Voyage, goal: Vector): Promise<void> {
  const { ask, diver } = voyage;
  const end = await ask("approach", diver.position, goal, await depthLimit(voyage));
  if (!end) throw new Error(`It has no room to swim at ${formatVector(diver.position)}.`);
  await diver.moveTo(end);
}

export function see({ diver }: Voyage, name: string): Promise<SeenObject> {
  const isIt = (object: SeenObject): boolean =>
    object.name === name && distance(object.position, diver.position) < 40;
  return diver.until(() => diver.objects.find(isIt), name);
}

export function isInPod({ diver: { position } }: Voyage): boolean {
  return position.y > HATCH.y && distance(position, HATCH) < 4;
}

async function passHatch(voyage: Voyage, from: Vector): Promise<void> {
  const wasInside = isInPod(voyage);
  await voyage.diver.moveTo(from);
  await voyage.diver.until(() => voyage.diver.hasBlockAt(HATCH), "the lifepod", 60_000);
  await voyage.diver.rightClick(HATCH);
  await voyage.diver.until(() => isInPod(voyage) !== wasInside, "the other side of the hatch");
}

export async function goHome(voyage: Voyage): Promise<void> {
  if (isInPod(voyage)) return;
  if (distance(voyage.diver.position, HOME) > NEAR) await travel(voyage, offset(HOME, 0, 0, -8));
  await passHatch(voyage, offset(HATCH, 0, -2.5, 0));
}

/** Swims back to where a vehicle was left. */
export async function goToVehicle(voyage: Voyage, name: string): Promise<SeenObject> {
  if (isInPod(voyage)) await passHatch(voyage, offset(HATCH, 0, 0.5, -1));
  await voyage.diver.moveTo(offset((await voyage.ask("vehicle", name)).pos, 0, -1, 0));
  return see(voyage, name);
}

async function ride(voyage: Voyage, vehicle: string, berth: Vector): Promise<void> {
  const { diver, ask } = voyage;
  await diver.rightClick(await goToVehicle(voyage, vehicle));
  await diver.until(() => diver.parent?.name === vehicle, "a seat");
  await ask("ferry", diver, berth);
  await diver.until(() => distance(diver.position, berth) < 2, "the end of the ride");
  await diver.hold("aux1");
  await diver.until(() => !diver.parent, "the water");
  await diver.release();
}

/** Open water over a place, from which the way down to it is sought. */
async function descend(
  voyage: Voyage,
  goal: Vector,
  depth: number,
  hull?: number[],
): Promise<Vector | undefined> {
  for (const [x, z] of [
    [0, 0],
    [8, 0],
    [-8, 0],
    [0, 8],
    [0, -8],
  ] as const) {
    const over = offset(goal, x, 0, z);
    const floor = Math.max(goal.y, (await voyage.ask("floor", over)) ?? goal.y);
    const y = Math.max(-depth, Math.min(HOME.y, floor + CLEAR_HEIGHT));
    const end = await voyage.ask("approach", { ...over, y }, goal, depth, hull);
    if (end) return end;
  }
  return undefined;
}

function thinned(way: Vector[]): Vector[] {
  const stops: Vector[] = [];
  for (const stop of way) if (stops.length === 0 || distance(stops.at(-1)!, stop) >= LEG) stops.push(stop);
  return stops;
}

/**
 * Goes as near to a place as it can, in the crew's vehicle if there is one. The open sea is skipped. The way down,
 * and every tunnel on the way in, must have room for the hull.
 */
export async function setOutFor(voyage: Voyage, goal: Vector): Promise<void> {
  const { ask, diver, memory } = voyage;
  if (isInPod(voyage)) await passHatch(voyage, offset(HATCH, 0, 0.5, -1));
  const [depth, boat] = await Promise.all([
    depthLimit(voyage),
    memory.vehicle ? ask("vehicle", memory.vehicle) : undefined,
  ]);
  const start = boat?.pos ?? diver.position;
  const [wayOut, wayIn] = await Promise.all([ask("way_to", start), ask("way_to", goal)]);
  const shared = wayOut.filter((stop, index) => wayIn[index] && distance(stop, wayIn[index]) === 0).length;
  const route = [...wayOut.slice(shared).reverse(), ...wayIn.slice(shared), goal];
  const legs = [...thinned(route.slice(shared > 0 ? 0 : wayOut.length, -1)), goal];
  let end = shared > 0 ? start : await descend(voyage, legs.shift()!, depth, boat?.hull);
  for (const stop of legs) end &&= await ask("approach", end, stop, depth, boat?.hull);
  if (!end) return;
  await (memory.vehicle ? ride(voyage, memory.vehicle, end) : diver.moveTo(end));

  const metres = route.reduce((total, stop, index) => total + distance(route[index - 1] ?? start, stop), 0);
  const [means, speed] = owns(diver, SEAGLIDE) ? [SEAGLIDE, GLIDING] : ["swimming", SWIMMING];
  countJourney(memory.tally, memory.vehicle ?? means, boat?.speed ?? speed, metres);
}

export async function travel(voyage: Voyage, goal: Vector): Promise<void> {
  await setOutFor(voyage, goal);
  const { position } = voyage.diver;
  if (distance(position, goal) <= NEAR) return;
  const limit = `It may go down to ${await depthLimit(voyage)} m.`;
  throw new Error(`It came no nearer to ${formatVector(goal)} than ${formatVector(position)}. ${limit}`);
}
