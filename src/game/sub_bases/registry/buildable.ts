import { Call, must, optional, type Rules } from "../../sub_core/index";
import { register_craft } from "../../sub_crafts/index";

export const BUILDER_RECIPE = "builder";

/** What pieces, panels and fittings all have. */
export interface BuildableDefinition {
  description: string;
  recipe: readonly string[];
  blueprint?: string;
  /** The builder's tab: "hull", "interior", "exterior", "power", or a new one. */
  category?: string;
  /** By default `mod_name_icon.png`. */
  icon?: string;
}

export const buildables: Registry<BuildableDefinition> = {};

/** The name as media files have it. */
export function fileNameOf(name: string): string {
  return string.gsub(name, ":", "_")[0];
}

/** Checks a definition, and registers its `builder` recipe. Returns the plain name. */
export function registerBuildable(
  call: Call,
  givenName: string,
  definition: BuildableDefinition,
  rules: Rules,
  category: string,
): string {
  const name = call.expectNewName(givenName, buildables);
  call.expectFields(definition, {
    description: must.name,
    recipe: must.listOf(must.name),
    blueprint: optional(must.name),
    category: optional(must.name),
    icon: optional(must.name),
    ...rules,
  });
  buildables[name] = definition;
  register_craft({
    type: BUILDER_RECIPE,
    category: definition.category ?? category,
    blueprint: definition.blueprint,
    output: [name],
    output_icon: definition.icon ?? `${fileNameOf(name)}_icon.png`,
    output_tooltip: definition.description,
    recipe: definition.recipe,
  });
  return name;
}
