import { type Call, must } from "../../runtime/checks";
import type { NodeByBiome, Shape } from "../generator/plan";
import type { SchemSource } from "../registry/decorations";
import { Sculpture } from "../sculpture";
import type { Palette } from "./palette";

const WIDEST = 257;
const TALLEST = 256;

/** `x` and `z` are from the middle, and `y` from the lowest layer. */
type CellVisitor = (x: number, y: number, z: number, node: SchematicNode) => void;

function readFile(call: Call, path: string): Schematic {
  const [readable, file] = pcall(() => io.open(path, "rb")[0]);
  if (!readable || file === undefined)
    call.fail(`field "schem" names the file "${path}", which cannot be read`);
  const signature = file.read(4);
  file.close();
  const schematic =
    signature === "MTSM" ? core.read_schematic(path, { write_yslice_prob: "low" }) : undefined;
  return schematic ?? call.fail(`field "schem" names the file "${path}", which is not a schematic (.mts)`);
}

function eachCell(call: Call, { size, data }: Schematic, visit: CellVisitor): void {
  const side = must.whole(1, WIDEST);
  call.expectFields(size, { x: side, y: must.whole(1, TALLEST), z: side }, "schem.size.");
  const count = size.x * size.y * size.z;
  call.expect(
    'field "schem.data"',
    data,
    must.be(`a list of ${count} nodes`, () => must.table.accepts(data) && data.length === count),
  );
  for (let index = 0; index < count; index++) {
    const node = data[index]!;
    if (type(node) !== "table" || typeof node.name !== "string")
      call.fail(`entry ${index + 1} of field "schem.data" has no name`);
    const row = Math.floor(index / size.x);
    visit((index % size.x) - (size.x >> 1), row % size.y, Math.floor(row / size.y) - (size.z >> 1), node);
  }
}

/** The engine keeps seven bits of a probability, so 254 means always too. */
function chanceOf(probability: number | undefined): number {
  return Math.min((probability ?? 255) / 254, 1);
}

export function readShape(call: Call, source: SchemSource, palette: Palette): Shape {
  call.expect('field "schem"', source, must.either(must.name, must.table));
  const nodes: NodeByBiome[] = [];
  const indexByName: Registry<number> = {};
  const layers: { chance: number; cells: number[] }[] = [];
  let reach = 0;
  const visit: CellVisitor = (x, y, z, node) => {
    while (layers.length <= y) layers.push({ chance: 1, cells: [] });
    const chance = chanceOf(node.prob ?? node.param1);
    // Air in a schematic is usually just the space round it, which must stay water.
    if (chance <= 0 || node.name === "ignore" || (node.name === "air" && node.force_place !== true)) return;
    const index = (indexByName[node.name] ??=
      nodes.push(palette.byBiome(call, 'field "schem"', node.name)) - 1);
    // One at a time: a push of several values takes fifty times as long in Lua.
    const { cells } = layers[y]!;
    cells.push((x + 512) * 1024 + z + 512);
    cells.push(index * 256 + ((node.param2 ?? 0) & 255));
    cells.push(chance);
    reach = Math.max(reach, Math.abs(x), Math.abs(z));
  };
  if (source instanceof Sculpture) {
    source.eachCell(visit);
  } else {
    const schematic = typeof source === "string" ? readFile(call, source) : source;
    eachCell(call, schematic, visit);
    for (const { ypos, prob } of schematic.yslice_prob ?? [])
      if (layers[ypos] !== undefined) layers[ypos].chance = chanceOf(prob);
  }
  return { layers, palette: nodes, reach };
}
