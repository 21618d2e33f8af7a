import { describe, registerItem, registerTool } from "../../sub_core/index";
import { S } from "../text";
import { BATTERY, CHARGE_BAR } from "../tools/power";

function material(name: string, title: string, hint: string): void {
  registerItem(`sub_crafts:${name}`, { description: describe(title, hint) });
}

material("titanium_ingot", S("Titanium ingot"), S("For hulls."));
material("fiber_mesh", S("Fibre mesh"), S("Woven creepvine."));
material("rubber", S("Rubber"), S("Pressed from creepvine seeds."));
material("glass", S("Glass"), S("Fused quartz."));
material("lubricant", S("Lubricant"), S("For anything that turns."));
material("copper_wire", S("Copper wire"), S("For simple circuits."));
material("computer_chip", S("Computer chip"), S("Etched in table coral."));
material("wiring_kit", S("Wiring kit"), S("For fine circuits."));

registerTool(BATTERY, {
  ...CHARGE_BAR,
  description: describe(S("Battery"), S("Right click with a tool to swap it in.")),
  groups: { battery: 1 },
});
