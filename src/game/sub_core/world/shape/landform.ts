import { lerp, smoothstep } from "../../maths";
import { Noise } from "./noise";
import { mix, Random } from "./random";

/** Below the deepest node of any world: the floor of a column that has none. */
export const BOTTOMLESS = -32000;

const SECOND_SHELF = 500;
const THIRD_SHELF = 1000;
const FOURTH_SHELF = 1350;
const EDGE = 1750;
const DROP_OFF = 22;
const START_HEAT = 58;

/** From the lifepod to the middle of the ship, near enough to be seen. */
const TO_CRASH_SITE = 150;
const TO_ISLAND = 900;
const MOUNTAIN_RADIUS = 400;

/** Ground that only biomes made for it may cover. */
export type Zone = "open" | "crash" | "mountains";

function dropAt(edge: number, reach: number): number {
  return smoothstep(edge - DROP_OFF, edge + DROP_OFF, reach);
}

/** The shelf's height at `reach`, which is the distance from the centre plus the level noise. */
export function shelfHeight(reach: number): number {
  return (
    -50 -
    50 * dropAt(SECOND_SHELF, reach) -
    100 * dropAt(THIRD_SHELF, reach) -
    100 * dropAt(FOURTH_SHELF, reach) -
    800 * smoothstep(EDGE - 3 * DROP_OFF, EDGE, reach)
  );
}

/** The mountain's height at a distance from its summit: a hill, a beach, a shelf, and then steep flanks. */
function mountainProfile(radius: number): number {
  return (
    29 -
    26 * smoothstep(0, 62, radius) -
    8 * smoothstep(50, 100, radius) -
    245 * smoothstep(60, MOUNTAIN_RADIUS - 40, radius) * smoothstep(85, 130, radius) -
    900 * smoothstep(MOUNTAIN_RADIUS - 60, MOUNTAIN_RADIUS, radius)
  );
}

/** The large shapes of the ocean, without smush or caves. These alone choose the biome. */
export class Landform {
  /** `facing` is the way from the lifepod to it, as `facedir` counts: north, east, south, west. */
  readonly crashSite: { readonly x: number; readonly z: number; readonly facing: number };
  readonly summit: { readonly x: number; readonly z: number };

  // What `sample` found. They are fields, because it runs for every column and must not allocate.
  floor = 0;
  heat = 0;
  zone: Zone = "open";
  /** From 0 to 1: how much smush the ground may have. */
  roughness = 0;
  /** From 0 to 1: how near a cliff it is. */
  cliff = 0;

  private readonly level: Noise;
  private readonly height: Noise;
  private readonly warmth: Noise;
  private readonly creases: Noise;

  constructor(seed: number) {
    this.level = new Noise(mix(seed, 1));
    this.height = new Noise(mix(seed, 2));
    this.warmth = new Noise(mix(seed, 3));
    this.creases = new Noise(mix(seed, 8));
    const random = new Random(mix(seed, 9));
    const facing = random.integer(0, 3);
    const bearing = (facing * Math.PI) / 2;
    this.crashSite = {
      x: Math.round(TO_CRASH_SITE * Math.sin(bearing)),
      z: Math.round(TO_CRASH_SITE * Math.cos(bearing)),
      facing,
    };
    const toIsland = bearing + random.between(0.6, 1.4) * Math.PI;
    this.summit = {
      x: Math.round(TO_ISLAND * Math.sin(toIsland)),
      z: Math.round(TO_ISLAND * Math.cos(toIsland)),
    };
  }

  floorAt(x: number, z: number): number {
    return this.sample(x, z).floor;
  }

  sample(x: number, z: number): this {
    const distance = Math.sqrt(x * x + z * z);
    // The noises are held back near the centre, so that every seed starts over a shallow reef.
    const outward = smoothstep(0, 400, distance);
    const reach = distance + 400 * outward * this.level.rough2(x / 500, z / 500);
    const strength = lerp(0.5, 1, Math.min(distance / 500, 1)) * lerp(0.4, 1, smoothstep(10, 90, distance));
    const hills = 20 * strength * this.height.rough2(x / 200, z / 200);
    const floor = shelfHeight(reach) + lerp(34, 20, outward) - 0.04 * distance + hills;
    // Hills that would near the surface are flattened.
    this.floor = reach >= EDGE ? BOTTOMLESS : Math.min(floor, -11 + (floor + 11) * 0.15);
    // The fine noise frays the borders of biomes, so that their grounds mingle.
    const heat =
      50 +
      40 * this.warmth.rough2(x / 300, z / 300) +
      2.5 * this.warmth.at2(x / 18, z / 18) +
      2.5 * this.warmth.at2(z / 3.1, x / 3.1);
    this.heat = lerp(START_HEAT, heat, smoothstep(40, 160, distance));
    this.zone = "open";
    this.roughness = 1;
    const fromCliff = Math.min(
      Math.abs(reach - SECOND_SHELF),
      Math.abs(reach - THIRD_SHELF),
      Math.abs(reach - FOURTH_SHELF),
    );
    this.cliff = 1 - smoothstep(25, 60, fromCliff);
    if (reach < FOURTH_SHELF && distance > 110) this.crease(x, z, reach, smoothstep(110, 170, distance));
    this.scorch(x, z, hills);
    this.raiseMountains(x, z);
    return this;
  }

  /** Trenches, which in the shallows are cold enough for kelp, and ridges on the plateaus. */
  private crease(x: number, z: number, reach: number, strength: number): void {
    const { creases } = this;
    const wobble = 0.2 * creases.at2(z / 47, x / 47);
    const country = creases.at2(x / 330 + 40, z / 330);
    const plateau = dropAt(SECOND_SHELF, reach);
    const trench =
      strength *
      smoothstep(-0.15, 0.15, country) *
      (1 - smoothstep(0.07, 0.2, Math.abs(creases.at2(x / 190, z / 190) + wobble)));
    const ridge =
      plateau *
      smoothstep(-0.1, 0.2, -country) *
      (1 - smoothstep(0, 0.24, Math.abs(creases.at2(x / 120 + 90, z / 120) + wobble)));
    this.floor +=
      (20 * ridge - lerp(24, 32, plateau) * trench) *
      (1 - smoothstep(FOURTH_SHELF - 80, FOURTH_SHELF, reach));
    this.heat -= 45 * trench * (1 - plateau);
  }

  /** The crash zone: a smooth slope that runs outward from the ship. */
  private scorch(x: number, z: number, hills: number): void {
    const along = (x * this.crashSite.x + z * this.crashSite.z) / TO_CRASH_SITE;
    const across = (z * this.crashSite.x - x * this.crashSite.z) / TO_CRASH_SITE;
    const oval = Math.sqrt(((along - 335) / 240) ** 2 + (across / 210) ** 2);
    if (oval > 1.25) return;
    const frayed =
      oval + 0.05 * this.creases.at2(x / 40, z / 40) + 0.012 * this.creases.at2(z / 3.1, x / 3.1);
    const weight = 1 - smoothstep(0.9, 1.2, oval);
    this.floor = lerp(
      this.floor,
      -20 - 120 * smoothstep(180, 600, along) + hills * 0.35 + 1.6 * this.creases.at2(x / 26, z / 26),
      weight,
    );
    this.roughness = 1 - weight;
    this.cliff *= 1 - weight;
    if (frayed < 1) this.zone = "crash";
  }

  private raiseMountains(x: number, z: number): void {
    const distance = Math.sqrt((x - this.summit.x) ** 2 + (z - this.summit.z) ** 2);
    if (distance > 1.4 * MOUNTAIN_RADIUS) return;
    const radius = distance * (1 + 0.2 * this.creases.rough2(x / 130, z / 130));
    if (radius >= MOUNTAIN_RADIUS) return;
    const flank = smoothstep(100, 170, radius);
    const crags = 1 - 2.2 * Math.abs(this.height.rough2(x / 110 + 70, z / 110));
    const peak =
      mountainProfile(radius) +
      55 * flank * Math.max(crags, -0.6) +
      9 * this.height.rough2(x / 42, z / 42) * smoothstep(4, 22, radius) * (1 - smoothstep(35, 75, radius));
    const floor = Math.min(peak, lerp(60, -14, flank));
    if (floor < this.floor - 4 - 3 * this.creases.at2(z / 3.1, x / 3.1)) return;
    this.floor = Math.max(this.floor, floor);
    this.zone = "mountains";
    this.roughness = smoothstep(100, 130, radius);
    this.cliff = 0.75 * flank;
  }
}

export interface Climate {
  readonly heat: number;
  readonly height: number;
  /** `open` if left out. A `carved` biome is only where a carver puts it. */
  readonly zone?: Zone | "carved";
}

/** The index of the zone's nearest climate: its cell in their Voronoi diagram. The first wins a tie. */
export function nearestClimate(
  climates: readonly Climate[],
  heat: number,
  height: number,
  zone: Zone,
): number {
  let nearest = 0;
  let least = Infinity;
  for (let i = 0; i < climates.length; i++) {
    const climate = climates[i]!;
    const byHeat = climate.heat - heat;
    const byHeight = climate.height - height;
    // A zone with no biome of its own takes the nearest of the others.
    const distance = byHeat * byHeat + byHeight * byHeight + ((climate.zone ?? "open") === zone ? 0 : 1e10);
    if (distance < least) {
      least = distance;
      nearest = i;
    }
  }
  return nearest;
}
