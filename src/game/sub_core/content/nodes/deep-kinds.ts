import { S } from "../../text";
import { model, registerNative } from "./kinds";
import { picked } from "./yields";

/** The sun does not reach the deep biomes, so most of what lives there is also a lamp. */
export function shining(light_source: number, visual_scale: number = 1): NodeDefinition {
  return { light_source, visual_scale };
}

/** The node `<ore>_outcrop`, which is taken by hand. */
export function registerOre(water: string, ore: string, title: string): void {
  registerNative(water, model, `${ore}_outcrop`, title, {
    ...picked(`sub_core:${ore}`, S("@1\nClick: take", title)),
    ...shining(12),
  });
}
