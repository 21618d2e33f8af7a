import { Call, must, optional } from "../runtime/checks";
import { waterPrefix, withPrefix } from "./names";
import {
  type RegisteredWater,
  surfaceNode,
  type WaterDefinition,
  waterNode,
  withWaterPhysics,
} from "./nodes";

export const registered_waters: Registry<RegisteredWater> = {};
export const registered_waterloggables: Registry<NodeDefinition> = {};

const prefixByWater: Registry<string> = {};
// In order of registration, so that content ids do not depend on the order of a table's keys.
const waterNames: string[] = [];
const waterloggableNames: string[] = [];

/** The plain water of a water, surface or waterlogged node. */
export function waterOf(node: string): string | undefined {
  return core.registered_nodes[node]?._water_equivalent;
}

function prefixOf(water: string): string {
  return (
    prefixByWater[water] ?? waterPrefix(water, (prefix) => Object.values(prefixByWater).includes(prefix))
  );
}

export function get_waterlogged(node: string, water: string): string {
  return withPrefix(node, prefixOf(waterOf(water) ?? water));
}

export function add_water_physics(definition: NodeDefinition, water: string): NodeDefinition {
  const call = new Call("sub_core.add_water_physics").expectFields(definition, {});
  call.expect("the water", water, must.name);
  const name = waterOf(water) ?? water;
  return withWaterPhysics(
    definition,
    name,
    registered_waters[name] ?? call.fail(`the water "${water}" is not registered`),
  );
}

function registerWaterlogged(call: Call, node: string, water: string): void {
  const name = get_waterlogged(node, water);
  if (core.registered_items[name] !== undefined) {
    call.fail(`"${node}" in "${water}" would be named "${name}", which is already registered`);
  }
  const definition = add_water_physics(registered_waterloggables[node]!, water);
  definition.groups!.not_in_creative_inventory = 1;
  definition._waterloggable = node;
  // The colon lets one mod's water register another mod's plants.
  core.register_node(`:${name}`, definition);
}

export function register_water(givenName: string, definition: WaterDefinition): void {
  const call = new Call("sub_core.register_water", givenName);
  const name = call.expectNewName(givenName, registered_waters);
  call.expectFields(definition, {
    description: optional(must.text),
    color: optional(must.colour),
    groups: optional(must.table),
    tint: optional(must.colour),
    glow: optional(must.between(0, 1)),
    sound: optional(must.name),
    cave_sound: optional(must.name),
  });
  const fogRules = {
    fog_distance: optional(must.number),
    fog_start: optional(must.between(-1, 0.99)),
    fog_color: optional(must.colour),
  };
  call.expectFields(definition.fog ?? {}, fogRules, "fog.");
  const water: RegisteredWater = {
    description: "",
    color: { r: 255, g: 255, b: 255 },
    groups: {},
    tint: { r: 255, g: 255, b: 255, a: 0 },
    fog: {},
    glow: 0,
    sound: "sub_core_bed_underwater",
    cave_sound: "sub_core_bed_cave",
    ...table.copy(definition),
  };
  prefixByWater[name] = prefixOf(name);
  registered_waters[name] = water;
  waterNames.push(name);
  core.register_node(givenName, waterNode(name, water));
  core.register_node(`${givenName}_surface`, surfaceNode(name, water));
  for (const node of waterloggableNames) registerWaterlogged(call, node, name);
}

export function register_waterloggable(givenName: string, definition: NodeDefinition): void {
  const call = new Call("sub_core.register_waterloggable", givenName);
  const name = call.expectNewName(givenName, registered_waterloggables);
  call.expectFields(definition, {
    groups: optional(must.table),
    tiles: optional(must.table),
    _regrows: optional(must.positive),
  });
  registered_waterloggables[name] = table.copy(definition);
  waterloggableNames.push(name);
  for (const water of waterNames) registerWaterlogged(call, name, water);
}

/** The node that a name means in a water: itself, or if only a waterloggable has that name, its variant. */
export function nodeInWater(name: string, water: string): RegisteredNode | undefined {
  if (core.registered_nodes[name] !== undefined) return core.registered_nodes[name];
  return registered_waterloggables[name] && core.registered_nodes[get_waterlogged(name, water)];
}
