import { type Call, must } from "../../runtime/checks";
import type { NodeByBiome, Shape, ShapeLayer } from "../generator/plan";
import type { SchemSource } from "../registry/decorations";
import type { Palette } from "./palette";

/** Every tile looks this far for schematics that reach it, so a wider one would slow all generation. */
const WIDEST = 129;
const TALLEST = 256;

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

/** The engine keeps seven bits of a probability, so 254 means always too. */
function chanceOf(probability: number | undefined): number {
  return Math.min((probability ?? 255) / 254, 1);
}

export function readShape(call: Call, source: SchemSource, palette: Palette): Shape {
  const { size, data, yslice_prob } = typeof source === "string" ? readFile(call, source) : source;
  const side = must.whole(1, WIDEST);
  call.expectFields(size, { x: side, y: must.whole(1, TALLEST), z: side }, "schem.size.");
  const count = size.x * size.y * size.z;
  call.expect(
    'field "schem.data"',
    data,
    must.be(`a list of ${count} nodes`, () => must.table.accepts(data) && data.length === count),
  );
  const nodes: NodeByBiome[] = [];
  const indexByName: Registry<number> = {};
  const layers: ShapeLayer[] = [];
  for (let y = 0; y < size.y; y++) {
    const cells: number[] = [];
    for (let z = 0; z < size.z; z++) {
      for (let x = 0; x < size.x; x++) {
        const cell = data[(z * size.y + y) * size.x + x]!;
        call.expect('each name in field "schem.data"', cell.name, must.name);
        const chance = chanceOf(cell.prob ?? cell.param1);
        // Air in a schematic is usually just the space round it, which must stay water.
        if (chance <= 0 || cell.name === "ignore" || (cell.name === "air" && cell.force_place !== true))
          continue;
        const index = (indexByName[cell.name] ??=
          nodes.push(palette.byBiome(call, 'field "schem"', cell.name)) - 1);
        cells.push(x - (size.x >> 1), z - (size.z >> 1), index, (cell.param2 ?? 0) & 255, chance);
      }
    }
    layers.push({ chance: chanceOf(yslice_prob?.find((slice) => slice.ypos === y)?.prob), cells });
  }
  return { layers, palette: nodes, reach: Math.max(size.x, size.z) >> 1 };
}
