import { guarded, waterOf } from "../../sub_core/index";
import { bases } from "../base/bases";
import { BuiltFitting, fittingAt, fittingShelf, footprint } from "../base/fitting";
import type { Fitting, Piece } from "../base/model";
import { layout } from "../base/piece";
import type { Purchase } from "../base/shelf";
import { DOWN, FLOOR, type Point, toward, turned } from "../rules/grid";
import { spotAt } from "../rules/layout";
import { reachOf, STRAIGHT } from "../rules/shape";
import { S } from "../text";
import type { FittingDefinition } from "../types";
import { isViewNode } from "../view/carriers";
import { paintFitting, restore } from "../view/painter";
import { stale } from "../view/stale";
import { sideAt } from "./panels";
import { firstOf, inTheWay, MOD_MISSING, NOT_LOADED, obstacleAt, occupantOf } from "./site";
import type { Building, Ghost, Removal } from "./work";

/** How far from the hull a fitting on the ground may stand. */
const CABLE = 24;
const ONE_NODE = { x: 1, y: 1, z: 1 };

function ghostOf({ node }: FittingDefinition, pos: Point, turn: number): Ghost | undefined {
  const tile = node.tiles?.[0];
  const texture = typeof tile === "string" ? tile : tile?.name;
  return node.mesh === undefined || texture === undefined
    ? undefined
    : { model: { mesh: node.mesh, texture }, pos, turn };
}

function wiredTo(pos: Point): Piece | undefined {
  let nearest: Piece | undefined;
  let least = CABLE;
  for (const base of bases) {
    for (const piece of base.distanceTo(pos) <= 2 * CABLE ? base.pieces : []) {
      const distance = vector.distance(piece.pos, pos) - reachOf(piece.shape.size);
      if (distance <= least) [nearest, least] = [piece, distance];
    }
  }
  return nearest;
}

function refusalOutside(nodes: readonly Point[]): string | undefined {
  const below = core.get_node(toward(nodes[0]!, DOWN, 1)).name;
  return (
    firstOf(nodes, (pos) => {
      const piece = layout.at(pos);
      const spot = piece && spotAt(piece, pos);
      return spot === undefined
        ? obstacleAt(pos)
        : spot.y > 2
          ? S("It is too near the edge.")
          : S("It goes outside.");
    }) ??
    (core.registered_nodes[below]?.walkable === false ||
    waterOf(below) !== undefined ||
    fittingAt(toward(nodes[0]!, DOWN, 1))
      ? S("It must stand on the hull or on the ground.")
      : undefined)
  );
}

function isOnWall(piece: Piece, pos: Point, turn: number): boolean {
  const behind = toward(pos, turn, 1);
  const side = sideAt(piece, behind);
  if (side !== undefined)
    return piece.record.panels[side] === undefined && layout.through(piece, side) === undefined;
  const along = turned(vector.subtract(pos, piece.pos), (4 - turn) % 4).x;
  return spotAt(piece, behind)?.role === "wall" && !piece.shape.glazed && Math.abs(along) < STRAIGHT;
}

function refusalIndoors(
  piece: Piece,
  place: string,
  nodes: readonly Point[],
  turn: number,
): string | undefined {
  const taken = firstOf(nodes, (pos) => {
    const spot = spotAt(piece, pos);
    if (spot?.role !== "room" || spot.y > 0) return S("There is no room for it here.");
    const { name } = core.get_node(pos);
    if (name === "ignore") return NOT_LOADED;
    return inTheWay(fittingAt(pos)?.title() ?? (isViewNode(name) || name === "air" ? undefined : name));
  });
  if (taken !== undefined) return taken;
  if (place === "wall") {
    const back = nodes.filter(
      (pos) => turned(vector.subtract(pos, nodes[nodes.length - 1]!), (4 - turn) % 4).z === 0,
    );
    return back.every((pos) => isOnWall(piece, pos, turn))
      ? undefined
      : S("It must hang on a bare, flat wall.");
  }
  const stands = nodes.every((pos) => spotAt(piece, { ...pos, y: piece.pos.y + FLOOR })?.role === "wall");
  return stands && nodes[0]!.y === piece.pos.y + FLOOR + 1 ? undefined : S("It must stand on the floor.");
}

export function buildingOfFitting(definition: FittingDefinition, pos: Point, turn: number): Building {
  const { place, size = ONE_NODE, description } = definition;
  const nodes = footprint({ pos, turn, size });
  const [min, max] = vector.sort(nodes[0]!, nodes[nodes.length - 1]!);
  const outside = place === "outside";
  const piece = outside ? (layout.at(toward(pos, DOWN, 1)) ?? wiredTo(pos)) : layout.at(pos);
  const misplaced = (): string | undefined => {
    if (piece === undefined)
      return outside ? S("It must be within @1 m of a base.", CABLE) : S("It goes inside a base.");
    return outside ? refusalOutside(nodes) : refusalIndoors(piece, place, nodes, turn);
  };
  const perform = (purchase: Purchase): void => {
    piece!.base.settle();
    const data = { items: [], ...guarded(`The data of ${purchase.name}`, () => definition.data?.()) };
    const record = { ...purchase, pos, turn, size, piece: piece!.id, data };
    const fitting = new BuiltFitting(fittingShelf.newId(), record, piece!, definition);
    piece!.base.survey();
    fitting.save();
    paintFitting(fitting);
    fitting.ask("on_build", ({ on_build }) => on_build!(fitting));
  };
  return {
    title: description,
    pos,
    nodes,
    ghost: ghostOf(definition, pos, turn),
    refusal:
      misplaced() ??
      inTheWay(place === "wall" ? undefined : occupantOf(min, max)) ??
      guarded(`The refuses of ${description}`, () => definition.refuses?.(vector.copy(pos))),
    perform,
  };
}

function contentOf(fitting: Fitting): string | undefined {
  if (fitting.definition === undefined) return MOD_MISSING;
  if (fitting.data.items.some((item) => item !== "")) return S("Empty it first.");
  return fitting.ask("holds", ({ holds }) => holds!(fitting));
}

export function removalOfFitting(fitting: Fitting): Removal {
  const { definition, record, pos, turn } = fitting;
  const nodes = footprint(record);
  fitting.base().settle();
  return {
    title: fitting.title(),
    pos,
    nodes,
    refusal: contentOf(fitting),
    ghost: definition && ghostOf(definition, pos, turn),
    purchase: record,
    extras: fitting.ask("gives_back", ({ gives_back }) => gives_back!(fitting)),
    perform: () => {
      fitting.ask("on_remove", ({ on_remove }) => on_remove!(fitting));
      fitting.erase();
      stale.delete(fitting);
      fitting.base().survey();
      fitting.base().save();
      for (const node of nodes) restore(node);
    },
  };
}
