import type { Survey } from "../../devmods/sub_survey/report";
import { BOTTOMLESS } from "../../game/sub_core/world/shape/landform";
import { Terrain } from "../../game/sub_core/world/shape/terrain";

const CACHED_TILES = 64;
/** No ground is looked for beyond this distance from the centre. */
const FARTHEST = 4000;
const SEARCH_STEP = 25;
const ROUNDED_TO = 100;

/** A square of the ocean about its centre, sampled once for each pixel. North is up. */
export interface Soundings {
  readonly pixels: number;
  /** Nodes from the centre to each side. */
  readonly reach: number;
  /** By row, then column. `BOTTOMLESS` where there is no floor. */
  readonly heights: Float32Array;
  /** Indices into the survey's biomes. */
  readonly biomes: Uint16Array;
}

export const hasFloor = (height: number): boolean => height > BOTTOMLESS;

export function terrainOf({ seed, biomes }: Survey): Terrain {
  return new Terrain(seed, biomes, CACHED_TILES);
}

/** The half-width of a square that holds all ground, with a margin. */
export function reachOfGround({ landform }: Terrain): number {
  let reach = 0;
  for (let z = -FARTHEST; z <= FARTHEST; z += SEARCH_STEP) {
    for (let x = -FARTHEST; x <= FARTHEST; x += SEARCH_STEP) {
      const out = Math.max(Math.abs(x), Math.abs(z));
      if (out > reach && hasFloor(landform.floorAt(x, z))) reach = out;
    }
  }
  return (Math.ceil(reach / ROUNDED_TO) + 1) * ROUNDED_TO;
}

export function sound(
  terrain: Terrain,
  reach: number,
  pixels: number,
  heightAt: (x: number, z: number) => number,
): Soundings {
  const [heights, biomes] = [new Float32Array(pixels * pixels), new Uint16Array(pixels * pixels)];
  const step = (2 * reach) / pixels;
  for (let row = 0; row < pixels; row++) {
    for (let column = 0; column < pixels; column++) {
      const [x, z] = [(column + 0.5) * step - reach, reach - (row + 0.5) * step];
      heights[row * pixels + column] = heightAt(x, z);
      biomes[row * pixels + column] = terrain.biomeAt(x, z);
    }
  }
  return { pixels, reach, heights, biomes };
}

/** The highest rock with its reefs and pits, blended between columns. Too slow for the whole ocean. */
export function rockHeightAt(terrain: Terrain, x: number, z: number): number {
  const [left, front] = [Math.floor(x), Math.floor(z)];
  const along = (row: number): number =>
    terrain.topAt(left, row) * (left + 1 - x) + terrain.topAt(left + 1, row) * (x - left);
  return along(front) * (front + 1 - z) + along(front + 1) * (z - front);
}
