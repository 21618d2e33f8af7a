import { build, get_base_at, get_cell, remove } from "../../../game/sub_bases/index";
import { get_biome_at, registered_biomes } from "../../../game/sub_core/index";
import type { Stage } from "../stage";
import { groundNear, searchOutward } from "./ocean";

// The building of a base for a picture. Places are given from the centre of its first room.

export type Part = readonly [name: string, x: number, y: number, z: number, turn?: number];

const [HALF_WIDTH, HALF_DEPTH] = [30, 18];

let site: Vector | undefined;
let built: Vector[] = [];

function findSite(x: number, z: number): Vector | undefined {
  if (get_biome_at({ x, y: 0, z }) !== "sub_core:shallows") return undefined;
  const heights: number[] = [];
  for (let east = -24; east <= 24; east += 8)
    for (let north = -16; north <= 8; north += 8) heights.push(groundNear(x + east, z + north));
  const highest = Math.max(...heights);
  if (highest > -20 || Math.min(...heights) < highest - 7) return undefined;
  return get_cell({ x, y: highest + 6, z });
}

/** The first call has the map there made, as a base reaches beyond what any one picture shows. */
export function onSite(x: number, y: number, z: number): Vector {
  site ??= vector.copy(
    searchOutward("level floor for a base", (east, north) => {
      const at = findSite(east, north);
      return at && { at, look: at };
    }).at,
  );
  core.emerge_area(
    vector.offset(site, -HALF_WIDTH, -18, -HALF_DEPTH),
    vector.offset(site, HALF_WIDTH, 12, HALF_DEPTH),
  );
  return vector.offset(site, x, y, z);
}

/** Of coral tubes and arches, which cannot be known beforehand. */
function clearSite(): void {
  const [min, max] = [vector.offset(site!, -28, -2, -13), vector.offset(site!, 28, 10, 8)];
  const water = registered_biomes[get_biome_at(site!)]!.node_water;
  core.load_area(vector.offset(min, 0, -16, 0), max);
  const solid = Object.keys(core.registered_nodes).filter(
    (name) => core.registered_nodes[name]!.walkable !== false,
  );
  core.bulk_set_node(core.find_nodes_in_area(min, max, solid)[0], { name: water });
  const [below] = core.find_nodes_in_area(
    vector.offset(site!, -23, -6, -3),
    vector.offset(site!, -17, -3, 3),
    solid,
  );
  core.bulk_set_node(below, { name: water });
}

/** Nothing is built round a diver, or taken apart. The camera comes back by itself. */
function stepAside({ player }: Stage): void {
  player.set_pos(vector.offset(site!, 0, 0, -HALF_DEPTH));
}

/** With its stores full, so that it is lit at any hour. */
export function raise(stage: Stage, parts: readonly Part[]): void {
  stepAside(stage);
  clearSite();
  for (const [name, x, y, z, turn = 0] of parts) {
    const pos = vector.offset(site!, x, y, z);
    const refusal = build(`sub_bases:${name}`, pos, turn);
    if (refusal !== undefined) error(`${name}: ${refusal}`);
    built.push(pos);
  }
  const base: { energy: number; readonly capacity: number } = get_base_at(site!)!;
  base.energy = base.capacity;
}

export function raze(stage: Stage): void {
  stepAside(stage);
  for (const leak of core.find_nodes_in_area(
    vector.subtract(site!, 30),
    vector.add(site!, 30),
    "sub_bases:leak",
  )[0])
    core.registered_nodes["sub_bases:leak"]!._on_repair!(leak, stage.player, 60);
  for (const pos of built.reverse()) {
    const refusal = remove(pos);
    if (refusal !== undefined) error(refusal);
  }
  built = [];
}
