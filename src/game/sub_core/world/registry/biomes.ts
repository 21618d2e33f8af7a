import { type Call, must, optional } from "../../runtime/checks";
import type { Climate } from "../shape/landform";
import { rememberCall, worldCall } from "./calls";

export interface BiomeDefinition {
  name?: string;
  not_generated?: boolean;
  node_top?: string;
  /** Takes the place of `node_top` where smush raises the ground. */
  node_ridge?: string;
  node_stone?: string;
  node_water?: string;
  node_water_surface?: string;
  heat_point?: number;
  height_point?: number;
  cave_level?: number;
  /** The kind of ground on which it competes with other biomes. A `carved` one is only where a carver puts it. */
  zone?: Climate["zone"];
  /** Its colour on a chart. That of its water, if left out. */
  map_color?: ColorSpec;
}

export interface RegisteredBiome extends Required<Omit<BiomeDefinition, "map_color">> {
  map_color?: ColorSpec;
  parent?: string;
}

export const registered_biomes: Registry<RegisteredBiome> = {};

const DEFAULTS = {
  node_top: "sub_core:sand",
  node_stone: "sub_core:sandstone",
  node_water: "sub_core:shallows_water",
  heat_point: 50,
  height_point: 0,
  cave_level: 0,
  zone: "open",
} as const;

const RULES = {
  name: optional(must.text),
  not_generated: optional(must.flag),
  node_top: optional(must.name),
  node_ridge: optional(must.name),
  node_stone: optional(must.name),
  node_water: optional(must.name),
  node_water_surface: optional(must.name),
  heat_point: optional(must.number),
  height_point: optional(must.number),
  cave_level: optional(must.number),
  zone: optional(must.oneOf(["open", "crash", "mountains", "carved"])),
  map_color: optional(must.colour),
};

function addBiome(call: Call, givenName: string, own: BiomeDefinition, parent?: string): void {
  const name = call.expectNewName(givenName, registered_biomes);
  call.expectFields(own, RULES);
  const inherited = parent === undefined ? undefined : registered_biomes[parent];
  const biome: RegisteredBiome = {
    name,
    ...DEFAULTS,
    node_ridge: DEFAULTS.node_top,
    node_water_surface: `${DEFAULTS.node_water}_surface`,
    ...inherited,
    // A parent that is not generated is a template for biomes that are.
    not_generated: false,
    ...table.copy(own),
    parent,
  };
  if (own.node_top !== undefined) biome.node_ridge = own.node_ridge ?? own.node_top;
  if (own.node_water !== undefined)
    biome.node_water_surface = own.node_water_surface ?? `${own.node_water}_surface`;
  registered_biomes[name] = biome;
  rememberCall(biome, call);
}

export function register_biome(name: string, definition: BiomeDefinition): void {
  addBiome(worldCall("register_biome", name), name, definition);
}

export function register_sub_biome(name: string, parent: string, definition: BiomeDefinition): void {
  const call = worldCall("register_sub_biome", name).expect("the parent", parent, must.name);
  if (registered_biomes[parent] === undefined) call.fail(`the parent "${parent}" is not registered yet`);
  addBiome(call, name, definition, parent);
}

/** Whether `biome` is `ancestor` or inherits from it. */
export function isKindOfBiome(biome: string | undefined, ancestor: string): boolean {
  return (
    biome !== undefined && (biome === ancestor || isKindOfBiome(registered_biomes[biome]?.parent, ancestor))
  );
}

/** Sorted, so that the order in which mods load does not change the world. */
export function generatedBiomeNames(): string[] {
  return Object.keys(registered_biomes)
    .filter((name) => !registered_biomes[name]!.not_generated)
    .sort();
}
