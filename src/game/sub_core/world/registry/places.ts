import { type Call, must, optional, type Rules } from "../../runtime/checks";
import type { CarverSpec } from "../shape/caverns";
import type { StructureSpec } from "../shape/layout";
import { OCEAN_RADIUS, type Siting } from "../shape/siting";
import { isKindOfBiome, registered_biomes } from "./biomes";
import { callOf, rememberCall, worldCall } from "./calls";
import { SCHEM_SOURCE, type SchemSource } from "./decorations";

export interface SitingDefinition {
  /** How many a world has, where there is room for so many. */
  count?: number;
  /** Of the sea floor, with their sub-biomes. Any, if left out. */
  biomes?: readonly string[];
  y_min?: number;
  y_max?: number;
  /** From the lifepod. */
  distance_min?: number;
  distance_max?: number;
  /** The least distance between two of them. */
  apart?: number;
}

/** One copy of a structure, as its `schem` function is told of it. */
export interface StructureSite {
  /** The top node of the ground at its middle. */
  readonly pos: Position;
  /** As `facedir` counts. At the crash site it is away from the lifepod. */
  readonly facing: number;
  /** Of this copy, in this world. */
  readonly seed: number;
  /** Which copy it is, from 1. */
  readonly index: number;
}

export interface StructureDefinition extends SitingDefinition {
  /** A function is called once for each copy, as the world loads, and must depend only on its argument. */
  schem: SchemSource | ((this: void, site: StructureSite) => SchemSource);
  /** The ground within this radius is made level, and kept free of formations. */
  radius?: number;
  /** The lowest layer stands on the ground when this is 0. */
  offset_y?: number;
  /** Stands in the halls of that carver's caverns instead of on the sea floor. */
  in_carver?: string;
  at_crash_site?: boolean;
}

export interface CarverDefinition extends SitingDefinition {
  /** The heights between which the floors of its halls lie. */
  hall_y_min: number;
  hall_y_max: number;
  halls?: number;
  hall_radius?: number;
  hall_height?: number;
  tunnel_radius?: number;
  /** The biome inside. */
  biome?: string;
}

export const registered_structures: Registry<StructureDefinition> = {};
export const registered_carvers: Registry<CarverDefinition> = {};

// In order of registration: where two want one spot, the first has it.
const structureNames: string[] = [];
const carverNames: string[] = [];

const SITING_RULES: Rules = {
  count: optional(must.whole(0, 500)),
  biomes: optional(must.listOf(must.name)),
  y_min: optional(must.number),
  y_max: optional(must.number),
  distance_min: optional(must.between(0, OCEAN_RADIUS)),
  distance_max: optional(must.between(0, OCEAN_RADIUS)),
  apart: optional(must.number),
};

function add<T extends object>(
  call: Call,
  givenName: string,
  definition: T,
  registry: Registry<T>,
  names: string[],
): void {
  const name = call.expectNewName(givenName, { ...registered_structures, ...registered_carvers });
  registry[name] = { ...definition };
  rememberCall(registry[name], call);
  names.push(name);
}

export function register_structure(name: string, definition: StructureDefinition): void {
  const call = worldCall("register_structure", name).expectFields(definition, {
    ...SITING_RULES,
    schem: must.either(SCHEM_SOURCE, must.callback),
    radius: optional(must.between(1, 128)),
    offset_y: optional(must.whole(-256, 256)),
    in_carver: optional(must.name),
    at_crash_site: optional(must.flag),
  });
  add(call, name, definition, registered_structures, structureNames);
}

export function register_carver(name: string, definition: CarverDefinition): void {
  const call = worldCall("register_carver", name).expectFields(definition, {
    ...SITING_RULES,
    count: optional(must.whole(0, 50)),
    hall_y_min: must.whole(-2000, -20),
    hall_y_max: must.whole(-2000, -20),
    halls: optional(must.whole(1, 8)),
    hall_radius: optional(must.between(6, 100)),
    hall_height: optional(must.between(6, 100)),
    tunnel_radius: optional(must.between(2, 20)),
    biome: optional(must.name),
  });
  if (definition.hall_y_max < definition.hall_y_min)
    call.fail('field "hall_y_max" must be at least hall_y_min');
  add(call, name, definition, registered_carvers, carverNames);
}

function sitingOf(name: string, definition: SitingDefinition, biomes: readonly string[]): Siting {
  const unknown = definition.biomes?.find((biome) => registered_biomes[biome] === undefined);
  if (unknown !== undefined)
    callOf(definition).fail(`field "biomes" names "${unknown}", which is not a registered biome`);
  return {
    name,
    count: definition.count ?? 1,
    inBiome: biomes.map((biome) => definition.biomes?.some((wanted) => isKindOfBiome(biome, wanted)) ?? true),
    lowest: definition.y_min ?? -1000,
    highest: definition.y_max ?? 1000,
    nearest: definition.distance_min ?? 60,
    farthest: definition.distance_max ?? 2000,
    apart: definition.apart ?? 100,
  };
}

/** `biomes` are the names of those that generate, in the order of their climates. */
export function carverSpecs(biomes: readonly string[]): CarverSpec[] {
  return carverNames.map((name) => {
    const carver = registered_carvers[name]!;
    const biome = carver.biome === undefined ? -1 : biomes.indexOf(carver.biome);
    if (biome < 0 && carver.biome !== undefined)
      callOf(carver).fail(`field "biome" names "${carver.biome}", which is not a biome that generates`);
    return {
      ...sitingOf(name, carver, biomes),
      halls: carver.halls ?? 2,
      hallRadius: carver.hall_radius ?? 30,
      hallHeight: carver.hall_height ?? 24,
      tunnelRadius: carver.tunnel_radius ?? 7,
      hallLowest: carver.hall_y_min,
      hallHighest: carver.hall_y_max,
      biome,
    };
  });
}

export function structureSpecs(biomes: readonly string[]): StructureSpec[] {
  return structureNames.map((name) => {
    const structure = registered_structures[name]!;
    const { radius = 8, in_carver, at_crash_site } = structure;
    if (in_carver !== undefined && registered_carvers[in_carver] === undefined) {
      callOf(structure).fail(`field "in_carver" names "${in_carver}", which is not a registered carver`);
    }
    return { ...sitingOf(name, structure, biomes), radius, inCarver: in_carver, atCrashSite: at_crash_site };
  });
}
