/**
 * Gives a right click to the pointed node, as the engine's own placing does, so that a hatch opens
 * whatever is in the hand. Returns the stack to hold afterwards, or nothing if the item should act itself.
 */
export function clickNode(
  stack: ItemStack,
  user: ObjectRef | undefined,
  pointed: PointedThing | undefined,
): ItemStack | undefined {
  // The engine passes a click on an object to the item first, and then to the object.
  if (
    pointed?.type === "object" &&
    (pointed.ref.get_luaentity() as EntityDefinition | undefined)?.on_rightclick !== undefined
  )
    return stack;
  if (pointed?.type !== "node") return undefined;
  const node = core.get_node(pointed.under);
  const onClick = core.registered_nodes[node.name]?.on_rightclick;
  return onClick && ItemStack(onClick(pointed.under, node, user, stack, pointed) ?? stack);
}
