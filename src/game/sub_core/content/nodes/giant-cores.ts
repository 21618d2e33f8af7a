// A model collides no farther than a node from its own, so unseen nodes fill the trunks, caps and bones of giants.
import { clearNode } from "../../items/harvest";
import { S } from "../../text";
import { register_waterloggable } from "../../water/registry";
import type { Sculpture } from "../../world/sculpture";
import { eachShellCell, readShell, type ShellFile } from "../../world/shells";

const DEGREES_TO_THE_STEP = 1.5;
const MAP_BLOCK = 16;
/** One node more, and every tile of the world would have to look a tile farther for formations. */
export const FORMATION_REACH = 16;

/** A kind of core, and how far to the side of one, below it and above it its giant's node may be. */
interface Family {
  readonly node: string;
  readonly aside: number;
  readonly below: number;
  readonly above: number;
}

export const GIANT: Family = { node: "giant_core", aside: 7, below: 16, above: 2 };
export const FOSSIL: Family = { node: "fossil_core", aside: FORMATION_REACH, below: 14, above: 12 };

interface Giant {
  readonly family: Family;
  readonly shell: ShellFile;
  /** From the giant's node. */
  readonly cellsByHeading: Record<number, Position[] | undefined>;
}

const giantsByMesh: Registry<Giant> = {};

function turned({ shell, family }: Giant, heading: number): Position[] {
  const angle = math.rad(heading * DEGREES_TO_THE_STEP);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const cells: Position[] = [];
  const seen: Record<number, boolean | undefined> = { 0: true };
  eachShellCell(shell, (halfX, halfY, halfZ) => {
    const [east, north] = [halfX / 2 + 0.25, halfZ / 2 + 0.25];
    const x = Math.round(east * cos - north * sin);
    const y = Math.round(halfY / 2 + 0.25);
    const z = Math.round(east * sin + north * cos);
    const place = (y * 64 + z) * 64 + x;
    const isInReach =
      Math.max(Math.abs(x), Math.abs(z)) <= family.aside && y <= family.below && -y <= family.above;
    if (seen[place] === true || !isInReach) return;
    seen[place] = true;
    cells.push({ x, y, z });
  });
  return cells;
}

function cellsOf(giant: Giant, heading: number): readonly Position[] {
  return (giant.cellsByHeading[heading] ??= turned(giant, heading));
}

function cellsOwnedBy({ name, param2 }: MapNode): readonly Position[] {
  return cellsOf(giantsByMesh[core.registered_nodes[name]!.mesh!]!, param2);
}

function isAllLoaded(low: Position, high: Position): boolean {
  for (let x = low.x; x < high.x + MAP_BLOCK; x += MAP_BLOCK) {
    for (let y = low.y; y < high.y + MAP_BLOCK; y += MAP_BLOCK) {
      for (let z = low.z; z < high.z + MAP_BLOCK; z += MAP_BLOCK) {
        const pos = { x: Math.min(x, high.x), y: Math.min(y, high.y), z: Math.min(z, high.z) };
        if (core.get_node(pos).name === "ignore") return false;
      }
    }
  }
  return true;
}

/** Clears those of some cores that no giant owns. With `mustBeSure` it gives up, returning false, unless all that might is loaded. */
function prune(
  { node, aside, below, above }: Family,
  cores: readonly Vector[],
  mustBeSure: boolean,
): boolean {
  if (cores.length === 0) return true;
  const [low, high] = [vector.copy(cores[0]!), vector.copy(cores[0]!)];
  for (const { x, y, z } of cores) {
    [low.x, low.y, low.z] = [
      Math.min(low.x, x - aside),
      Math.min(low.y, y - below),
      Math.min(low.z, z - aside),
    ];
    [high.x, high.y, high.z] = [
      Math.max(high.x, x + aside),
      Math.max(high.y, y + above),
      Math.max(high.z, z + aside),
    ];
  }
  if (mustBeSure && !isAllLoaded(low, high)) return false;
  const owned: Record<number, boolean | undefined> = {};
  const [owners] = core.find_nodes_in_area(low, high, `group:${node}_owner`);
  const at = { x: 0, y: 0, z: 0 };
  for (const owner of owners) {
    for (const { x, y, z } of cellsOwnedBy(core.get_node(owner))) {
      [at.x, at.y, at.z] = [owner.x + x, owner.y + y, owner.z + z];
      owned[core.hash_node_position(at)] = true;
    }
  }
  for (const pos of cores) if (owned[core.hash_node_position(pos)] !== true) clearNode(pos);
  return true;
}

/** By one core of each block. The engine activates a block again whenever a diver looks its way, and once in a run is enough. */
const checked = new LuaSet<number>();

for (const family of [GIANT, FOSSIL]) {
  register_waterloggable(`sub_core:${family.node}`, {
    description: S("Giant"),
    drawtype: "airlike",
    walkable: true,
    pointable: false,
    groups: { [family.node]: 1 },
  });
  // A formation may be generated over a giant's node, and a base built over it, which would leave an unseen wall.
  core.register_lbm({
    label: "Clear the cores of lost giants",
    name: `sub_core:${family.node}`,
    nodenames: [`group:${family.node}`],
    run_at_every_load: true,
    bulk_action: (cores) => {
      const key = core.hash_node_position(cores[0]!);
      if (!checked.has(key) && prune(family, cores, true)) checked.add(key);
    },
  });
}

/** The part of a giant's definition that makes it solid. The art must make a shell for it. */
export function cored(name: string, family: Family): NodeDefinition {
  giantsByMesh[`sub_core_${name}.glb`] = { family, shell: readShell("sub_core", name), cellsByHeading: {} };
  const isCore = (pos: Position): boolean => core.get_item_group(core.get_node(pos).name, family.node) > 0;
  return {
    groups: { [`${family.node}_owner`]: 1 },
    after_destruct: (pos, node) => {
      const places = cellsOwnedBy(node).map((cell) => vector.add(pos, cell));
      prune(
        family,
        places.filter((place) => isCore(place)),
        false,
      );
    },
  };
}

/** Sets a giant's node above the middle of a sculpture, and its cores, if it has any, in the places still free. */
export function setGiant(shape: Sculpture, name: string, height: number, heading: number): Sculpture {
  const giant = giantsByMesh[`sub_core_${name}.glb`];
  for (const { x, y, z } of giant === undefined ? [] : cellsOf(giant, heading))
    if (shape.nameAt(x, y + height, z) === undefined)
      shape.set(x, y + height, z, `sub_core:${giant!.family.node}`);
  shape.set(0, height, 0, `sub_core:${name}`, heading);
  return shape;
}
