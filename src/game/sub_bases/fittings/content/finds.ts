import { registerFragments } from "../../../sub_crafts/index";
import { S } from "../../text";
import { register_scan_target } from "../scanner/targets";

function strew(
  name: string,
  title: string,
  fragments: number,
  ...biomes: [biome: string, ratio: number][]
): void {
  registerFragments(
    `sub_bases:${name}`,
    title,
    fragments,
    biomes.map(([biome, ratio]) => [`sub_core:${biome}`, ratio]),
  );
}

strew("modification_station", S("Modification station"), 2, ["forest", 0.00025], ["grassland", 0.0001]);
strew("growbed", S("Growbed"), 1, ["forest", 0.00012], ["mountains", 0.0001]);
strew("bioreactor", S("Bioreactor"), 2, ["forest", 0.00008], ["grassland", 0.0002]);
strew(
  "water_filter",
  S("Water filter"),
  2,
  ["grassland", 0.0001],
  ["crash_zone", 0.0002],
  ["mountains", 0.00015],
);
strew("scanner_room", S("Scanner room"), 3, ["deep_grassland", 0.0002], ["glowing_caverns", 0.0006]);
strew("thermal_plant", S("Thermal plant"), 2, ["grand_reef", 0.0003]);

function target(name: string, description: string, icon: string, ...nodes: string[]): void {
  register_scan_target(`sub_bases:${name}`, {
    description,
    icon,
    nodes: nodes.map((node) => (node.includes(":") ? node : `sub_core:${node}`)),
  });
}

target("fragments", S("Fragments"), "sub_crafts_scanner.png", "group:fragment");
target("salvage", S("Metal salvage"), "sub_core_salvage.png", "salvage1");
target("limestone", S("Limestone"), "sub_core_copper.png", "limestone_outcrop");
target("sandstone", S("Sandstone"), "sub_core_gold.png", "sandstone_outcrop");
target("quartz", S("Quartz"), "sub_core_quartz.png", "quartz_outcrop");
target("salt", S("Salt"), "sub_core_salt.png", "salt_outcrop");
target("table_coral", S("Table coral"), "sub_core_table_coral_sample.png", "table_coral");
target("seeds", S("Creepvine seeds"), "sub_core_creepvine_seeds.png", "creepvine_with_cluster");
target("lithium", S("Lithium"), "sub_core_lithium.png", "lithium_outcrop");
target("hull_alloy", S("Hull alloy"), "sub_core_hull_alloy.png", "hull_alloy_scrap");
target("magnetite", S("Magnetite"), "sub_core_magnetite.png", "magnetite_outcrop");
target("crystal", S("Ember crystal"), "sub_core_crystal.png", "crystal_outcrop");
target("nickel", S("Nickel"), "sub_core_nickel.png", "nickel_outcrop");
target("heat", S("Hot vents"), "sub_bases_thermal_plant_icon.png", "group:heat_source");
