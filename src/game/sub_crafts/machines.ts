/** A machine on a wall, with its back to +z. */
export function wallMachine(model: string, description: string, top: number = 0.5): NodeDefinition {
  const box: NodeBox = { type: "fixed", fixed: [-0.45, -0.5, 0, 0.45, top, 0.5] };
  return {
    description,
    drawtype: "mesh",
    mesh: `sub_crafts_${model}.glb`,
    tiles: [`sub_crafts_${model}.png`],
    use_texture_alpha: "clip",
    paramtype: "light",
    paramtype2: "facedir",
    sunlight_propagates: true,
    is_ground_content: false,
    selection_box: box,
    collision_box: box,
  };
}

/** For a form's `place`: the node's position for as long as it is there. */
export function whileNodeStands(pos: Position): () => Position | undefined {
  const { name } = core.get_node(pos);
  return () => (core.get_node(pos).name === name ? pos : undefined);
}
