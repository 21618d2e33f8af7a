import { footprint } from "../base/fitting";
import type { Fitting, Piece } from "../base/model";
import { layout, savePiece } from "../base/piece";
import type { Purchase } from "../base/shelf";
import { type PanelDefinition, registered_panels } from "../registry/pieces";
import { plus, type Point, pointsIn, toward, turned, turnedSide } from "../rules/grid";
import { strengthAt } from "../rules/integrity";
import { faceCentre, facesOf, spotAt } from "../rules/layout";
import { carriersOf } from "../rules/shape";
import { S } from "../text";
import { paintPiece } from "../view/painter";
import { markStale } from "../view/stale";
import { inTheWay, MOD_MISSING } from "./site";
import type { Building, Removal, Work } from "./work";

/** The side of a piece that a node is part of the face of. */
export function sideAt(piece: Piece, pos: Point): number | undefined {
  const spot = spotAt(piece, pos);
  return spot?.role === "door" ? turnedSide(spot.side!, piece.turn) : undefined;
}

/** A fitting that hangs on a face. */
export function hangingOn(piece: Piece, side: number): Fitting | undefined {
  return [...piece.fittings].find(
    ({ definition, record, turn }) =>
      definition?.place === "wall" &&
      footprint(record).some((pos) => sideAt(piece, toward(pos, turn, 1)) === side),
  );
}

function workOn(
  piece: Piece,
  side: number,
  panel: PanelDefinition | undefined,
  sign: number,
): Omit<Work, "title"> {
  const pos = faceCentre(piece, side);
  const carrier = plus(piece.pos, turned(carriersOf(piece.shape.size).outer_panel, side));
  const { integrity } = piece.base;
  return {
    pos,
    nodes: pointsIn({ x: -1, y: -1, z: 0 }, { x: 1, y: 1, z: 0 }).map((offset) =>
      plus(pos, turned(offset, side)),
    ),
    ghost: panel && { model: panel.outer, pos: carrier, turn: side },
    integrity: () => [integrity, integrity + sign * strengthAt(panel?.strength ?? 0, pos.y)],
  };
}

function setPanel(piece: Piece, side: number, purchase: Purchase | undefined): void {
  piece.base.settle();
  piece.record.panels[side] = purchase;
  savePiece(piece);
  piece.base.survey();
  if (!paintPiece(piece)) markStale(piece);
}

function refusalOf(piece: Piece, side: number): string | undefined {
  if (!facesOf(piece).includes(side)) return S("This wall takes no panel.");
  if (layout.through(piece, side) !== undefined) return S("This doorway is in use.");
  if (piece.record.panels[side] !== undefined) return S("This wall has a panel already.");
  return inTheWay(hangingOn(piece, side)?.title());
}

export function buildingOfPanel(definition: PanelDefinition, piece: Piece, side: number): Building {
  return {
    ...workOn(piece, side, definition, 1),
    title: definition.description,
    refusal: refusalOf(piece, side),
    perform: (purchase) => setPanel(piece, side, purchase),
  };
}

export function removalOfPanel(piece: Piece, side: number, purchase: Purchase): Removal {
  const definition = registered_panels[purchase.name];
  return {
    ...workOn(piece, side, definition, -1),
    title: definition?.description ?? purchase.name,
    refusal: definition === undefined ? MOD_MISSING : undefined,
    purchase,
    perform: () => setPanel(piece, side, undefined),
  };
}
