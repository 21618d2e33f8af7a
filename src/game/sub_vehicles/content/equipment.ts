import { describe, registerItem } from "../../sub_core/index";
import { register_craft, registerFragments } from "../../sub_crafts/index";
import { BAY, BAY_ITEM } from "../bay/record";
import { register_module } from "../fittings/modules";
import { POWER_CELL } from "../fittings/power-cell";
import type { ModuleEffects } from "../rules/ratings";
import { SEAGLIDE } from "../seaglide";
import { S } from "../text";

register_craft({
  category: "resources",
  subcategory: "electronics",
  output: [POWER_CELL],
  recipe: ["sub_crafts:battery 2", "sub_crafts:rubber"],
});

register_craft({
  category: "deployables",
  blueprint: SEAGLIDE,
  output: [SEAGLIDE],
  recipe: ["sub_crafts:battery", "sub_crafts:lubricant", "sub_crafts:copper_wire", "sub_core:titanium"],
});
registerFragments(SEAGLIDE, S("Seaglide"), 2, [
  ["sub_core:shallows", 0.00025],
  ["sub_core:forest", 0.00025],
]);

register_craft({
  category: "deployables",
  blueprint: BAY,
  output: [BAY_ITEM],
  recipe: ["sub_crafts:titanium_ingot", "sub_crafts:lubricant", POWER_CELL],
});
registerFragments(BAY, S("Mobile vehicle bay"), 3, [
  ["sub_core:forest", 0.00025],
  ["sub_core:grassland", 0.0002],
]);

function upgrade(kind: string, title: string, hint: string, effects: ModuleEffects, recipe: string[]): void {
  const name = `sub_vehicles:${kind}`;
  registerItem(name, { description: describe(title, hint), stack_max: 1 });
  register_module(name, effects);
  register_craft({ category: "modules", blueprint: BAY, output: [name], recipe });
}

upgrade("depth_module", S("Depth module"), S("A vehicle dives half as deep again."), { depth: 1.5 }, [
  "sub_crafts:titanium_ingot",
  "sub_crafts:glass 2",
  "sub_core:lithium 2",
]);
upgrade("abyss_module", S("Abyss module"), S("A vehicle dives 2¼ times as deep."), { depth: 2.25 }, [
  "sub_vehicles:depth_module",
  "sub_crafts:titanium_ingot 2",
  "sub_crafts:computer_chip",
  "sub_core:gold 2",
  "sub_core:crystal 3",
]);
upgrade("storage_module", S("Storage module"), S("Six more slots in a vehicle's hold."), { storage: 6 }, [
  "sub_core:titanium 3",
  "sub_crafts:fiber_mesh",
]);
upgrade("armour_module", S("Armour module"), S("A vehicle takes 40% less from blows."), { damage: 0.6 }, [
  "sub_core:titanium 4",
  "sub_core:lead 2",
  "sub_crafts:rubber",
]);
upgrade("efficiency_module", S("Efficiency module"), S("A vehicle uses 30% less power."), { drain: 0.7 }, [
  "sub_crafts:computer_chip",
  "sub_crafts:lubricant",
]);
upgrade(
  "sonar_module",
  S("Sonar module"),
  S("Shows rock and large creatures in the dark."),
  { sonar: true },
  ["sub_crafts:wiring_kit", "sub_crafts:copper_wire", "sub_core:quartz 2"],
);
