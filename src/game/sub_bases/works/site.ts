import { titleOf, waterOf } from "../../sub_core/index";
import { registered_scannables } from "../../sub_crafts/index";
import { allVehicles } from "../../sub_vehicles/index";
import { fittingAt } from "../base/fitting";
import type { Point } from "../rules/grid";
import { S } from "../text";
import { isViewNode } from "../view/carriers";
import { LEG } from "../view/nodes";

export const MOD_MISSING = S("The mod that this belongs to is missing.");
export const NOT_LOADED = S("This place has not loaded yet.");

/** A fragment, a deposit, something solid like a sealed door, or something to use that does not grow there. */
function wouldBeMissed({ name, _waterloggable, walkable, on_rightclick, _regrows }: RegisteredNode): boolean {
  return (
    registered_scannables[_waterloggable ?? name]?.blueprint !== undefined ||
    core.get_item_group(name, "ore_deposit") > 0 ||
    walkable === true ||
    (on_rightclick !== undefined && _regrows === undefined)
  );
}

/** Why a node of the sea cannot be built over. Plants give way, but nothing that a diver would miss. */
export function obstacleAt(pos: Point): string | undefined {
  const { name } = core.get_node(pos);
  if (waterOf(name) === name || name === LEG) return undefined;
  const node = core.registered_nodes[name];
  if (name === "ignore") return NOT_LOADED;
  if (node === undefined) return S("Something unknown is in the way.");
  if (name === "air" || pos.y >= 0) return S("It must be under water.");
  if (isViewNode(name)) return inTheWay(fittingAt(pos)?.title() ?? S("the hull"));
  return waterOf(name) === undefined || wouldBeMissed(node) ? S("In the way: @1", titleOf(name)) : undefined;
}

export function firstOf<Item>(
  items: readonly Item[],
  ask: (item: Item) => string | undefined,
): string | undefined {
  for (const item of items) {
    const answer = ask(item);
    if (answer !== undefined) return answer;
  }
  return undefined;
}

/** Who or what is within the nodes from `min` to `max`. Creatures are not counted. */
export function occupantOf(min: Point, max: Point): string | undefined {
  const touches = (pos: Position, box: readonly number[]): boolean =>
    (["x", "y", "z"] as const).every(
      (axis, index) =>
        pos[axis] + box[index]! < max[axis] + 0.45 && pos[axis] + box[index + 3]! > min[axis] - 0.45,
    );
  const vehicle = allVehicles().find(({ kept, definition }) => touches(kept.pos, definition.hull));
  if (vehicle !== undefined) return vehicle.title();
  for (const object of core.get_objects_in_area(vector.subtract(min, 3), vector.add(max, 3))) {
    const entity: (LuaEntity & { kept?: unknown }) | undefined = object.get_luaentity();
    if (!core.is_player(object) && entity?.kept === undefined) continue;
    if (touches(object.get_pos()!, object.get_properties().collisionbox))
      return core.is_player(object) ? object.get_player_name() : S("deployed equipment");
  }
  return undefined;
}

export function inTheWay(what: string | undefined): string | undefined {
  return what === undefined ? undefined : S("In the way: @1", what);
}
