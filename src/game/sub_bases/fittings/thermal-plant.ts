import { playAt } from "../../sub_core/index";
import { register_fitting } from "../registry/fittings";
import { S } from "../text";
import type { Fitting } from "../types";
import { isTimeToSound, nodeOf, TWO_HIGH, UPRIGHT } from "./kit/model";
import { percent, perMinute } from "./kit/panel";
import { HEAT_RANGE, heatShare } from "./rules/machines";

/** Energy a second, right beside a vent. */
const BEST = 1;

interface Heat {
  /** From 0 to 1, as last seen. */
  heat: number;
}

function heatAt(pos: Position): number {
  const [min, max] = [vector.subtract(pos, HEAT_RANGE), vector.add(pos, HEAT_RANGE)];
  const [sources] = core.find_nodes_in_area(min, max, "group:heat_source");
  return sources.reduce((most, source) => Math.max(most, heatShare(vector.distance(source, pos))), 0);
}

function feel(plant: Fitting<Heat>): void {
  // A vent in a block that is not loaded would seem to have gone cold.
  core.load_area(vector.subtract(plant.pos, HEAT_RANGE), vector.add(plant.pos, HEAT_RANGE));
  plant.data.heat = heatAt(plant.pos);
  plant.save();
}

register_fitting<Heat>("sub_bases:thermal_plant", {
  description: S("Thermal plant"),
  category: "power",
  recipe: ["sub_core:hull_alloy 2", "sub_core:magnetite 2", "sub_core:crystal", "sub_core:titanium 3"],
  blueprint: "sub_bases:thermal_plant",
  place: "outside",
  size: TWO_HIGH,
  node: nodeOf("thermal_plant", UPRIGHT),
  looks: { hot: { light_source: 11 } },
  look: ({ data }) => (data.heat > 0 ? "hot" : undefined),
  capacity: 250,
  data: () => ({ heat: 0 }),
  refuses: (pos) => (heatAt(pos) > 0 ? undefined : S("It needs a hot vent within @1 m.", HEAT_RANGE)),
  generate: ({ data }, seconds) => BEST * data.heat * seconds,
  on_build: feel,
  on_show: (plant) => {
    if (!isTimeToSound(8)) return;
    feel(plant);
    if (plant.data.heat > 0) playAt("sub_bases_thermal_plant", plant.pos, 14);
  },
  hovertext: (plant) =>
    plant.data.heat > 0
      ? S(
          "Thermal plant\nHeat: @1%. Makes @2 energy a minute",
          percent(plant.data.heat),
          perMinute(BEST * plant.data.heat),
        )
      : S("Thermal plant\nStopped: no heat is near"),
});
