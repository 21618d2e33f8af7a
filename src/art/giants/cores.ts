import type { Asset } from "../asset";
import { add, isModel, times, type ModelAsset } from "../kit/mesh";
import { halfCellRuns, shellFile, type Facet } from "../kit/mesh/cells";

/** The giants that stop a diver, and up to what height above their nodes. The rest are fronds and twigs. */
const SOLID_UP_TO: Readonly<Record<string, number>> = {
  parasol_coral: Infinity,
  pagoda_tree: Infinity,
  organ_pipes: Infinity,
  blister_tree: 4,
  ribcage: Infinity,
  fallen_spine: Infinity,
  skull: Infinity,
};
/** A node reaches about this far past the point that made it solid. */
const INSET = 0.45;

function coreOf(asset: ModelAsset, top: number): number[] {
  const { vertices, triangles } = asset.model().mesh;
  const points = vertices.map(({ position, normal }) => add(position, times(normal, -INSET)));
  const facets = triangles.map(([a, b, c]): Facet => [points[a]!, points[b]!, points[c]!]);
  return halfCellRuns(facets.filter((corners) => corners.every(([, y]) => y < top)));
}

export const cores = (giants: readonly Asset[]): Asset[] =>
  Object.entries(SOLID_UP_TO).map(([name, top]) => {
    const model = giants.filter(isModel).find(({ path }) => path.endsWith(`sub_core_${name}.glb`))!;
    return shellFile("sub_core", name, () => ({ runs: coreOf(model, top) }));
  });
