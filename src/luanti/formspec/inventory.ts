import { decimal, decimals, requireWithout } from "../text";
import { element, escape, group, identifier } from "./element";
import type { FormElement, Point } from "./element";

/** "context" is the node whose metadata holds the form. */
export type InventoryOwner =
  | "current_player"
  | "context"
  | { type: "player" | "detached"; name: string }
  | { type: "node"; pos: { x: number; y: number; z: number } };
export type InventoryList = readonly [owner: InventoryOwner, list: string];

function ownerText(owner: InventoryOwner): string {
  if (typeof owner === "string") return owner;
  if (owner.type === "node")
    return `nodemeta:${decimals([owner.pos.x, owner.pos.y, owner.pos.z].map((value) => Math.round(value)))}`;
  return `${owner.type}:${requireWithout(["[", "]", ";", "\\"], "inventory name", owner.name)}`;
}

function listText([owner, name]: InventoryList): string {
  return `${ownerText(owner)};${identifier(name)}`;
}

/** `skip` is how many of the list's first slots to leave out. */
export function list(
  source: InventoryList,
  at: Point,
  slots: readonly [columns: number, rows: number],
  skip = 0,
): FormElement {
  return element("list", listText(source), decimals(at), decimals(slots), decimal(skip));
}

/** Shift-clicking sends a stack from each list to the next, and from the last to the first. */
export function listRing(lists: readonly InventoryList[]): FormElement {
  return group(lists.map((source) => element("listring", listText(source))));
}

export interface ListColors {
  slot: string;
  hover: string;
  border?: string;
  tooltip?: { background: string; text: string };
}

export function listColors(colors: ListColors): FormElement {
  const parts = [colors.slot, colors.hover];
  if (colors.border !== undefined || colors.tooltip) parts.push(colors.border ?? "#00000000");
  if (colors.tooltip) parts.push(colors.tooltip.background, colors.tooltip.text);
  return element("listcolors", ...parts.map((color) => escape(color)));
}
