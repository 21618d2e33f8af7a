import { type Craft, register_blueprint, register_craft } from "../../sub_crafts/index";
import { PLATFORM_ITEM, ROCKET } from "../content/names";
import { S } from "../text";

export const STAGE_TYPE = "rocket";

export interface Stage {
  /** Of its entity, and of its recipe's output. */
  readonly name: string;
  readonly model: string;
  readonly title: string;
  readonly flies: boolean;
}

function stage(part: string, title: string, flies: boolean, ...recipe: string[]): Stage {
  const [name, model] = [`${ROCKET}_${part}`, `rocket_${part}`];
  const looks = { output_icon: `sub_story_${model}_icon.png`, output_tooltip: title };
  register_craft({
    type: STAGE_TYPE,
    category: "rocket",
    blueprint: ROCKET,
    output: [name],
    ...looks,
    recipe,
  });
  return { name, model, title, flies };
}

register_blueprint(ROCKET, { title: S("Rocket") });
register_craft({
  category: "deployables",
  blueprint: ROCKET,
  output: [PLATFORM_ITEM],
  recipe: [
    "sub_crafts:titanium_ingot 2",
    "sub_core:hull_alloy 4",
    "sub_crafts:rubber 4",
    "sub_crafts:computer_chip",
  ],
});

/** In the order of building. */
export const STAGES = [
  stage(
    "gantry",
    S("Gantry"),
    false,
    "sub_crafts:titanium_ingot 2",
    "sub_core:lithium 4",
    "sub_crafts:copper_wire 2",
    "sub_crafts:lubricant 2",
  ),
  stage(
    "engine",
    S("Engine"),
    true,
    "sub_crafts:titanium_ingot 2",
    "sub_core:nickel 6",
    "sub_core:magnetite 4",
    "sub_core:lead 2",
  ),
  stage(
    "tanks",
    S("Fuel tanks"),
    true,
    "sub_core:hull_alloy 8",
    "sub_core:crystal 6",
    "sub_vehicles:power_cell 2",
  ),
  stage(
    "cabin",
    S("Cabin"),
    true,
    "sub_crafts:titanium_ingot",
    "sub_crafts:glass 4",
    "sub_crafts:computer_chip",
    "sub_crafts:wiring_kit 2",
    "sub_core:nickel 2",
  ),
];

export function indexOfStage(craft: Craft): number {
  return STAGES.findIndex(({ name }) => name === craft.output[0]);
}
