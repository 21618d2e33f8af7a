import { lerp, smoothstep } from "../../maths";
import { Noise } from "./noise";
import { mix } from "./random";

/** Below the deepest node of any world: the floor of a column that has none. */
export const BOTTOMLESS = -32000;
/** No terrain is higher, so there is no land. */
export const HIGHEST_GROUND = -4;

const SECOND_SHELF = 500;
const THIRD_SHELF = 1000;
const EDGE = 1750;
const DROP_OFF = 22;
const START_HEAT = 58;

/** The shelf's height at `reach`, which is the distance from the centre plus the level noise. */
export function shelfHeight(reach: number): number {
  return (
    -50 -
    50 * smoothstep(SECOND_SHELF - DROP_OFF, SECOND_SHELF + DROP_OFF, reach) -
    100 * smoothstep(THIRD_SHELF - DROP_OFF, THIRD_SHELF + DROP_OFF, reach) -
    900 * smoothstep(EDGE - 3 * DROP_OFF, EDGE, reach)
  );
}

/** The large shapes of the ocean, without smush or caves. These alone choose the biome. */
export class Landform {
  private readonly level: Noise;
  private readonly height: Noise;
  private readonly heat: Noise;

  constructor(seed: number) {
    this.level = new Noise(mix(seed, 1));
    this.height = new Noise(mix(seed, 2));
    this.heat = new Noise(mix(seed, 3));
  }

  floorAt(x: number, z: number): number {
    const distance = Math.sqrt(x * x + z * z);
    // Both noises are held back near the centre, so that every seed starts over a shallow reef.
    const outward = smoothstep(0, 400, distance);
    const reach = distance + 400 * outward * this.level.rough2(x / 500, z / 500);
    if (reach >= EDGE) return BOTTOMLESS;
    const strength = lerp(0.5, 1, Math.min(distance / 500, 1)) * lerp(0.4, 1, smoothstep(10, 90, distance));
    const hills = 20 * strength * this.height.rough2(x / 200, z / 200);
    const floor = shelfHeight(reach) + lerp(34, 20, outward) - 0.04 * distance + hills;
    // Hills that would near the surface are flattened.
    return Math.min(floor, -11 + (floor + 11) * 0.15);
  }

  heatAt(x: number, z: number): number {
    const heat = 50 + 40 * this.heat.rough2(x / 300, z / 300) + 2.5 * this.heat.at2(x / 18, z / 18);
    return lerp(START_HEAT, heat, smoothstep(40, 160, Math.sqrt(x * x + z * z)));
  }
}

export interface Climate {
  readonly heat: number;
  readonly height: number;
}

/** The index of the nearest climate: its cell in their Voronoi diagram. The first wins a tie. */
export function nearestClimate(climates: readonly Climate[], heat: number, height: number): number {
  let nearest = 0;
  let least = Infinity;
  for (let i = 0; i < climates.length; i++) {
    const climate = climates[i]!;
    const byHeat = climate.heat - heat;
    const byHeight = climate.height - height;
    const distance = byHeat * byHeat + byHeight * byHeight;
    if (distance < least) {
      least = distance;
      nearest = i;
    }
  }
  return nearest;
}
