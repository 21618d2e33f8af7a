import { Call, clearNode, must, optional, register_waterloggable } from "../../sub_core/index";
import { S } from "../text";

export interface DepositDefinition {
  readonly description: string;
  /** What the drill takes from it, one at a time. */
  readonly item: string;
  readonly count?: number;
  readonly mesh: string;
  readonly tiles: readonly string[];
}

const GROUP = "ore_deposit";
const TAKEN = "taken";

const deposits: Registry<Required<DepositDefinition>> = {};

function depositAt(pos: Position): Required<DepositDefinition> | undefined {
  return deposits[core.registered_nodes[core.get_node(pos).name]?._waterloggable ?? ""];
}

/** Registers a waterloggable that only a drill can work. `sub_core.register_decor` puts it in the world. */
export function register_deposit(name: string, definition: DepositDefinition): void {
  const call = new Call("sub_vehicles.register_deposit", name);
  const plainName = call.expectNewName(name, deposits);
  call.expectFields(definition, {
    description: must.name,
    item: must.name,
    count: optional(must.whole(1, 1000)),
    mesh: must.name,
    tiles: must.listOf(must.name),
  });
  const { description, item, mesh, tiles, count = 12 } = definition;
  deposits[plainName] = { description, item, mesh, tiles, count };
  register_waterloggable(name, {
    description,
    drawtype: "mesh",
    mesh,
    tiles: [...tiles],
    use_texture_alpha: "clip",
    paramtype2: "degrotate",
    light_source: 8,
    diggable: false,
    _regrows: 3 * 60 * 60,
    groups: { [GROUP]: 1 },
    _hovertext: S("@1\nNeeds a vehicle's drill", description),
  });
  core.register_on_mods_loaded(() => {
    if (!ItemStack(item).is_known())
      call.fail(`field "item" names "${item}", which is not a registered item`);
  });
}

export function depositNear(pos: Position, radius: number): Vector | undefined {
  return core.find_node_near(pos, radius, [`group:${GROUP}`], true);
}

export function oreAt(pos: Position): string | undefined {
  return depositAt(pos)?.item;
}

/** Counts one piece as taken. Returns whether there is more. */
export function wearDown(pos: Position): boolean {
  const meta = core.get_meta(pos);
  const taken = meta.get_int(TAKEN) + 1;
  const lasts = taken < depositAt(pos)!.count;
  if (lasts) meta.set_int(TAKEN, taken);
  else clearNode(pos);
  return lasts;
}
