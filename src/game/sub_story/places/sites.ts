import { register_structure } from "../../sub_core/index";
import { debrisField } from "./debris";
import { LIFEPOD_LOGS, sunkenLifepod } from "./lifepod";
import { abandonedBase } from "./outpost";
import { listeningPost, POSTS } from "./post";
import { ruins } from "./ruins";
import { ship, SHIP_SUNK } from "./ship";
import { wreck, WRECK_SUNK } from "./wreck";

// The larger go first, as the first to want a spot has it.

export const SHIP = "sub_story:ship";
register_structure(SHIP, { at_crash_site: true, radius: 42, offset_y: -SHIP_SUNK, schem: ship });

export const WRECKS = ["wreck", "forest_wreck", "crash_wreck", "deep_wreck"].map(
  (name) => `sub_story:${name}`,
);
const WRECK = { radius: 24, offset_y: -WRECK_SUNK, y_max: -36, distance_min: 250, apart: 160, schem: wreck };
register_structure("sub_story:wreck", { ...WRECK, count: 7, biomes: ["sub_core:grassland"], y_min: -180 });
register_structure("sub_story:forest_wreck", {
  ...WRECK,
  count: 2,
  biomes: ["sub_core:forest"],
  distance_max: 900,
});
register_structure("sub_story:crash_wreck", {
  ...WRECK,
  count: 2,
  biomes: ["sub_core:crash_zone"],
  distance_max: 600,
});
register_structure("sub_story:deep_wreck", { ...WRECK, count: 3, y_min: -420, y_max: -200, apart: 500 });

register_structure("sub_story:lifepod", {
  count: LIFEPOD_LOGS.length,
  radius: 12,
  offset_y: -1,
  y_min: -170,
  y_max: -22,
  distance_min: 250,
  distance_max: 900,
  apart: 280,
  schem: sunkenLifepod,
});

register_structure("sub_story:debris", {
  count: 40,
  radius: 10,
  y_min: -220,
  y_max: -14,
  distance_min: 110,
  distance_max: 1100,
  apart: 90,
  schem: debrisField,
});

register_structure("sub_story:abandoned_base", {
  in_carver: "sub_core:glowing_cavern_mouth",
  radius: 23,
  schem: abandonedBase,
});
register_structure("sub_story:ruins", {
  in_carver: "sub_core:deep_cavern_mouth",
  count: 2,
  radius: 29,
  schem: ruins,
});

for (const { name, log, siting } of POSTS)
  register_structure(name, { ...siting, radius: 4, schem: (site) => listeningPost(log, site) });
