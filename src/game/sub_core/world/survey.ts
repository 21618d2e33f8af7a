import { generatedBiomeNames, registered_biomes } from "./registry/biomes";
import { isRegistrationClosed } from "./registry/calls";
import { carverSpecs, structureSpecs } from "./registry/places";
import { worldSeed } from "./seed";
import type { CarverSpec } from "./shape/caverns";
import type { Climate } from "./shape/landform";
import { EMPTY_LAYOUT, planLayout, type StructureSpec } from "./shape/layout";
import { Terrain } from "./shape/terrain";

const CACHED_TILES = 64;

/** The world as the server's own thread knows it, without any map. */
export interface Survey {
  /** The names of the biomes that generate. The terrain counts them in this order. */
  readonly biomes: string[];
  readonly climates: Climate[];
  readonly carvers: CarverSpec[];
  readonly structures: StructureSpec[];
  readonly terrain: Terrain;
}

let survey: Survey | undefined;

/** While mods load, any of them may still add a biome, so it is made anew each time, and has no places yet. */
export function currentSurvey(): Survey {
  if (survey !== undefined) return survey;
  const isFinal = isRegistrationClosed();
  const biomes = generatedBiomeNames();
  const climates = biomes.map((name): Climate => {
    const { heat_point, height_point, zone } = registered_biomes[name]!;
    return { heat: heat_point, height: height_point, zone };
  });
  const carvers = isFinal ? carverSpecs(biomes) : [];
  const structures = isFinal ? structureSpecs(biomes) : [];
  const layout = isFinal ? planLayout(worldSeed(), climates, carvers, structures) : EMPTY_LAYOUT;
  const fresh = {
    biomes,
    climates,
    carvers,
    structures,
    terrain: new Terrain(worldSeed(), climates, CACHED_TILES, layout),
  };
  if (isFinal) survey = fresh;
  return fresh;
}
