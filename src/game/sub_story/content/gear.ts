import { describe, registerItem } from "../../sub_core/index";
import {
  type CraftDefinition,
  MODIFICATION,
  register_blueprint,
  register_craft,
  registerBooster,
} from "../../sub_crafts/index";
import { registerGear } from "../../sub_inv/index";
import { S } from "../text";
import { ABYSS_SUIT, RADIATION_SUIT, REBREATHER, REINFORCED_SUIT, RESONATOR } from "./names";

function craft(shelf: Partial<CraftDefinition>, output: string, ...recipe: string[]): void {
  register_craft({ ...shelf, output: [output], recipe });
}

const equipment = { category: "personal", subcategory: "equipment" };
const upgrades = { type: MODIFICATION, category: "upgrades" };

registerGear(REBREATHER, {
  description: describe(S("Rebreather"), S("Worn: your air lasts as long at any depth.")),
  _equip: "head",
  groups: { rebreather: 1 },
});
craft(equipment, REBREATHER, "sub_crafts:wiring_kit", "sub_crafts:fiber_mesh", "sub_core:lithium 2");

registerGear(REINFORCED_SUIT, {
  description: describe(S("Reinforced suit"), S("Worn: swim down to 300 m.")),
  _equip: "body",
  groups: { pressure_suit: 300 },
});
craft(equipment, REINFORCED_SUIT, "sub_crafts:fiber_mesh 2", "sub_crafts:rubber 2", "sub_core:lithium 4");

registerGear(RADIATION_SUIT, {
  description: describe(S("Radiation suit"), S("Worn: stops radiation. Swim down to 450 m.")),
  _equip: "body",
  groups: { pressure_suit: 450, radiation_suit: 1 },
});
register_blueprint(RADIATION_SUIT, { title: S("Radiation suit") });
craft(
  { ...equipment, blueprint: RADIATION_SUIT },
  RADIATION_SUIT,
  REINFORCED_SUIT,
  "sub_core:lead 4",
  "sub_core:magnetite 3",
);

registerGear(ABYSS_SUIT, {
  description: describe(S("Abyss suit"), S("Worn: stops radiation. Swim down to 900 m.")),
  _equip: "body",
  groups: { pressure_suit: 900, radiation_suit: 1 },
});
craft(
  { ...equipment, blueprint: RADIATION_SUIT },
  ABYSS_SUIT,
  RADIATION_SUIT,
  "sub_core:hull_alloy 4",
  "sub_core:crystal 3",
);

registerItem(RESONATOR, {
  description: describe(S("Resonator"), S("It answers a pulse, in time. Set it in a gate's lectern.")),
});
register_blueprint(RESONATOR, { title: S("Resonator") });
craft(
  { category: "personal", subcategory: "tools", blueprint: RESONATOR },
  RESONATOR,
  "sub_core:crystal 2",
  "sub_core:magnetite 2",
  "sub_crafts:computer_chip",
);

const DEEP_TANK = "sub_story:deep_tank";
registerBooster(DEEP_TANK, describe(S("Deep tank"), S("Worn: 180 s more oxygen.")), "tank", "oxygen", 180);
craft(upgrades, DEEP_TANK, "sub_crafts:double_o2_tank", "sub_core:lithium 4", "sub_core:hull_alloy 2");

const GLIDE_FINS = "sub_story:glide_fins";
registerBooster(
  GLIDE_FINS,
  describe(S("Glide fins"), S("Worn: swim 60% faster.")),
  "feet",
  "swim_speed",
  0.6,
);
craft(
  upgrades,
  GLIDE_FINS,
  "sub_crafts:fins",
  "sub_crafts:rubber 2",
  "sub_core:lithium 2",
  "sub_core:silver",
);
