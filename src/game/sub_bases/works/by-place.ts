import { Call, must, optional } from "../../sub_core/index";
import { fittingAt } from "../base/fitting";
import { layout } from "../base/piece";
import { buildables } from "../registry/buildable";
import { registered_fittings } from "../registry/fittings";
import { registered_panels, registered_pieces } from "../registry/pieces";
import { cellCentre } from "../rules/grid";
import { S } from "../text";
import { buildingOfFitting, removalOfFitting } from "./fittings";
import { buildingOfPanel, removalOfPanel, sideAt } from "./panels";
import { buildingOfPiece, removalOfPiece } from "./pieces";
import type { Building, Removal } from "./work";

/** A piece goes in the cell at `pos`, a panel on the side `turn` of the piece there, and a fitting on that node. */
export function buildingAt(name: string, pos: Position, turn: number): Building | undefined {
  const { x, y, z } = vector.round(pos);
  if (registered_pieces[name] !== undefined)
    return buildingOfPiece(registered_pieces[name], cellCentre(pos), turn);
  if (registered_fittings[name] !== undefined)
    return buildingOfFitting(registered_fittings[name], { x, y, z }, turn);
  const piece = layout.at(pos);
  return piece && buildingOfPanel(registered_panels[name]!, piece, turn);
}

/** Of the fitting on a node, or else the panel, or else the piece. */
export function removalAt(pos: Position): Removal | undefined {
  const fitting = fittingAt(pos);
  if (fitting !== undefined) return removalOfFitting(fitting);
  const piece = layout.at(pos);
  if (piece === undefined) return undefined;
  const side = sideAt(piece, vector.round(pos));
  const panel = side === undefined ? undefined : piece.record.panels[side];
  return panel === undefined ? removalOfPiece(piece) : removalOfPanel(piece, side!, panel);
}

/** Builds for nothing, by the builder's rules of place. Returns the reason if it cannot. The map must be loaded. */
export function build(name: string, pos: Position, turn: number = 0): string | undefined {
  const call = new Call("sub_bases.build", name)
    .expect("the name", name, must.name)
    .expect("the position", pos, must.position)
    .expect("the turn", turn, optional(must.whole(0, 3)));
  const { recipe } = buildables[name] ?? call.fail("no piece, panel or fitting has that name");
  const building = buildingAt(name, pos, turn);
  if (building === undefined) return S("Point at a wall of a base.");
  if (building.refusal === undefined) building.perform({ name, paid: [...recipe] });
  return building.refusal;
}

/** Takes apart what is at a position, and gives nothing back. Returns the reason if it cannot. */
export function remove(pos: Position): string | undefined {
  new Call("sub_bases.remove").expect("the position", pos, must.position);
  const removal = removalAt(pos);
  if (removal === undefined) return S("Point at a part of a base.");
  if (removal.refusal === undefined) removal.perform();
  return removal.refusal;
}

/** The centre of the cell that a position lies in. */
export function get_cell(pos: Position): Vector {
  new Call("sub_bases.get_cell").expect("the position", pos, must.position);
  return vector.copy(cellCentre(pos));
}
