import { S } from "../../text";
import { register_spawner } from "../../world/registry/spawners";
import { model, registerAnywhere } from "./kinds";

const ON_ANY_FACE: NodeDefinition = { paramtype2: "facedir" };

registerAnywhere(model, "limestone_outcrop", S("Limestone outcrop"), ON_ANY_FACE);
registerAnywhere(model, "sandstone_outcrop", S("Sandstone outcrop"), ON_ANY_FACE);
registerAnywhere(model, "quartz_outcrop", S("Quartz"), { ...ON_ANY_FACE, light_source: 4 });
registerAnywhere(model, "salvage1", S("Metal salvage"), ON_ANY_FACE);
registerAnywhere(model, "table_coral", S("Table coral"), {
  ...ON_ANY_FACE,
  selection_box: { type: "fixed", fixed: [-0.45, -0.35, -0.2, 0.45, 0.35, 0.5] },
});

function registerSpawnerIn(rock: string, name: string, extra: NodeDefinition = {}): void {
  const node = `sub_core:${rock}`;
  register_spawner(`sub_core:${name}`, node, node, { tiles: core.registered_nodes[node]!.tiles, ...extra });
}

for (const outcrop of ["limestone_outcrop", "sandstone_outcrop"]) {
  registerSpawnerIn("sandstone", outcrop);
  registerSpawnerIn("stone", `${outcrop}_stone`, { _grows: `sub_core:${outcrop}` });
}
registerSpawnerIn("sandstone", "table_coral", { _grows_sideways: true });
