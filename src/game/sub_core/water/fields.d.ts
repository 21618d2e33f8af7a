interface NodeDefinition {
  /** On water and on waterlogged nodes: the name of their plain water. */
  _water_equivalent?: string;
  /** On a waterlogged variant: the name of its waterloggable. */
  _waterloggable?: string;
  /** On a waterlogged node: the seconds after which it comes back, once it has been gathered. */
  _regrows?: number;
  /** On a spawner: the node to grow, where that is not the spawner's own name. */
  _grows?: string;
  /** On a spawner: grow only out of walls. */
  _grows_sideways?: boolean;
}
