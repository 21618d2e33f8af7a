import { get_biome_at, get_places, isKindOfBiome, registered_decors, uptime } from "../../sub_core/index";
import { get_floor_height, get_waterlogged, registered_waters } from "../../sub_core/index";
import { isUnlocked } from "../../sub_crafts/index";
import { POSTS } from "../places/post";
import { storage } from "../storage";
import { above, easiest, nearest, WRECKS } from "./bearings";

const SWEEP = vector.new(36, 24, 36);
const SWEEP_SECONDS = 4;
/** A site counts as searched once a sweep from this near has found nothing. */
const ARRIVED = 16;
const SITES = ["sub_story:debris", ...WRECKS, ...POSTS.map(({ name }) => name)];

/** The eight points beside a place, on a grid of whole sweeps. */
function floorRound(pos: Position): Vector[] {
  const spacing = 2 * SWEEP.x;
  const points: Vector[] = [];
  for (const east of [-1, 0, 1]) {
    for (const north of [-1, 0, 1]) {
      const x = (Math.round(pos.x / spacing) + east) * spacing;
      const z = (Math.round(pos.z / spacing) + north) * spacing;
      const y = east === 0 && north === 0 ? undefined : get_floor_height(x, z);
      if (y !== undefined) points.push(vector.new(x, y, z));
    }
  }
  return points;
}

/** Leads to a blueprint's fragments: to one that lies near a player, or else to the next site that may have some. */
export class FragmentHunt {
  private readonly biomes: string[];
  private readonly sites: Vector[] = [];
  private readonly considered = new Set<string>();
  private lastSearched?: Vector;
  private found?: Vector;
  private sweptAt = -math.huge;
  private turn = 0;

  constructor(private readonly blueprint: string) {
    this.biomes = registered_decors
      .filter(({ decor }) => decor === this.fragment())
      .map(({ biome }) => biome);
  }

  place(): Position | undefined {
    if (isUnlocked(this.blueprint)) return undefined;
    const node = this.found && core.get_node_or_nil(this.found);
    if (node !== undefined && core.registered_nodes[node.name]?._waterloggable !== this.fragment()) {
      this.found = undefined;
      this.sweptAt = -math.huge;
    }
    if (this.found === undefined && uptime() >= this.sweptAt + SWEEP_SECONDS) this.sweep();
    const [biome] = this.biomes;
    return this.found ?? above(this.nextSite() ?? (biome === undefined ? undefined : nearest(biome)));
  }

  private fragment(): string {
    return `${this.blueprint}_fragment`;
  }

  private keyOf({ x, z }: Position): string {
    return `searched ${this.blueprint} ${x} ${z}`;
  }

  /** Fragments that are strewn over no biome lie at any site, so nobody need be sent among the reapers. */
  private suits(biome: string): boolean {
    if (this.biomes.length === 0) return biome !== "sub_core:crash_zone";
    return this.biomes.some((wanted) => isKindOfBiome(biome, wanted));
  }

  private consider(places: readonly Vector[]): void {
    for (const pos of places) {
      if (this.considered.has(this.keyOf(pos)) || !this.suits(get_biome_at(pos))) continue;
      this.considered.add(this.keyOf(pos));
      this.sites.push(pos);
    }
  }

  /** A searched site gives way to the sea floor round it, so the trail neither runs out nor crosses the ocean. */
  private nextSite(): Vector | undefined {
    if (this.considered.size === 0) this.consider(SITES.flatMap((name) => get_places(name)));
    for (;;) {
      const searched = this.sites.find((pos) => storage.contains(this.keyOf(pos)));
      if (searched === undefined) return easiest(this.sites, this.lastSearched);
      this.sites.splice(this.sites.indexOf(searched), 1);
      this.lastSearched = searched;
      if (this.biomes.length > 0) this.consider(floorRound(searched));
    }
  }

  /** Round one player at a time, so that a crew costs no more than one. */
  private sweep(): void {
    const players = core.get_connected_players();
    const here = vector.round(players[this.turn++ % players.length]!.get_pos());
    const nodes = Object.keys(registered_waters).map((water) => get_waterlogged(this.fragment(), water));
    const [found] = core.find_nodes_in_area(vector.subtract(here, SWEEP), vector.add(here, SWEEP), nodes);
    this.sweptAt = uptime();
    // One behind a sealed door would lead nowhere, so only those under the open sky count.
    this.found = easiest(
      found.filter((pos) => (core.get_natural_light(pos, 0.5) ?? 0) >= 13),
      here,
    );
    const site = this.nextSite();
    if (this.found !== undefined || site === undefined || vector.distance(site, here) > ARRIVED) return;
    if (core.get_node_or_nil(site) !== undefined) storage.set_int(this.keyOf(site), 1);
  }
}
