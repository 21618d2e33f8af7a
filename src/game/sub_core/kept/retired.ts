/**
 * Has the engine write a map block again. It does not for a block whose saved entities have only been
 * activated, so one that now lives in storage would come back from the map at every start.
 */
export function rewriteBlockAt(pos: Position): void {
  core.after(0, () => {
    const node = core.get_node_or_nil(pos);
    if (node !== undefined) core.swap_node(pos, node);
  });
}

/** For the helper entities that a world of the original Subnodeica may hold, and that have no use here. */
export function registerRetired(name: string): void {
  core.register_entity(name, {
    initial_properties: { is_visible: false, static_save: false },
    on_activate() {
      rewriteBlockAt(this.object.get_pos()!);
      this.object.remove();
    },
  });
}
