import type { Asset } from "../asset";
import { distance, series, subtract, type Model, type ModelAsset, type Shape, type Vec3 } from "../kit/mesh";
import { cellRuns, halfCellRuns, shellFile, type Facet } from "../kit/mesh/cells";
import { encodeGlb } from "../kit/mesh/glb";
import { assemble, findNormals } from "../kit/mesh/mesh";
import { textures } from "../kit/paint";
import { SwatchBook, type SitePatch } from "./swatch";

/** A place, drawn in the frame in which `src/game/sub_story/places` furnishes it. */
export interface Site {
  readonly shape: Shape;
  /**
   * The nodes that carry the model, each the part of it that is nearest. The client lights a part as it does
   * its node, so each must lie clear of opaque nodes and of lamps, and draws it only while that node is in range.
   */
  readonly carriers: readonly Vec3[];
  /** The carriers' light level. The engine does not shade a model that glows, so the swatches do. */
  readonly light: number;
  /** What shines at full strength, and the node that carries it. */
  readonly lamps?: readonly [shape: Shape, carrier: Vec3];
}

interface Piece {
  readonly name: string;
  readonly at: Vec3;
  readonly light: number;
  readonly patches: readonly SitePatch[];
}

const FULL_LIGHT = 14;

function nearestTo(position: Vec3, carriers: readonly Vec3[]): number {
  const distances = carriers.map((carrier) => distance(carrier, position));
  return distances.indexOf(Math.min(...distances));
}

function piecesOf(site: string, { shape, carriers, light, lamps }: Site): Piece[] {
  const shares = series(carriers.length, (): SitePatch[] => []);
  for (const patch of shape.patches as SitePatch[]) {
    if (!patch.swatch) continue;
    const owners = patch.triangles.map(([corner]) => nearestTo(patch.points[corner]!.position, carriers));
    for (const owner of new Set(owners))
      shares[owner]!.push({
        ...patch,
        triangles: patch.triangles.filter((_, index) => owners[index] === owner),
      });
  }
  const pieces = carriers.map((at, index) => ({
    name: `${site}_${index + 1}`,
    at,
    light,
    patches: shares[index]!,
  }));
  return lamps
    ? [...pieces, { name: `${site}_lamps`, at: lamps[1], light: FULL_LIGHT, patches: lamps[0].patches }]
    : pieces;
}

function modelOf(
  mod: string,
  texture: string,
  { name, at, patches }: Omit<Piece, "light">,
  book: SwatchBook,
): ModelAsset {
  const mesh = (): Model["mesh"] => {
    const { vertices, triangles } = assemble(patches, findNormals(patches), book.atlasFor(patches));
    return {
      triangles,
      vertices: vertices.map((each) => ({ ...each, position: subtract(each.position, at) })),
    };
  };
  return {
    path: `mods/${mod}/models/${mod}_${name}.glb`,
    texturePath: `mods/${mod}/textures/${mod}_${texture}.png`,
    make: () => encodeGlb(mesh()),
    model: () => ({ mesh: mesh(), texture: book.texture() }),
  };
}

function solidFacets({ patches }: Shape): Facet[] {
  return (patches as SitePatch[])
    .filter(({ stopsDivers }) => stopsDivers)
    .flatMap(({ points, triangles }) =>
      triangles.map(([a, b, c]): Facet => [points[a]!.position, points[b]!.position, points[c]!.position]),
    );
}

/** The one texture of some sites, and for each its models and the plan that `building/shells.ts` in the game reads. */
export function siteAssets(texture: string, sites: Readonly<Record<string, Site>>): Asset[] {
  const built = Object.entries(sites).map(([name, site]) => ({ name, site, pieces: piecesOf(name, site) }));
  const book = new SwatchBook(built.flatMap(({ pieces }) => pieces.flatMap(({ patches }) => patches)));
  return [
    ...textures("sub_story", { [texture]: () => book.texture() }),
    ...built.flatMap(({ name, site, pieces }): Asset[] => [
      ...pieces.map((piece) => modelOf("sub_story", texture, piece, book)),
      shellFile("sub_story", name, () => ({
        texture,
        pieces: pieces.map((piece) => ({ name: piece.name, at: piece.at, light: piece.light })),
        runs: cellRuns(solidFacets(site.shape)),
      })),
    ]),
  ];
}

/** The same for things that are strewn like giants, each carried by one node at this height above the ground. */
export function strewnAssets(
  texture: string,
  height: number,
  shapes: Readonly<Record<string, Shape>>,
): Asset[] {
  const book = new SwatchBook(Object.values(shapes).flatMap(({ patches }) => patches));
  return [
    ...textures("sub_core", { [texture]: () => book.texture() }),
    ...Object.entries(shapes).flatMap(([name, whole]) => {
      const shape = whole.move(0, -0.5 - height, 0);
      const patches = (shape.patches as SitePatch[]).filter(({ swatch }) => swatch);
      return [
        modelOf("sub_core", texture, { name, at: [0, 0, 0], patches }, book),
        shellFile("sub_core", name, () => ({ runs: halfCellRuns(solidFacets(shape)) })),
      ];
    }),
  ];
}
