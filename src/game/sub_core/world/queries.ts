import { Call, must } from "../runtime/checks";
import { generatedBiomeNames, registered_biomes } from "./registry/biomes";
import { worldSeed } from "./seed";
import { BOTTOMLESS } from "./shape/landform";
import { Terrain } from "./shape/terrain";

const CACHED_TILES = 64;

let survey: { terrain: Terrain; biomes: string[] } | undefined;

/** Made anew while mods load, since any of them may still add a biome. */
function currentSurvey(): NonNullable<typeof survey> {
  if (survey !== undefined) return survey;
  const biomes = generatedBiomeNames();
  const climates = biomes.map((name) => {
    const { heat_point, height_point } = registered_biomes[name]!;
    return { heat: heat_point, height: height_point };
  });
  const fresh = { terrain: new Terrain(worldSeed(), climates, CACHED_TILES), biomes };
  if (core.get_current_modname() === undefined) survey = fresh;
  return fresh;
}

/** The name of the biome that generates at a position, whether or not it has been generated. */
export function get_biome_at(pos: Position): string {
  if (!must.position.accepts(pos))
    new Call("sub_core.get_biome_at").expect("the argument", pos, must.position);
  const { terrain, biomes } = currentSurvey();
  return biomes[terrain.biomeAt(Math.round(pos.x), Math.round(pos.z))]!;
}

/** The height of a column's highest rock as generated, or nothing where there is no bottom. */
export function get_floor_height(x: number, z: number): number | undefined {
  const top = currentSurvey().terrain.topAt(Math.round(x), Math.round(z));
  return top > BOTTOMLESS ? top : undefined;
}
