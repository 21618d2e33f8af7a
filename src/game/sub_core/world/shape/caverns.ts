import { lerp } from "../../maths";
import type { Landform } from "./landform";
import type { Random } from "./random";
import { type Circle, distanceOver, floorAround, type Siting, type Spot } from "./siting";

/** Rock that is left between a hall and the sea. */
const ROOF = 16;
const TRIES = 12;

export interface CarverSpec extends Siting {
  readonly halls: number;
  readonly hallRadius: number;
  readonly hallHeight: number;
  readonly tunnelRadius: number;
  /** The heights between which the halls' floors lie. */
  readonly hallLowest: number;
  readonly hallHighest: number;
  /** The index of the climate inside, or -1 to keep the one above. */
  readonly biome: number;
}

/** A rounded space in the rock. A hall stands on its `y`, and a ball of a tunnel is centred there. */
export interface Hollow extends Spot, Circle {
  /** 0 for a ball. */
  readonly hallHeight: number;
  readonly biome: number;
}

/** Halls in a chain, with a tunnel from the sea floor. The circle holds all of it. */
export interface Cavern extends Circle {
  readonly name: string;
  readonly mouth: Spot;
  readonly halls: readonly Hollow[];
  readonly hollows: readonly Hollow[];
}

/** Overlapping balls along a winding line. */
function tunnel(spec: CarverSpec, from: Spot, to: Spot, random: Random): Hollow[] {
  const across = Math.max(distanceOver(from, to), 1);
  const steps = Math.ceil(Math.sqrt(across ** 2 + (to.y - from.y) ** 2) / (spec.tunnelRadius * 0.5));
  const bend = random.between(-0.12, 0.12);
  const balls: Hollow[] = [];
  for (let step = 0; step <= steps; step++) {
    const along = step / steps;
    const sway = bend * Math.sin(along * 2 * Math.PI);
    balls.push({
      x: lerp(from.x, to.x, along) + sway * (to.z - from.z),
      y: lerp(from.y, to.y, along),
      z: lerp(from.z, to.z, along) - sway * (to.x - from.x),
      // It flares at its start, which makes a mouth easy to see.
      radius: spec.tunnelRadius * (1.1 + 0.1 * Math.sin(step * 0.9) + 0.9 * Math.max(0, 1 - step / 6)),
      hallHeight: 0,
      biome: spec.biome,
    });
  }
  return balls;
}

/** A hall about `distance` from a place, wholly under rock, if there is room for one. */
function hallNear(
  spec: CarverSpec,
  landform: Landform,
  from: Spot,
  distance: number,
  others: readonly Hollow[],
  random: Random,
): Hollow | undefined {
  for (let attempt = 0; attempt < TRIES; attempt++) {
    const bearing = random.between(0, 2 * Math.PI);
    const hall: Hollow = {
      x: Math.round(from.x + distance * Math.sin(bearing)),
      y: random.integer(spec.hallLowest, spec.hallHighest),
      z: Math.round(from.z + distance * Math.cos(bearing)),
      radius: spec.hallRadius * random.between(0.85, 1.15),
      hallHeight: spec.hallHeight * random.between(0.85, 1.15),
      biome: spec.biome,
    };
    const lowest = hall.y + hall.hallHeight + ROOF;
    const isBuried =
      landform.floorAt(hall.x, hall.z) >= lowest &&
      floorAround(landform, { ...hall, radius: hall.radius * 1.2 }, lowest, Infinity);
    if (isBuried && others.every((other) => distanceOver(other, hall) > 1.1 * (other.radius + hall.radius)))
      return hall;
  }
  return undefined;
}

/** Where a tunnel meets a hall: well inside it, and clear of its floor. */
function doorOf(hall: Hollow, toward: Spot): Spot {
  const share = (0.5 * hall.radius) / Math.max(distanceOver(hall, toward), 1);
  return {
    x: lerp(hall.x, toward.x, share),
    y: hall.y + hall.hallHeight * 0.45,
    z: lerp(hall.z, toward.z, share),
  };
}

export function planCavern(
  spec: CarverSpec,
  landform: Landform,
  mouth: Spot,
  random: Random,
): Cavern | undefined {
  const halls: Hollow[] = [];
  const hollows: Hollow[] = [];
  while (halls.length < spec.halls) {
    const last = halls[halls.length - 1];
    const distance =
      last === undefined
        ? spec.hallRadius + 0.6 * Math.abs(mouth.y - spec.hallHighest)
        : 2.7 * spec.hallRadius;
    const hall = hallNear(spec, landform, last ?? mouth, distance, halls, random);
    if (hall === undefined) return undefined;
    const start = last === undefined ? { ...mouth, y: mouth.y + 4 } : doorOf(last, hall);
    for (const ball of tunnel(spec, start, doorOf(hall, start), random)) hollows.push(ball);
    halls.push(hall);
    hollows.push(hall);
  }
  const radius = hollows.reduce(
    (most, hollow) => Math.max(most, distanceOver(mouth, hollow) + 1.5 * hollow.radius + 8),
    0,
  );
  return { name: spec.name, x: mouth.x, z: mouth.z, radius, mouth, halls, hollows };
}
