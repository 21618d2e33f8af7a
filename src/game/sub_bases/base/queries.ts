import { Call, must, optional } from "../../sub_core/index";
import { spotAt } from "../rules/layout";
import type * as Api from "../types";
import { bases } from "./bases";
import { fittingAt } from "./fitting";
import type { Base, Piece } from "./model";
import { layout } from "./piece";

/** The piece that has a position inside it. */
export function roomAt(pos: Position): Piece | undefined {
  const piece = layout.at(pos);
  const spot = piece && spotAt(piece, vector.round(pos));
  if (spot === undefined) return undefined;
  const { role } = spot;
  return role === "trapdoor" || (Math.abs(spot.y) <= 1 && role !== "wall") ? piece : undefined;
}

function settled(base: Base | undefined): Base | undefined {
  base?.settle();
  return base;
}

/** The base that has a piece or a fitting at a position, brought up to date. */
export function get_base_at(pos: Position): Api.Base | undefined {
  new Call("sub_bases.get_base_at").expect("the position", pos, must.position);
  return settled(fittingAt(pos)?.base() ?? layout.at(pos)?.base);
}

export function get_bases(): Api.Base[] {
  return [...bases].map((base) => settled(base)!);
}

export function is_indoors(pos: Position): boolean {
  new Call("sub_bases.is_indoors").expect("the position", pos, must.position);
  return roomAt(pos) !== undefined;
}

export function has_powered_base(): boolean {
  return [...bases].some((base) => base.capacity > 0 && settled(base)!.powered);
}

export function get_fitting_at(pos: Position): Api.Fitting | undefined {
  new Call("sub_bases.get_fitting_at").expect("the position", pos, must.position);
  return fittingAt(pos);
}

/** Every fitting in the world, or those of one name. Their bases are not brought up to date. */
export function get_fittings<Data extends object = object>(name?: string): Api.Fitting<Data>[] {
  new Call("sub_bases.get_fittings").expect("the name", name, optional(must.name));
  return [...bases].flatMap(({ fittings }) =>
    fittings.filter((fitting) => name === undefined || fitting.name === name),
  ) as Api.Fitting[] as Api.Fitting<Data>[];
}
