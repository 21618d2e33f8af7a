import { type Random, registered_waterloggables } from "../../sub_core/index";
import { registered_blueprints } from "../../sub_crafts/index";
import { CUTTER } from "../salvage/cutter";
import type { Pen } from "./pen";

export const CUTTER_FRAGMENT = `${CUTTER}_fragment`;

/** The fragments that lie inside a place. Those of greater blueprints lie deeper, and the cutter's only outside. */
export function fragmentsAt(depth: number): string[] {
  return Object.keys(registered_blueprints)
    .filter((name) => registered_blueprints[name]!.fragments <= 2 + depth / 40)
    .map((name) => `${name}_fragment`)
    .filter((node) => node !== CUTTER_FRAGMENT && registered_waterloggables[node] !== undefined)
    .sort();
}

export function dropFragment(pen: Pen, node: string, random: Random): void {
  pen.set(0, 0, 0, node, random.integer(0, 239));
}

export function dropSalvage(pen: Pen, random: Random): void {
  pen.set(0, 0, 0, "sub_core:salvage1", random.integer(0, 3));
}
