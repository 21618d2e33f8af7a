import { replaceAll } from "../../../luanti/text";
import { Call, gameMode, must, optional, titleOf } from "../../sub_core/index";
import { isUnlocked, registered_blueprints } from "./blueprints";
import { type Amount, type Formula, totals } from "./planning";

export const FABRICATOR = "fabricator";
/** The type of the recipes that a base's modification station makes. */
export const MODIFICATION = "modification";

export interface CraftDefinition {
  type?: string;
  category?: string;
  subcategory?: string;
  output: readonly string[];
  output_icon?: string;
  output_tooltip?: string;
  recipe: readonly string[];
  /** It cannot be made until this blueprint is unlocked. */
  blueprint?: string;
}

export interface Craft extends CraftDefinition {
  type: string;
}

export const registered_crafts: Craft[] = [];

const calls = new LuaTable<Craft, Call | undefined>();
const fields = new LuaTable<Craft, string | undefined>();

const FIELD_NAME = must.be(
  "a name without [ ] ; : , or \\",
  (value) => must.name.accepts(value) && string.find(value as string, "[%[%];:,\\]")[0] === undefined,
);
const ITEM = must.be(
  'an item string, such as "mod:thing 2"',
  (value) =>
    typeof value === "string" &&
    string.find(value, "^[%w_:]+%f[%s%z]")[0] !== undefined &&
    !ItemStack(value).is_empty(),
);

export function register_craft(definition: CraftDefinition): void {
  const subject =
    must.table.accepts(definition) && must.table.accepts(definition.output)
      ? definition.output[0]
      : undefined;
  const call = new Call("sub_crafts.register_craft", subject).expectFields(definition, {
    type: optional(must.name),
    category: optional(FIELD_NAME),
    subcategory: optional(FIELD_NAME),
    output: must.listOf(ITEM),
    output_icon: optional(must.name),
    output_tooltip: definition?.output_icon === undefined ? optional(must.text) : must.text,
    recipe: must.listOf(ITEM),
    blueprint: optional(must.name),
  });
  if (definition.output.length === 0) call.fail('field "output" is empty');
  const craft: Craft = { type: FABRICATOR, ...table.copy(definition) };
  calls.set(craft, call);
  registered_crafts.push(craft);
}

core.register_on_mods_loaded(() => {
  for (const craft of registered_crafts) {
    const call = calls.get(craft) ?? new Call("A recipe written straight into sub_crafts.registered_crafts");
    // Other workstations may build entities, or anything else.
    for (const field of craft.type === FABRICATOR ? (["recipe", "output"] as const) : (["recipe"] as const)) {
      const unknown = craft[field].find((item) => !ItemStack(item).is_known());
      if (unknown !== undefined)
        call.fail(`field "${field}" names "${unknown}", which is not a registered item`);
    }
    if (craft.blueprint !== undefined && registered_blueprints[craft.blueprint] === undefined) {
      call.fail(`field "blueprint" names "${craft.blueprint}", which is not a registered blueprint`);
    }
  }
});

/** Every row of a workstation's form asks for these, many times over. */
let amounts: Registry<Amount> = {};

// Until then a name may still become an alias.
core.register_on_mods_loaded(() => {
  amounts = {};
});

function amountOf(item: string): Amount {
  // The count is read from the text, because a stack of a tool, such as a battery, never holds more than one.
  return { name: ItemStack(item).get_name(), count: tonumber(string.match(item, "^%S+%s+(%d+)")[0]) ?? 1 };
}

export function amountsOf(items: readonly string[]): Amount[] {
  return totals(items.map((item) => (amounts[item] ??= amountOf(item))));
}

export function makes(craft: Craft, name: string): boolean {
  for (const item of craft.output) if ((amounts[item] ??= amountOf(item)).name === name) return true;
  return false;
}

/** In creative mode a recipe needs nothing. */
export function formulaOf(craft: Craft): Formula {
  return {
    inputs: gameMode() === "creative" ? [] : amountsOf(craft.recipe),
    outputs: amountsOf(craft.output),
  };
}

export function titleOfCraft(craft: Craft): string {
  return craft.output_tooltip ?? titleOf(craft.output[0]!);
}

export function isKnown(craft: Craft): boolean {
  return craft.blueprint === undefined || isUnlocked(craft.blueprint) || gameMode() === "creative";
}

function productOf(craft: Craft): string {
  return string.match(craft.output[0]!, "^%S+")[0]!;
}

/** The name of its button: its product with "--" for ":", and a number if an earlier recipe makes that too. */
export function fieldOf(craft: Craft): string {
  let field = fields.get(craft);
  if (field === undefined) {
    const place = registered_crafts.filter((other) => productOf(other) === productOf(craft)).indexOf(craft);
    field = replaceAll(productOf(craft), ":", "--") + (place > 0 ? `--${place + 1}` : "");
    fields.set(craft, field);
  }
  return field;
}

/** A category or subcategory that is left out matches any. */
export function craftsIn(type: string, category?: string, subcategory?: string): Craft[] {
  return registered_crafts.filter(
    (craft) =>
      craft.type === type &&
      (category === undefined || craft.category === category) &&
      (subcategory === undefined || craft.subcategory === subcategory),
  );
}

export function get_recipe(
  type: string,
  item: string,
  category?: string,
  subcategory?: string,
): Craft | undefined {
  if (typeof item !== "string") return undefined;
  const crafts = craftsIn(type, category, subcategory);
  const name = replaceAll(item, "--", ":");
  return crafts.find((craft) => fieldOf(craft) === item) ?? crafts.find((craft) => productOf(craft) === name);
}
