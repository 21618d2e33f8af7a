const NOTHING: SchematicNode = { name: "ignore", prob: 0 };

/** Wider than any shape may be. */
const SPAN = 1024;

function placeOf(x: number, y: number, z: number): number {
  return (y * SPAN + z + SPAN / 2) * SPAN + x + SPAN / 2;
}

/** A schematic that is made node by node, about a centre at x = z = 0, from y = 0 up. */
export class Sculpture {
  // A ship has tens of thousands of cells, so a cell is only a number and a shared node.
  private readonly places: number[] = [];
  private readonly nodeByPlace: Record<number, SchematicNode | undefined> = {};
  private readonly nodesByName: Registry<Record<number, SchematicNode | undefined>> = {};

  /** Air is placed as real air. */
  set(x: number, y: number, z: number, name: string, param2: number = 0): void {
    if (y < 0) return;
    const place = placeOf(x, y, z);
    if (this.nodeByPlace[place] === undefined) this.places.push(place);
    const byParam2 = (this.nodesByName[name] ??= {});
    this.nodeByPlace[place] = byParam2[param2] ??= { name, param2, force_place: true };
  }

  nameAt(x: number, y: number, z: number): string | undefined {
    return this.nodeByPlace[placeOf(x, y, z)]?.name;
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
    const free: Position[] = [];
    this.eachCell((x, y, z) => {
      if (this.nameAt(x, y + 1, z) === undefined) free.push({ x, y: y + 1, z });
    });
    return free;
  }

  /** For a large, hollow thing this is far cheaper than a schematic, which lists every empty place too. */
  eachCell(visit: (x: number, y: number, z: number, node: SchematicNode) => void): void {
    for (const place of this.places) {
      const row = Math.floor(place / SPAN);
      visit(
        (place % SPAN) - SPAN / 2,
        Math.floor(row / SPAN),
        (row % SPAN) - SPAN / 2,
        this.nodeByPlace[place]!,
      );
    }
  }

  toSchematic(): Schematic {
    const cells: (Position & { node: SchematicNode })[] = [];
    this.eachCell((x, y, z, node) => cells.push({ x, y, z, node }));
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
