import { Call, must, optional, type Rules } from "../../sub_core/index";
import type { FittingDefinition } from "../types";
import { registerFittingNodes } from "../view/fitting-nodes";
import { registerBuildable } from "./buildable";

export const registered_fittings: Registry<FittingDefinition> = {};

const RULES: Rules = {
  place: must.oneOf(["floor", "wall", "outside"]),
  node: must.table,
  size: optional(must.position),
  looks: optional(must.table),
  slots: optional(must.whole(1, 48)),
  capacity: optional(must.positive),
};
const CALLBACKS =
  "look data permits has_open on_items_changed on_rightclick hovertext refuses holds gives_back on_build on_remove generate demand work props on_show";
for (const field of CALLBACKS.split(" ")) RULES[field] = optional(must.callback);

export function register_fitting<Data extends object = object>(
  givenName: string,
  definition: FittingDefinition<Data>,
): void {
  const call = new Call("sub_bases.register_fitting", givenName);
  const outside = definition?.place === "outside";
  const name = registerBuildable(call, givenName, definition, RULES, outside ? "exterior" : "interior");
  if (core.registered_items[name] !== undefined) call.fail("an item or a node has that name");
  const sizes = { x: must.whole(1, 5), y: must.whole(1, outside ? 5 : 2), z: must.whole(1, 5) };
  if (definition.size !== undefined) call.expectFields(definition.size, sizes, "size.");
  for (const [look, node] of Object.entries(definition.looks ?? {}))
    call.expect(`field "looks.${look}"`, node, must.table);
  registered_fittings[name] = { ...definition } as unknown as FittingDefinition;
  registerFittingNodes(name, registered_fittings[name]);
}
