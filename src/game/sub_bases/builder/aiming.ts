import { aimOf, eyesOf } from "../../sub_core/index";
import type { Piece } from "../base/model";
import { layout } from "../base/piece";
import { registered_fittings } from "../registry/fittings";
import {
  type PanelDefinition,
  registered_panels,
  registered_pieces,
  type RegisteredPiece,
} from "../registry/pieces";
import { CELL_HEIGHT, cellCentre, FLOOR, type Point, toward, TURNS, UP } from "../rules/grid";
import { faceCentre, facesOf } from "../rules/layout";
import { reachOf } from "../rules/shape";
import { snap } from "../rules/snapping";
import type { FittingDefinition } from "../types";
import { removalAt } from "../works/by-place";
import { buildingOfFitting } from "../works/fittings";
import { buildingOfPanel } from "../works/panels";
import { buildingOfPiece } from "../works/pieces";
import type { Building, Removal } from "../works/work";

export const BUILDER_RANGE = 12;
/** With nothing in the way, a piece's near wall is this far ahead. */
const AHEAD = 6;

interface Aim {
  readonly point: Vector;
  readonly node?: { readonly under: Vector; readonly above: Vector };
  /** The side that the player faces. */
  readonly heading: number;
}

function sideOf({ x, z }: Point): number {
  return Math.abs(x) > Math.abs(z) ? (x > 0 ? 1 : 3) : z >= 0 ? 0 : 2;
}

function aimAt(player: PlayerRef): Aim {
  // A fish that swims by must not move the piece.
  const hit = aimOf(player, BUILDER_RANGE, false);
  const look = player.get_look_dir();
  const heading = sideOf(look);
  return hit?.type === "node"
    ? { point: hit.intersection_point, node: hit, heading }
    : { point: vector.add(eyesOf(player), vector.multiply(look, AHEAD)), heading };
}

function aimPiece(definition: RegisteredPiece, { point, node, heading }: Aim, turns: number): Building {
  const { shape } = definition;
  const snapped = snap(layout, shape, point, heading, turns);
  if (snapped !== undefined) return buildingOfPiece(definition, snapped.pos, snapped.turn);
  const turn = (heading + turns) % 4;
  const centre = cellCentre(node?.above ?? toward(point, heading, reachOf(shape.size)));
  const first = buildingOfPiece(definition, centre, turn);
  if (first.refusal === undefined || node === undefined) return first;
  // Aimed at the ground, it rises clear of it, and will stand on legs.
  const raised = buildingOfPiece(definition, toward(centre, UP, CELL_HEIGHT), turn);
  return raised.refusal === undefined ? raised : first;
}

function nearestFace(piece: Piece, point: Position): number | undefined {
  const away = (side: number): number => vector.distance(faceCentre(piece, side), point);
  return facesOf(piece).sort((a, b) => away(a) - away(b))[0];
}

function aimPanel(definition: PanelDefinition, { point, node, heading }: Aim): Building | undefined {
  const piece = node && layout.at(node.under);
  return piece && buildingOfPanel(definition, piece, nearestFace(piece, point) ?? heading);
}

function aimFitting(
  definition: FittingDefinition,
  { node, heading }: Aim,
  turns: number,
): Building | undefined {
  if (node === undefined) return undefined;
  const { x, y, z } = node.above;
  const isWall = node.under.y === y;
  const back = isWall ? sideOf(vector.subtract(node.under, node.above)) : heading;
  const turn = (back + turns) % TURNS.length;
  if (definition.place === "outside") return buildingOfFitting(definition, { x, y, z }, turn);
  const middle = cellCentre(node.above).y;
  return definition.place === "floor"
    ? buildingOfFitting(definition, { x, y: middle + FLOOR + 1, z }, turn)
    : buildingOfFitting(definition, { x, y: Math.min(y, middle + 1 - (definition.size?.y ?? 1)), z }, back);
}

/** What building that would do where the player aims. Nothing if they aim at no place for it at all. */
export function aimBuilding(player: PlayerRef, name: string, turns: number): Building | undefined {
  const aim = aimAt(player);
  if (registered_pieces[name] !== undefined) return aimPiece(registered_pieces[name], aim, turns);
  if (registered_panels[name] !== undefined) return aimPanel(registered_panels[name], aim);
  return aimFitting(registered_fittings[name]!, aim, turns);
}

export function aimRemoval(player: PlayerRef): Removal | undefined {
  const { node } = aimAt(player);
  return node && removalAt(node.under);
}
