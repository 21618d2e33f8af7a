import {
  addToStacks,
  equipmentLooks,
  INK,
  Keeper,
  type Kept,
  must,
  notify,
  playFor,
  pointedKept,
  refuse,
} from "../sub_core/index";
import { storage } from "./storage";
import { S } from "./text";
import { remove_waypoint, set_waypoint, waypointName } from "./waypoints/store";

/** Worn gear stays on, so that the way back is no harder than the way there was. */
const CARRIED_LISTS = ["main", "craft", "craftresult"];

interface Cache {
  waypoint: number;
  items: string[];
}

function newCache(pos: Position, name: string, items: string[]): Cache {
  return {
    items,
    waypoint: set_waypoint(pos, { name, image: "waypoint_cache.png", dist: 6, color: INK.amber }),
  };
}

function takeAll(player: PlayerRef, cache: Kept<Cache>): void {
  const inventory = player.get_inventory();
  const stacks = inventory.get_list("main")!;
  cache.data.items = cache.data.items
    .map((item) => addToStacks(stacks, item).to_string())
    .filter((rest) => rest !== "");
  inventory.set_list("main", stacks);
  if (cache.data.items.length > 0) {
    caches.save(cache);
    return refuse(player, S("Your inventory is full. The rest stays in the cache."));
  }
  remove_waypoint(cache.data.waypoint);
  caches.remove(cache);
  notify(player, S("Cache recovered."), "good");
  playFor("sub_core_pickup", player);
}

const caches: Keeper<Cache> = new Keeper<Cache>({
  entity: "sub_nav:cache",
  storage,
  version: 1,
  fields: { waypoint: must.number, items: must.listOf(must.text) },
  adopt: (_staticdata, pos) => newCache(pos, S("Cache"), []),
  view: {
    initial_properties: { ...equipmentLooks("sub_nav_cache", 0.8), automatic_rotate: 0.3, glow: 12 },
    _hovertext: (_held, _player, pointed) =>
      S(
        "@1\nRight click: take everything",
        waypointName(pointedKept<Cache>(pointed)!.data.waypoint) ?? S("Cache"),
      ),
    on_rightclick(player) {
      if (core.is_player(player)) takeAll(player, this.kept);
    },
  },
});

/** Leaves item strings in a marked cache that anyone can empty. Does nothing if there are none. */
export function leaveCache(pos: Position, name: string, items: readonly string[]): void {
  const some = items.filter((item) => item !== "");
  if (some.length > 0) caches.create(pos, newCache(pos, name, some));
}

core.register_on_dieplayer((player) => {
  const inventory = player.get_inventory();
  const items = CARRIED_LISTS.flatMap((list) => inventory.get_list(list) ?? []).map((stack) =>
    stack.to_string(),
  );
  for (const list of CARRIED_LISTS) if (inventory.get_size(list) > 0) inventory.set_list(list, []);
  leaveCache(vector.offset(player.get_pos(), 0, 0.8, 0), S("Cache of @1", player.get_player_name()), items);
});
