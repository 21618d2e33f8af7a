import type { Piece } from "../base/model";
import { layout } from "../base/piece";
import { registered_panels } from "../registry/pieces";
import { FLOOR, keyOf, type Point, turnedSide } from "../rules/grid";
import { floodLayers } from "../rules/integrity";
import { doorwaysOf, type Placed, placeOf } from "../rules/layout";
import { reachOf, type Spot } from "../rules/shape";
import { lit } from "./carriers";
import * as nodes from "./nodes";

/** The longest that legs are. */
export const LEG_LENGTH = 14;

/** The top node of each of a piece's legs. */
export function hipsOf(piece: Placed): Point[] {
  const { size, deck } = piece.shape;
  const out = size === 1 ? 1 : reachOf(size) - 2;
  const y = deck ? 2 : FLOOR - 1;
  return (size === 1 ? [0] : [-out, out]).flatMap((z) => [-out, out].map((x) => placeOf(piece, { x, y, z })));
}

export function legsOf(piece: Piece): Point[] {
  return hipsOf(piece).flatMap(({ x, y, z }, leg) => {
    const points: Point[] = [];
    for (let down = 0; down < (piece.record.legs[leg] ?? 0); down++) points.push({ x, y: y - down, z });
    return points;
  });
}

export function hasLegAt(pos: Point): boolean {
  for (let up = 0; up <= LEG_LENGTH; up++) {
    const piece = layout.at({ x: pos.x, y: pos.y + up, z: pos.z });
    if (piece !== undefined && legsOf(piece).some((point) => keyOf(point) === keyOf(pos))) return true;
  }
  return false;
}

/** Gives the node that each spot of a piece should be now. Nothing means the sea. */
export function planOf(piece: Piece): (spot: Spot) => NodeLike | undefined {
  const { record, shape, turn, base } = piece;
  const open = new Set(doorwaysOf(piece).filter((side) => layout.through(piece, side) !== undefined));
  const waterTop = FLOOR + floodLayers(base.flood);
  const node = (name: string, param2: number = 0): NodeLike => ({ name: lit(name, base.powered), param2 });
  const room = (y: number): NodeLike =>
    node(y > waterTop ? nodes.AIR : y === waterTop ? nodes.SURFACE : nodes.FLOOD);
  const wall = (clear: boolean | undefined): NodeLike => ({ name: clear ? nodes.CLEAR_WALL : nodes.WALL });

  const facePart = ({ role, x, y, z }: Spot, side: number): NodeLike | undefined => {
    if (role === "trapdoor") return open.has(side) ? node(nodes.RUNGS) : { name: nodes.TRAPDOOR };
    const outer = role === "outer_cap" || role === "outer_panel";
    if (open.has(side)) return outer ? undefined : room(y);
    const name = record.panels[side]?.name;
    const panel = name === undefined ? undefined : registered_panels[name];
    if (role === "door") {
      if (panel?.hatch && x * z === 0 && y <= 0) return { name: nodes.HATCHWAY, param2: side };
      return wall(panel?.clear ?? shape.glazed);
    }
    const isCap = role === "outer_cap" || role === "inner_cap";
    const model = isCap ? nodes.CAP : panel === undefined ? nodes.BLANK_PANEL : name!;
    return node(`${model}_${outer ? "outer" : "inner"}`, side);
  };

  return (spot) => {
    const { role, side } = spot;
    if (side !== undefined) return facePart(spot, turnedSide(side, turn));
    if (role === "room" || role === "pool") return room(spot.y);
    if (role === "ladder") return node(nodes.RUNGS);
    if (role === "console") return { name: nodes.DOCK_CONSOLE, param2: turn };
    if (role === "seam" && record.leak !== undefined) return { name: nodes.LEAK };
    if (role === "wall" || role === "seam") return wall(shape.glazed === true || shape.deck);
    return role === "glass" && piece.definition?.glass === undefined
      ? undefined
      : node(`${record.name}_${role}`, turn);
  };
}
