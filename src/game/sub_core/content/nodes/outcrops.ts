import { S } from "../../text";
import { register_spawner } from "../../world/registry/spawners";
import { model, registerAnywhere } from "./kinds";
import { cut, outcrop, picked } from "./yields";

const ON_ANY_FACE: NodeDefinition = { paramtype2: "facedir" };

const LIMESTONE = S("Limestone outcrop");
const SANDSTONE = S("Sandstone outcrop");

registerAnywhere(model, "limestone_outcrop", LIMESTONE, {
  ...ON_ANY_FACE,
  ...outcrop(LIMESTONE, "#b9ab92", ["sub_core:titanium", "sub_core:copper"]),
});
registerAnywhere(model, "sandstone_outcrop", SANDSTONE, {
  ...ON_ANY_FACE,
  ...outcrop(SANDSTONE, "#c79a66", ["sub_core:silver", "sub_core:silver", "sub_core:gold", "sub_core:lead"]),
});
registerAnywhere(model, "quartz_outcrop", S("Quartz"), {
  ...ON_ANY_FACE,
  ...picked("sub_core:quartz", S("Quartz\nClick: take")),
  light_source: 4,
});
registerAnywhere(model, "salt_outcrop", S("Salt deposit"), {
  ...ON_ANY_FACE,
  ...picked("sub_core:salt", S("Salt deposit\nClick: take")),
});
registerAnywhere(model, "salvage1", S("Metal salvage"), {
  ...ON_ANY_FACE,
  ...picked("sub_core:salvage", S("Metal salvage\nClick: take")),
});
registerAnywhere(model, "table_coral", S("Table coral"), {
  ...cut("sub_core:table_coral_sample", S("Table coral"), false),
  ...ON_ANY_FACE,
  selection_box: { type: "fixed", fixed: [-0.45, -0.35, -0.2, 0.45, 0.35, 0.5] },
});

function registerSpawnerIn(rock: string, name: string, extra: NodeDefinition = {}): void {
  const node = `sub_core:${rock}`;
  register_spawner(`sub_core:${name}`, node, node, { tiles: core.registered_nodes[node]!.tiles, ...extra });
}

for (const name of ["limestone_outcrop", "sandstone_outcrop"]) {
  registerSpawnerIn("sandstone", name);
  registerSpawnerIn("stone", `${name}_stone`, { _grows: `sub_core:${name}` });
}
registerSpawnerIn("sandstone", "table_coral", { _grows_sideways: true });
