import { type CarverSpec, type Cavern, planCavern } from "./caverns";
import { type Climate, Landform } from "./landform";
import { mix, Random, seedFromText } from "./random";
import { type Circle, distanceOver, findSpots, floorAround, type Siting, type Spot } from "./siting";

export interface StructureSpec extends Siting {
  /** The ground within it is made level and bare. */
  readonly radius: number;
  /** Puts it in the halls of that carver's caverns, the innermost first, and not on the sea floor. */
  readonly inCarver?: string;
  readonly atCrashSite?: boolean;
}

/** Where one copy of a structure stands. `y` is the top node of the ground. */
export interface Place extends Spot, Circle {
  readonly name: string;
  /** As `facedir` counts. */
  readonly facing: number;
  readonly underground: boolean;
}

/** Every cavern and structure of a world. The ocean has an edge, so they can all be listed at once. */
export interface Layout {
  readonly caverns: readonly Cavern[];
  readonly places: readonly Place[];
}

export const EMPTY_LAYOUT: Layout = { caverns: [], places: [] };

/** The ground eases back to its own height over this many times a place's radius. */
export const CLEARING_FADE = 1.7;
const MOUTH_RADIUS = 30;

/** Each kind has a seed of its own, so that a mod's does not move the others. */
export function planLayout(
  seed: number,
  climates: readonly Climate[],
  carvers: readonly CarverSpec[],
  structures: readonly StructureSpec[],
): Layout {
  const landform = new Landform(seed);
  const caverns: Cavern[] = [];
  const places: Place[] = [];
  const randomFor = (name: string): Random => new Random(mix(seed, seedFromText(name)));

  for (const spec of carvers) {
    const random = randomFor(spec.name);
    findSpots(landform, climates, spec, random, (mouth) => {
      if (!floorAround(landform, { ...mouth, radius: MOUTH_RADIUS }, mouth.y - 14, mouth.y + 14))
        return false;
      const cavern = planCavern(spec, landform, mouth, random);
      if (cavern === undefined || caverns.some((other) => overlap(cavern, other))) return false;
      caverns.push(cavern);
      return true;
    });
  }

  for (const spec of structures) {
    const random = randomFor(spec.name);
    const { name, radius } = spec;
    const add = ({ x, y, z }: Spot, underground: boolean, facing: number = random.integer(0, 3)): boolean => {
      const place = { name, x, y, z, radius, facing, underground };
      const isFree = places.every(
        (other) =>
          other.underground !== underground ||
          distanceOver(other, place) >
            CLEARING_FADE * Math.max(other.radius, radius) + Math.min(other.radius, radius),
      );
      if (isFree) places.push(place);
      return isFree;
    };
    if (spec.atCrashSite === true) {
      const { x, z, facing } = landform.crashSite;
      add({ x, y: Math.floor(landform.floorAt(x, z)), z }, false, facing);
    } else if (spec.inCarver !== undefined) {
      let count = 0;
      for (const hall of hallsInnermostFirst(caverns, spec.inCarver))
        if (count < spec.count && add(hall, true)) count++;
    } else {
      const slack = 2 + radius * 0.35;
      findSpots(
        landform,
        climates,
        spec,
        random,
        (spot) =>
          floorAround(landform, { ...spot, radius }, spot.y - slack, spot.y + slack) &&
          caverns.every(
            (cavern) => distanceOver(cavern.mouth, spot) > CLEARING_FADE * radius + 2 * MOUTH_RADIUS,
          ) &&
          add(spot, false),
      );
    }
  }
  return { caverns, places };
}

/** A column belongs to one cavern at most, so none may lie over another. */
function overlap(a: Cavern, b: Cavern): boolean {
  return (
    distanceOver(a, b) < a.radius + b.radius &&
    a.hollows.some((one) =>
      b.hollows.some((other) => distanceOver(one, other) < 1.4 * (one.radius + other.radius) + 12),
    )
  );
}

function hallsInnermostFirst(caverns: readonly Cavern[], carver: string): Spot[] {
  const own = caverns.filter((cavern) => cavern.name === carver);
  const halls: Spot[] = [];
  for (let index = (own[0]?.halls.length ?? 0) - 1; index >= 0; index--) {
    for (const cavern of own) halls.push(cavern.halls[index]!);
  }
  return halls;
}
