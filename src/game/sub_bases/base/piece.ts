import { must, optional } from "../../sub_core/index";
import { registered_panels, registered_pieces } from "../registry/pieces";
import { strengthAt } from "../rules/integrity";
import { Layout } from "../rules/layout";
import type { Fitting, Piece, PieceRecord } from "./model";
import { PURCHASE, Shelf } from "./shelf";

export const pieceShelf = new Shelf<PieceRecord>("piece", {
  ...PURCHASE,
  pos: must.place,
  turn: must.whole(0, 3),
  size: must.whole(1, 3),
  panels: must.tableOf(must.have(PURCHASE)),
  legs: must.listOf(must.whole(0, 100)),
  leak: optional(must.number),
});

export const layout = new Layout<Piece>();

/** It has no base until one is made of it. */
export function pieceOf(id: number, record: PieceRecord): Piece {
  const { name, pos, turn, size } = record;
  const definition = registered_pieces[name];
  const shape = definition?.shape ?? { size, doorways: [], bays: [] };
  return { id, record, definition, shape, pos, turn, fittings: new Set<Fitting>() } as Piece;
}

export function savePiece({ id, record }: Piece): void {
  pieceShelf.write(id, record);
}

/** What a piece and its panels add to the hull's integrity. */
export function strengthOf({ definition, record, pos }: Piece): number {
  let sum = strengthAt(definition?.strength ?? 0, pos.y);
  for (const [, panel] of pairs(record.panels))
    sum += strengthAt(registered_panels[panel.name]?.strength ?? 0, pos.y);
  return sum;
}
