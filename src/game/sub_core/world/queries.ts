import { Call, must, optional } from "../runtime/checks";
import { registered_biomes } from "./registry/biomes";
import { BOTTOMLESS } from "./shape/landform";
import { OCEAN_RADIUS } from "./shape/siting";
import { currentSurvey } from "./survey";

const SEARCH_STEP = 20;
/** A found biome must reach this far each way, so that it is no mere fleck at a border. */
const SOLID_PATCH = 10;

/** The name of the biome that generates at a position, whether or not it has been generated. */
export function get_biome_at(pos: Position): string {
  if (!must.position.accepts(pos))
    new Call("sub_core.get_biome_at").expect("the argument", pos, must.position);
  const { terrain, biomes } = currentSurvey();
  return biomes[terrain.biomeAt(Math.round(pos.x), Math.round(pos.z), Math.round(pos.y))]!;
}

/** The height of a column's highest rock as generated, or nothing where there is no bottom. */
export function get_floor_height(x: number, z: number): number | undefined {
  const top = currentSurvey().terrain.topAt(Math.round(x), Math.round(z));
  return top > BOTTOMLESS ? top : undefined;
}

/** The same without reefs, caves or levelling, and hundreds of times cheaper when the columns are far apart. */
export function landformHeight(x: number, z: number): number | undefined {
  const floor = currentSurvey().terrain.landform.floorAt(x, z);
  return floor > BOTTOMLESS ? floor : undefined;
}

/** Every copy of a structure, at the ground under its middle; or every mouth of a carver's caverns. */
export function get_places(name: string): Vector[] {
  const { places, caverns } = currentSurvey().terrain.layout;
  return [
    ...places.filter((place) => place.name === name),
    ...caverns.filter((cavern) => cavern.name === name).map((cavern) => cavern.mouth),
  ].map(({ x, y, z }) => vector.new(x, y, z));
}

/** The floor of every hall that has a biome. */
function hallsOf(biome: number): Vector[] {
  return currentSurvey()
    .terrain.layout.caverns.flatMap((cavern) => cavern.halls)
    .filter((hall) => hall.biome === biome)
    .map(({ x, y, z }) => vector.new(x, y, z));
}

/** Searches the sea floor in widening rings. */
function floorOf(biome: number, from: Position): Vector[] {
  const { terrain } = currentSurvey();
  const isThere = (x: number, z: number): boolean => terrain.biomeAt(x, z) === biome;
  // From far outside, the ocean's middle is as good a start as any.
  const centre = vector.length(from) > OCEAN_RADIUS ? vector.zero() : from;
  for (let radius = 0; radius <= 2 * OCEAN_RADIUS; radius += SEARCH_STEP) {
    const points = Math.max(1, Math.ceil((2 * Math.PI * radius) / (SEARCH_STEP * 1.5)));
    for (let point = 0; point < points; point++) {
      const x = Math.round(centre.x + radius * Math.sin((2 * Math.PI * point) / points));
      const z = Math.round(centre.z + radius * Math.cos((2 * Math.PI * point) / points));
      if (
        isThere(x, z) &&
        isThere(x + SOLID_PATCH, z) &&
        isThere(x - SOLID_PATCH, z) &&
        isThere(x, z + SOLID_PATCH) &&
        isThere(x, z - SOLID_PATCH)
      ) {
        return [vector.new(x, get_floor_height(x, z) ?? 0, z)];
      }
    }
  }
  return [];
}

/** The nearest place of a biome, structure or carver, on its ground. Nothing if the world has none. */
export function locate(name: string, from: Position = vector.zero()): Vector | undefined {
  new Call("sub_core.locate")
    .expect("the name", name, must.name)
    .expect("the position", from, optional(must.position));
  const biome = currentSurvey().biomes.indexOf(name);
  const found =
    biome < 0
      ? get_places(name)
      : registered_biomes[name]!.zone === "carved"
        ? hallsOf(biome)
        : floorOf(biome, from);
  return found.sort((a, b) => vector.distance(a, from) - vector.distance(b, from))[0];
}
