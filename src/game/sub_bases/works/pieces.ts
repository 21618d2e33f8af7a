import { isWaterAt, waterOf } from "../../sub_core/index";
import { integrityOf } from "../base/base";
import { regroup } from "../base/bases";
import { fittingAt } from "../base/fitting";
import type { Base, Piece } from "../base/model";
import { layout, pieceOf, pieceShelf, savePiece } from "../base/piece";
import type { Purchase } from "../base/shelf";
import { type RegisteredPiece, registered_panels } from "../registry/pieces";
import { CELL_HEIGHT, DOWN, opposite, type Point, pointsIn, toward, UP } from "../rules/grid";
import { OWN_STRENGTH, strengthAt } from "../rules/integrity";
import { cellsOf, doorwaysOf, faceCentre, type Placed, placeOf } from "../rules/layout";
import { carriersOf, POOL_REACH, spotsOf } from "../rules/shape";
import { S } from "../text";
import { isViewNode } from "../view/carriers";
import { boundsOf, erasePiece, isLoaded, paintPiece } from "../view/painter";
import { hipsOf, LEG_LENGTH } from "../view/plan";
import { markStale } from "../view/stale";
import { hangingOn } from "./panels";
import { firstOf, inTheWay, MOD_MISSING, NOT_LOADED, obstacleAt, occupantOf } from "./site";
import type { Building, Ghost, Removal } from "./work";

/** Clear water that a vehicle needs under a pool. */
const POOL_DEPTH = 4;

function nodesOf(piece: Placed): Point[] {
  return [...spotsOf(piece.shape).values()].map((spot) => placeOf(piece, spot));
}

/** A node of each neighbour's doorway that opens or shuts with it. */
function doorsOpenedBy(piece: Placed): Point[] {
  return doorwaysOf(piece).flatMap((side) => {
    const other = layout.through(piece, side);
    return other === undefined ? [] : [faceCentre(other, opposite(side))];
  });
}

function ghostOf(piece: Placed, { shell }: RegisteredPiece): Ghost {
  return { model: shell, pos: placeOf(piece, carriersOf(piece.shape.size).shell), turn: piece.turn };
}

function basesOf(pieces: readonly Piece[]): Base[] {
  return [...new Set(pieces.map(({ base }) => base))];
}

function piecesOver(piece: Placed): Piece[] {
  return cellsOf(piece).flatMap((cell) => layout.at(toward(cell, UP, CELL_HEIGHT)) ?? []);
}

function blockedDoorway(piece: Placed, side: number): string | undefined {
  const other = layout.through(piece, side);
  if (other === undefined || side >= UP) return undefined;
  const panel = other.record.panels[opposite(side)];
  const title = panel && (registered_panels[panel.name]?.description ?? panel.name);
  return inTheWay(title ?? hangingOn(other, opposite(side))?.title());
}

function blockedPool({ pos, shape }: Placed): string | undefined {
  if (!shape.pool) return undefined;
  const reach = POOL_REACH - 1;
  const below = pointsIn(
    vector.offset(pos, -reach, -2 - POOL_DEPTH, -reach),
    vector.offset(pos, reach, -3, reach),
  );
  if (firstOf(below, obstacleAt) === undefined) return undefined;
  return S("A vehicle needs @1 m of open water below it.", POOL_DEPTH);
}

/** The lifepod, say, whose hatch is in its floor. */
function blockedAfloat(min: Vector, max: Vector): string | undefined {
  const waves = max.y === -1 ? pointsIn({ ...min, y: 0 }, { ...max, y: 0 }) : [];
  const isClear = waves.every((pos) => waterOf(core.get_node(pos).name) !== undefined);
  return isClear ? undefined : S("It is too close under something afloat.");
}

function refusalOf(piece: Placed, nodes: readonly Point[]): string | undefined {
  const [min, max] = boundsOf(piece);
  if (max.y >= 0) return S("It must be under water.");
  if (layout.overlaps(piece)) return inTheWay(S("the hull"));
  if (piecesOver(piece).some(({ shape }) => shape.pool)) return S("It would block the moonpool.");
  if (!isLoaded(piece)) return NOT_LOADED;
  return (
    firstOf(doorwaysOf(piece), (side) => blockedDoorway(piece, side)) ??
    firstOf(nodes, obstacleAt) ??
    blockedAfloat(min, max) ??
    blockedPool(piece) ??
    inTheWay(occupantOf(piece.shape.deck ? vector.new(min.x, max.y, min.z) : min, max))
  );
}

/** The nodes of water under a leg's top. None if the ground is too far down, or another piece comes first. */
function legLength(hip: Point): number {
  for (let length = 0; length <= LEG_LENGTH; length++) {
    const pos = toward(hip, DOWN, length);
    const { name } = core.get_node(pos);
    if (name === "ignore" || isViewNode(name) || fittingAt(pos) !== undefined) return 0;
    if (waterOf(name) === undefined) return length;
  }
  return 0;
}

function repaint(pieces: readonly Piece[]): void {
  for (const piece of pieces) if (!paintPiece(piece)) markStale(piece);
}

/** Puts the creatures that it has closed round back in the sea. */
function evictCreatures(piece: Piece): void {
  const [min, max] = boundsOf(piece);
  const outside = [min.y - 1, max.y + 1]
    .map((y) => vector.new(min.x, y, min.z))
    .find((pos) => isWaterAt(pos));
  if (outside === undefined) return;
  for (const object of core.get_objects_in_area(min, max)) {
    const entity: (LuaEntity & { logic?: unknown }) | undefined = object.get_luaentity();
    if (entity?.logic !== undefined && !isWaterAt(object.get_pos()!)) object.set_pos(outside);
  }
}

function add(placed: Placed, purchase: Purchase): void {
  const { pos, turn, shape } = placed;
  const legs = hipsOf(placed).map((hip) => legLength(hip));
  const piece = pieceOf(pieceShelf.newId(), { ...purchase, pos, turn, size: shape.size, panels: {}, legs });
  const joined = layout.joinedTo(piece);
  const old = basesOf(joined);
  for (const base of old) base.settle();
  layout.add(piece);
  savePiece(piece);
  regroup(old, [[...old.flatMap(({ pieces }) => pieces), piece]]);
  repaint([piece, ...joined]);
  evictCreatures(piece);
}

export function buildingOfPiece(definition: RegisteredPiece, pos: Point, turn: number): Building {
  const piece = { shape: definition.shape, pos, turn };
  const nodes = nodesOf(piece);
  return {
    title: definition.description,
    pos,
    nodes: [...nodes, ...doorsOpenedBy(piece)],
    refusal: refusalOf(piece, nodes),
    ghost: ghostOf(piece, definition),
    integrity: () => {
      const joined = basesOf(layout.joinedTo(piece));
      const together = joined.reduce((sum, { integrity }) => sum + integrity - OWN_STRENGTH, OWN_STRENGTH);
      const before =
        joined.length === 0 ? OWN_STRENGTH : Math.min(...joined.map(({ integrity }) => integrity));
      return [before, together + strengthAt(definition.strength, pos.y)];
    },
    perform: (purchase) => add(piece, purchase),
  };
}

function contentOf(piece: Piece): string | undefined {
  if (piece.definition === undefined) return MOD_MISSING;
  if (!isLoaded(piece)) return NOT_LOADED;
  const [fitting] = [...piece.fittings];
  const [panel] = Object.values(piece.record.panels);
  const part = fitting?.title() ?? (panel && (registered_panels[panel.name]?.description ?? panel.name));
  if (part !== undefined) return S("First take apart: @1", part);
  if (piece.record.leak !== undefined) return S("First mend its leak.");
  const [min, max] = boundsOf(piece);
  const inside = piece.shape.deck
    ? undefined
    : occupantOf(vector.offset(min, 1, 1, 1), vector.offset(max, -1, -2, -1));
  return inside === undefined ? undefined : S("Still inside: @1", inside);
}

export function removalOfPiece(piece: Piece): Removal {
  const { definition, record, pos } = piece;
  const remains = (): Piece[][] => layout.groups(piece.base.pieces.filter((other) => other !== piece));
  return {
    title: definition?.description ?? record.name,
    pos,
    nodes: [...nodesOf(piece), ...doorsOpenedBy(piece)],
    refusal: contentOf(piece),
    ghost: definition && ghostOf(piece, definition),
    purchase: record,
    integrity: () => [
      piece.base.integrity,
      remains().reduce((least, group) => Math.min(least, integrityOf(group)), math.huge),
    ],
    perform: () => {
      piece.base.settle();
      const joined = layout.joinedTo(piece);
      layout.remove(piece);
      pieceShelf.erase(piece.id);
      regroup([piece.base], remains());
      erasePiece(piece);
      repaint(joined);
      // Their legs may have gone through it.
      for (const above of piecesOver(piece)) markStale(above);
    },
  };
}
