import type { Call } from "../../runtime/checks";
import { nodeInWater, registered_waterloggables } from "../../water/registry";
import type { NodeByBiome, NodeTraits } from "../generator/plan";

/** In a schematic: the plain water of the biome that it stands in. */
export const LOCAL_WATER = "sub_core:local_water";

/** Turns node names into content ids, and notes what the generator must know of each. */
export class Palette {
  readonly traits: Record<number, NodeTraits> = {};

  /** `waters` holds each generated biome's water. */
  constructor(private readonly waters: readonly string[]) {}

  /** Fails by `field` unless the name is a node, or a waterloggable that exists in `water`. */
  node(call: Call, field: string, name: string, water: string): RegisteredNode {
    const node = nodeInWater(name, water);
    if (node !== undefined) return node;
    return call.fail(
      registered_waterloggables[name] === undefined
        ? `${field} names "${name}", which is neither a node nor a waterloggable`
        : `${field} names the waterloggable "${name}", but "${water}" is not a registered water`,
    );
  }

  id(call: Call, field: string, name: string, water: string): number {
    const node = this.node(call, field, name, water);
    const id = core.get_content_id(node.name);
    this.traits[id] ??= {
      passesLight: node.paramtype === "light",
      passesSun: node.paramtype === "light" && node.sunlight_propagates === true,
      glow: node.light_source ?? 0,
      wet: node._water_equivalent !== undefined,
    };
    return id;
  }

  /** For a node that may reach into any biome. One filled with no true water gets the first variant there is. */
  byBiome(call: Call, field: string, name: string): NodeByBiome {
    if (name === LOCAL_WATER) return this.waters.map((water) => this.id(call, field, water, water));
    const fallback = this.waters.find((water) => nodeInWater(name, water) !== undefined) ?? "air";
    return this.waters.map((water) =>
      this.id(call, field, name, nodeInWater(name, water) ? water : fallback),
    );
  }
}
