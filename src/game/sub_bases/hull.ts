import { S } from "./text";

function registerBlock(name: string, description: string, extra: NodeDefinition = {}): void {
  core.register_node(`sub_bases:${name}`, {
    description,
    tiles: [`sub_bases_${name}.png`],
    is_ground_content: false,
    ...extra,
  });
}

export function fitting(model: string, description: string, box: Box): NodeDefinition {
  return {
    description,
    drawtype: "mesh",
    mesh: `sub_bases_${model}.glb`,
    tiles: [`sub_bases_${model}.png`],
    use_texture_alpha: "clip",
    paramtype: "light",
    paramtype2: "facedir",
    sunlight_propagates: true,
    is_ground_content: false,
    selection_box: { type: "fixed", fixed: box },
    collision_box: { type: "fixed", fixed: box },
  };
}

registerBlock("titanium_block", S("Hull panel"));
registerBlock("dark_titanium_block", S("Floor plate"));
registerBlock("black_titanium_block", S("Hull trim"));
registerBlock("padded_wall", S("Padded wall"));
registerBlock("console", S("Console"));
registerBlock("flotation_block", S("Float"));
registerBlock("striped_flotation_block", S("Striped float"));
registerBlock("light", S("Lamp"), { paramtype: "light", light_source: 14 });
registerBlock("window", S("Porthole"), {
  drawtype: "glasslike",
  paramtype: "light",
  use_texture_alpha: "clip",
});

for (const name of ["ladder", "lifepod_ladder"]) {
  core.register_node(`sub_bases:${name}`, {
    ...fitting("ladder", S("Ladder"), [-0.4, -0.5, -0.5, 0.4, -0.3, 0.5]),
    paramtype2: "wallmounted",
    selection_box: { type: "wallmounted", wall_side: [-0.5, -0.5, -0.4, -0.3, 0.5, 0.4] },
    walkable: false,
    climbable: true,
  });
}
