import { type CraftDefinition, register_craft } from "../recipes/registry";
import { registerFragments } from "../scanner/fragments";
import { S } from "../text";

type Shelf = Pick<CraftDefinition, "category" | "subcategory" | "blueprint">;

function craft(shelf: Shelf, output: string, ...recipe: string[]): void {
  register_craft({ ...shelf, output: [output], recipe });
}

const basic = { category: "resources", subcategory: "basic" };
craft(basic, "sub_core:titanium 4", "sub_core:salvage");
craft(basic, "sub_crafts:titanium_ingot", "sub_core:titanium 10");
craft(basic, "sub_crafts:fiber_mesh", "sub_core:creepvine_sample 2");
craft(basic, "sub_crafts:rubber 2", "sub_core:creepvine_seeds");
craft(basic, "sub_crafts:glass", "sub_core:quartz 2");
craft(basic, "sub_crafts:lubricant", "sub_core:creepvine_seeds");

const electronics = { category: "resources", subcategory: "electronics" };
craft(electronics, "sub_crafts:copper_wire", "sub_core:copper 2");
craft(electronics, "sub_crafts:battery", "sub_core:item_acidshroom 2", "sub_core:copper");
craft(
  electronics,
  "sub_crafts:computer_chip",
  "sub_core:table_coral_sample 2",
  "sub_core:gold",
  "sub_crafts:copper_wire",
);
craft(electronics, "sub_crafts:wiring_kit", "sub_core:silver 2");

craft(
  { category: "sustenance", subcategory: "water" },
  "sub_crafts:filtered_water",
  "sub_core:coral_tube_sample",
  "sub_core:item_acidshroom",
);

const equipment = { category: "personal", subcategory: "equipment" };
craft(equipment, "sub_crafts:o2_tank", "sub_core:titanium 3");
craft(
  equipment,
  "sub_crafts:double_o2_tank",
  "sub_crafts:o2_tank",
  "sub_crafts:glass 2",
  "sub_core:titanium 4",
  "sub_core:silver",
);
craft(equipment, "sub_crafts:fins", "sub_crafts:rubber 2");
craft(equipment, "sub_crafts:medkit", "sub_crafts:fiber_mesh");
craft(equipment, "sub_crafts:compass", "sub_crafts:copper_wire", "sub_crafts:wiring_kit");

const tools = { category: "personal", subcategory: "tools" };
craft(tools, "sub_crafts:knife", "sub_core:titanium", "sub_crafts:rubber");
craft(tools, "sub_crafts:scanner", "sub_crafts:battery", "sub_core:titanium");
craft(tools, "sub_crafts:flashlight", "sub_crafts:battery", "sub_crafts:glass");
craft(tools, "sub_crafts:repair_tool", "sub_crafts:battery", "sub_crafts:rubber", "sub_core:titanium");
craft(tools, "sub_crafts:item_light_stick", "sub_crafts:battery", "sub_core:titanium", "sub_crafts:glass");
craft(
  { ...tools, blueprint: "sub_crafts:pathfinder" },
  "sub_crafts:pathfinder",
  "sub_core:creepvine_seeds 2",
  "sub_crafts:copper_wire",
  "sub_core:titanium",
);

const deployables = { category: "deployables" };
craft(deployables, "sub_crafts:item_water_locker", "sub_core:titanium 4");
craft(
  { ...deployables, blueprint: "sub_crafts:grav_trap" },
  "sub_crafts:item_grav_trap",
  "sub_crafts:battery",
  "sub_core:copper",
  "sub_core:titanium",
);

registerFragments("sub_crafts:grav_trap", S("Grav trap"), 2, [["sub_core:shallows", 0.00016]]);
registerFragments("sub_crafts:pathfinder", S("Pathfinder"), 2, [
  ["sub_core:shallows", 0.00005],
  ["sub_core:forest", 0.0002],
]);
