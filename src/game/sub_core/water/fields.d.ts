interface NodeDefinition {
  /** On water and on waterlogged nodes: the name of their plain water. */
  _water_equivalent?: string;
  /** On a waterlogged variant: the name of its waterloggable. */
  _waterloggable?: string;
  /** On a spawner: the node to grow, where that is not the spawner's own name. */
  _grows?: string;
  /** On a spawner: grow only out of walls. */
  _grows_sideways?: boolean;
}
