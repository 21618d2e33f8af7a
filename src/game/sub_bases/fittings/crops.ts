import { Call, must, optional } from "../../sub_core/index";
import { expectItems } from "./kit/items";

export interface CropDefinition {
  description: string;
  /** From planting to the first harvest. Each later one takes half as long. */
  seconds: number;
  harvest: readonly string[];
  /** Of the model and its texture, without endings. */
  model: string;
  ripe_model?: string;
  /** Of the full-grown plant. It has a square of 0.4 nodes. */
  scale?: number;
  /** How far the model's origin is above its roots, before scaling. */
  lift?: number;
}

/** By the item that is planted. */
export const registered_crops: Registry<CropDefinition> = {};

export function register_crop(seed: string, definition: CropDefinition): void {
  const call = new Call("sub_bases.register_crop", seed).expect("the seed", seed, must.name);
  call.expectFields(definition, {
    description: must.name,
    seconds: must.positive,
    harvest: must.listOf(must.name),
    model: must.name,
    ripe_model: optional(must.name),
    scale: optional(must.positive),
    lift: optional(must.number),
  });
  if (registered_crops[seed] !== undefined) call.fail("that seed already has a crop");
  registered_crops[seed] = { ...definition };
  expectItems(call, [seed, ...definition.harvest]);
}
