import { daylight, playAt } from "../../sub_core/index";
import { register_fitting } from "../registry/fittings";
import { S } from "../text";
import type { Fitting } from "../types";
import { nodeOf } from "./kit/model";
import { percent, perMinute } from "./kit/panel";
import { solarShare, SUNLESS_DEPTH } from "./rules/machines";

/** Energy a second, at noon under the waves. */
const BEST = 0.3;

interface Exposure {
  /** From 0 in a cave to 1 under open water, as last seen. */
  sky: number;
}

function shareOf({ pos, data }: Fitting<Exposure>, timeofday: number): number {
  return solarShare(-pos.y) * data.sky * daylight(timeofday);
}

function lookUp(panel: Fitting<Exposure>): void {
  const light = core.get_natural_light(panel.pos, 0.5);
  const sky = light === undefined ? panel.data.sky : (light / 15) ** 2;
  if (sky === panel.data.sky) return;
  panel.data.sky = sky;
  panel.save();
}

function statusOf(panel: Fitting<Exposure>): string {
  const share = shareOf(panel, core.get_timeofday());
  if (panel.data.sky === 0) return S("Stopped: no sunlight reaches it");
  if (share === 0) return S("Stopped: it is night");
  return S("Sun: @1%. Makes @2 energy a minute", percent(share), perMinute(BEST * share));
}

register_fitting<Exposure>("sub_bases:solar_panel", {
  description: S("Solar panel"),
  category: "power",
  recipe: ["sub_core:quartz 2", "sub_core:titanium 2", "sub_core:copper"],
  place: "outside",
  node: nodeOf("solar_panel", [-0.5, -0.5, -0.45, 0.5, 0.35, 0.45]),
  capacity: 75,
  data: () => ({ sky: 1 }),
  refuses: ({ y }) => (solarShare(-y) > 0 ? undefined : S("No sun reaches below @1 m.", SUNLESS_DEPTH)),
  generate: (panel, seconds, _room, timeofday) => BEST * shareOf(panel, timeofday) * seconds,
  on_build: (panel) => {
    lookUp(panel);
    playAt("sub_bases_solar_panel", panel.pos);
  },
  on_show: lookUp,
  hovertext: (panel) => `${panel.title()}\n${statusOf(panel)}`,
});
