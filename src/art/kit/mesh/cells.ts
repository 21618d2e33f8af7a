// What the game needs to make a model solid, since the engine collides only with boxes near a node.
import type { Asset } from "../../asset";
import { distance, type Vec3 } from "./vector";

export type Facet = readonly [Vec3, Vec3, Vec3];

const SPAN = 512;
/** Close enough that a surface leaves no gap in its cells. */
const SAMPLES_TO_THE_CELL = 2;

const shifted = (value: number): number => Math.floor(value + 0.5) + SPAN / 2;

function addCells(cells: Set<number>, [a, b, c]: Facet): void {
  const rows = Math.ceil(Math.max(distance(a, b), distance(a, c)) * SAMPLES_TO_THE_CELL) || 1;
  const widest = distance(b, c) * SAMPLES_TO_THE_CELL;
  for (let row = 0; row <= rows; row++) {
    const steps = Math.ceil((widest * row) / rows) || 1;
    for (let step = 0; step <= steps; step++) {
      const k = (row / rows) * (step / steps);
      const j = row / rows - k;
      const i = 1 - j - k;
      const x = shifted(a[0] * i + b[0] * j + c[0] * k);
      const y = shifted(a[1] * i + b[1] * j + c[1] * k);
      cells.add(((y * SPAN + shifted(a[2] * i + b[2] * j + c[2] * k)) * SPAN + x) | 0);
    }
  }
}

/** The unit cells that a surface passes through, in runs along x. Four numbers to each: the first x, the last x, y and z. */
export function cellRuns(facets: readonly Facet[]): number[] {
  const cells = new Set<number>();
  for (const facet of facets) addCells(cells, facet);
  const runs: number[] = [];
  let last = -Infinity;
  for (const cell of Int32Array.from(cells).sort()) {
    const x = (cell % SPAN) - SPAN / 2;
    const row = Math.floor(cell / SPAN);
    if (cell === last + 1) runs[runs.length - 3] = x;
    else runs.push(x, x, Math.floor(row / SPAN) - SPAN / 2, (row % SPAN) - SPAN / 2);
    last = cell;
  }
  return runs;
}

/** The same in cells of half a node, which the game can turn to any heading. */
export function halfCellRuns(facets: readonly Facet[]): number[] {
  const doubled = ([x, y, z]: Vec3): Vec3 => [2 * x - 0.5, 2 * y - 0.5, 2 * z - 0.5];
  return cellRuns(facets.map(([a, b, c]) => [doubled(a), doubled(b), doubled(c)]));
}

/** A file that the game reads with `readShell`. */
export const shellFile = (mod: string, name: string, content: () => unknown): Asset => ({
  path: `mods/${mod}/shells/${name}.json`,
  make: () => Buffer.from(JSON.stringify(content())),
});
