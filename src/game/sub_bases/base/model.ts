import type { HasItems } from "../../sub_core/index";
import type { RegisteredPiece } from "../registry/pieces";
import type { Point } from "../rules/grid";
import type { Placed } from "../rules/layout";
import type * as Api from "../types";
import type { Purchase } from "./shelf";

// A base as this mod sees it, with what other mods are not shown.

export interface PieceRecord extends Purchase {
  readonly pos: Point;
  readonly turn: number;
  /** So that it keeps its place while its mod is missing. */
  readonly size: number;
  /** By side. */
  readonly panels: Record<number, Purchase | undefined>;
  /** The length of each leg. */
  readonly legs: readonly number[];
  /** While it leaks: the seconds of repair that it has had. */
  leak?: number;
}

export interface FittingRecord extends Purchase {
  readonly pos: Point;
  readonly turn: number;
  readonly size: Point;
  /** The id of the piece that it is in, on, or wired to. */
  readonly piece: number;
  readonly data: HasItems;
}

export interface Piece extends Placed {
  readonly id: number;
  readonly record: PieceRecord;
  /** Nothing while its mod is missing. It is then a sealed room. */
  readonly definition?: RegisteredPiece;
  readonly fittings: Set<Fitting>;
  base: Base;
}

export interface Fitting extends Api.Fitting {
  readonly record: FittingRecord;
  readonly piece: Piece;
  /** Nothing while its mod is missing. */
  readonly definition: Api.FittingDefinition | undefined;
  readonly look?: string;
  base(): Base;
  title(): string;
  /** Runs one of its definition's callbacks, if it has that one, so that a fault in it stops nothing else. */
  ask<Result>(
    field: keyof Api.FittingDefinition,
    run: (definition: Api.FittingDefinition) => Result,
  ): Result | undefined;
  click(player: PlayerRef): void;
  hovertext(player: PlayerRef): string;
  updateLook(): void;
  /** Forgets it for good. */
  erase(): void;
}

export interface Base extends Api.Base {
  readonly pieces: readonly Piece[];
  readonly fittings: readonly Fitting[];
  readonly leaks: readonly Piece[];
  readonly pools: readonly Piece[];
  strain: number;
  /** Counts again what it is made of. */
  survey(): void;
  /** From a box round the centres of its pieces. */
  distanceTo(pos: Position): number;
  save(): void;
}
