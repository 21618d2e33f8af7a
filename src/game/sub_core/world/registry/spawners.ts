import { must, optional } from "../../runtime/checks";
import { nodeInWater, waterOf } from "../../water/registry";
import { SIDES } from "../generator/plan";
import { rememberCall, worldCall } from "./calls";

export interface RegisteredSpawner {
  /** The spawner's node. */
  readonly spawner: string;
  /** The node or waterloggable that it grows. */
  readonly name: string;
  readonly exposed: string;
  readonly hidden: string;
  readonly sideways: boolean;
}

export const registered_spawners: RegisteredSpawner[] = [];

// By `SIDES`: the param2 that stands a node on the spawner, and that turns its back to it.
const UPRIGHT = [0, 20, 12, 16, 4, 8];
const BACK_TO_WALL = [0, 0, 3, 1, 2, 0];
const WALLMOUNTED = [1, 0, 3, 2, 5, 4];

/** For each of the `SIDES`, the param2 of the node grown there, or -1 where it does not grow. */
export function param2BySide(spawner: RegisteredSpawner, grown: NodeDefinition): number[] {
  const kind = grown.paramtype2 ?? "none";
  return SIDES.map((side, index) => {
    if (spawner.sideways && side.y !== 0) return -1;
    if (kind.endsWith("wallmounted")) return WALLMOUNTED[index]!;
    if (kind.endsWith("facedir")) return (spawner.sideways ? BACK_TO_WALL : UPRIGHT)[index]!;
    return kind.endsWith("4dir") ? BACK_TO_WALL[index]! : 0;
  });
}

/** The generator resolves spawners itself. This is for those that a mod places, or that an old map holds. */
function growInMap(spawner: RegisteredSpawner, pos: Vector): void {
  const first = math.random(SIDES.length);
  for (let turn = 0; turn < SIDES.length; turn++) {
    const index = (first + turn) % SIDES.length;
    const beside = vector.add(pos, SIDES[index]!);
    const open = core.get_node(beside).name;
    const grown = nodeInWater(spawner.name, open);
    if (grown === undefined || waterOf(open) !== open) continue;
    const param2 = param2BySide(spawner, grown)[index]!;
    if (param2 < 0) continue;
    core.set_node(beside, { name: grown.name, param2 });
    core.set_node(pos, { name: spawner.exposed });
    return;
  }
  core.set_node(pos, { name: spawner.hidden });
}

export function register_spawner(
  name: string,
  exposed: string,
  hidden: string,
  definition: NodeDefinition,
): void {
  const call = worldCall("register_spawner", name).expect("the name", name, must.name);
  const node = call.expectNewName(`${name}_spawner`, core.registered_items);
  call.expect('"exposed"', exposed, must.name).expect('"hidden"', hidden, must.name);
  call.expectFields(definition, { _grows: optional(must.name), _grows_sideways: optional(must.flag) });
  const spawner: RegisteredSpawner = {
    spawner: node,
    name: definition._grows ?? node.slice(0, -"_spawner".length),
    exposed,
    hidden,
    sideways: definition._grows_sideways ?? false,
  };
  registered_spawners.push(spawner);
  rememberCall(spawner, call);
  core.register_node(`:${node}`, {
    ...definition,
    groups: { not_in_creative_inventory: 1, ...definition.groups, sub_spawner: 1 },
    on_construct: (pos) => {
      definition.on_construct?.(pos);
      growInMap(spawner, pos);
    },
  });
}

export function spawnerOf(node: string): RegisteredSpawner | undefined {
  return registered_spawners.find((entry) => entry.spawner === node);
}

core.register_lbm({
  name: "sub_core:grow_spawners",
  nodenames: ["group:sub_spawner"],
  run_at_every_load: true,
  action: (pos, node) => {
    const spawner = spawnerOf(node.name);
    if (spawner !== undefined) growInMap(spawner, pos);
  },
});
