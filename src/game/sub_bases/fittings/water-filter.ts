import { addToStacks, playAt } from "../../sub_core/index";
import { register_fitting } from "../registry/fittings";
import { S } from "../text";
import type { Fitting } from "../types";
import { countIn, only, putBack, stacksIn } from "./kit/contents";
import { isTimeToSound, itemOf, nodeOf, TWO_HIGH, UPRIGHT } from "./kit/model";
import { noPower, percent, withPanel } from "./kit/panel";
import { runBatches } from "./rules/machines";

const WATER = "sub_crafts:filtered_water";
const SALT = "sub_core:salt";
const SECONDS = 180;
const MOST = 6;

interface Filtering {
  progress: number;
}

type Filter = Fitting<Filtering>;

function roomIn(filter: Filter): number {
  return filter.inventory().room_for_item("main", WATER) ? MOST - countIn(filter, WATER) : 0;
}

function filterWater(filter: Filter, seconds: number): void {
  if (seconds <= 0 || roomIn(filter) <= 0) return;
  const { done, progress } = runBatches(filter.data.progress, seconds, SECONDS, roomIn(filter));
  filter.data.progress = progress;
  const stacks = stacksIn(filter);
  addToStacks(stacks, `${WATER} ${done}`);
  // Salt that there is no room for goes back to the sea.
  addToStacks(stacks, `${SALT} ${Math.max(0, Math.min(done, MOST - countIn(filter, SALT)))}`);
  putBack(filter, stacks);
}

register_fitting<Filtering>("sub_bases:water_filter", {
  description: S("Water filter"),
  recipe: ["sub_core:titanium 3", "sub_crafts:copper_wire", "sub_crafts:fiber_mesh", "sub_core:lithium"],
  blueprint: "sub_bases:water_filter",
  place: "floor",
  size: TWO_HIGH,
  node: nodeOf("water_filter", UPRIGHT),
  slots: 2,
  data: () => ({ progress: 0 }),
  permits: only((name) => name === WATER || name === SALT, S("It holds only its water and salt.")),
  demand: (filter) => (roomIn(filter) > 0 ? 0.08 : 0),
  work: filterWater,
  props: (filter) =>
    countIn(filter, WATER) > 0 ? [{ at: { x: 0, y: -0.04, z: -0.05 }, properties: itemOf(WATER, 0.2) }] : [],
  on_show: (filter) => {
    if (filter.powered() && roomIn(filter) > 0 && isTimeToSound(6))
      playAt("sub_bases_water_filter", filter.pos, 8);
  },
  ...withPanel<Filtering>({
    hint: S("Makes a bottle of water and some salt from the sea every @1 minutes.", SECONDS / 60),
    status: (filter) => {
      if (roomIn(filter) <= 0) return { text: S("Full: take the water"), stopped: true };
      const progress = filter.data.progress / SECONDS;
      return { text: S("Filtering: @1%", percent(progress)), progress, ...noPower(filter) };
    },
  }),
});
