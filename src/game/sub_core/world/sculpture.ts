const NOTHING: SchematicNode = { name: "ignore", prob: 0 };

interface Cell extends Position {
  readonly node: SchematicNode;
}

/** A schematic that is made node by node, about a centre at x = z = 0, from y = 0 up. */
export class Sculpture {
  private readonly cells = new Map<number, Cell>();

  /** Air is placed as real air. */
  set(x: number, y: number, z: number, name: string, param2: number = 0): void {
    if (y < 0) return;
    this.cells.set(core.hash_node_position({ x, y, z }), {
      x,
      y,
      z,
      node: { name, param2, force_place: true },
    });
  }

  nameAt(x: number, y: number, z: number): string | undefined {
    return this.cells.get(core.hash_node_position({ x, y, z }))?.node.name;
  }

  /** Asks `nodeAt` for each place within `reach` of the centre, up to `height`. */
  fill(reach: number, height: number, nodeAt: (x: number, y: number, z: number) => string | undefined): this {
    for (let z = -reach; z <= reach; z++) {
      for (let y = 0; y <= height; y++) {
        for (let x = -reach; x <= reach; x++) {
          const name = nodeAt(x, y, z);
          if (name !== undefined) this.set(x, y, z, name);
        }
      }
    }
    return this;
  }

  /** The free places directly above a node. */
  ledges(): Position[] {
    return [...this.cells.values()]
      .filter(({ x, y, z }) => this.nameAt(x, y + 1, z) === undefined)
      .map(({ x, y, z }) => ({ x, y: y + 1, z }));
  }

  /** For a large, hollow thing this is far cheaper than a schematic, which lists every empty place too. */
  eachCell(visit: (x: number, y: number, z: number, node: SchematicNode) => void): void {
    for (const { x, y, z, node } of this.cells.values()) visit(x, y, z, node);
  }

  toSchematic(): Schematic {
    const cells = [...this.cells.values()];
    const reachX = cells.reduce((most, cell) => Math.max(most, Math.abs(cell.x)), 0);
    const reachZ = cells.reduce((most, cell) => Math.max(most, Math.abs(cell.z)), 0);
    const size = {
      x: 2 * reachX + 1,
      y: cells.reduce((most, cell) => Math.max(most, cell.y), 0) + 1,
      z: 2 * reachZ + 1,
    };
    const data: SchematicNode[] = [];
    for (let i = 0; i < size.x * size.y * size.z; i++) data[i] = NOTHING;
    for (const { x, y, z, node } of cells) data[((z + reachZ) * size.y + y) * size.x + x + reachX] = node;
    return { size, data };
  }
}
