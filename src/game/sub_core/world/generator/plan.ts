import type { Climate } from "../shape/landform";
import type { Layout } from "../shape/layout";

// Everything that the generator needs, as plain data that can be sent to the mapgen threads.
// Nodes are content ids, and every name has been checked.

export const PLAN_KEY = "sub_core:world_plan";
export const SEA_LEVEL = 0;

export type SiteType = "top" | "bottom" | "surface" | "underground";

/** Where something may be placed. */
export interface Habitat {
  readonly type: SiteType;
  /** −ln(1 − chance). Unlike chances, these add up over several tries. */
  readonly odds: number;
  readonly inOpen: boolean;
  readonly inCave: boolean;
  readonly lowest: number;
  readonly highest: number;
  /** An index into the plan's noises. */
  readonly noise?: number;
  /** The ground nodes that it needs, if it is choosy. */
  readonly placeOn?: Record<number, boolean | undefined>;
}

/** A node for each biome, because a waterlogged node differs with the water. */
export type NodeByBiome = readonly number[];

export interface SpawnerPlan {
  readonly grown: NodeByBiome;
  readonly exposed: number;
  readonly hidden: number;
  /** For each of the six `SIDES`, the grown node's param2, or -1 where it does not grow. */
  readonly param2BySide: readonly number[];
}

export interface DecorPlan extends Habitat {
  readonly node: number;
  readonly param2: number;
  readonly maxParam2: number;
  readonly spawner?: SpawnerPlan;
}

export interface ShapeLayer {
  /** A layer that is left out lets those above it drop. */
  readonly chance: number;
  /** In threes: (x + 512) × 1024 + z + 512, from the centre; palette index × 256 + param2; chance. */
  readonly cells: readonly number[];
}

export interface Shape {
  readonly layers: readonly ShapeLayer[];
  readonly palette: readonly NodeByBiome[];
  /** How far it extends sideways from its centre. */
  readonly reach: number;
}

export interface SchemPlan extends Habitat {
  /** Indices into the plan's shapes; each site takes one. */
  readonly shapes: readonly number[];
  readonly offsetY: number;
  readonly keepTerrain: boolean;
}

/** A shape at its place: the middle of its lowest layer. */
export interface Site {
  readonly x: number;
  readonly y: number;
  readonly z: number;
  readonly shape: number;
  readonly keepTerrain: boolean;
}

export interface BiomePlan extends Climate {
  readonly top: number;
  readonly ridge: number;
  readonly stone: number;
  readonly water: number;
  readonly surface: number;
  readonly caveLevel: number;
  /** In order of precedence. */
  readonly decors: Record<SiteType, DecorPlan[]>;
  readonly schems: Record<SiteType, SchemPlan[]>;
}

export interface NodeTraits {
  readonly passesLight: boolean;
  readonly passesSun: boolean;
  readonly glow: number;
  /** It holds water, so it cannot stand at or above the surface. */
  readonly wet: boolean;
}

export interface WorldPlan<NoiseSpec = unknown> {
  readonly air: number;
  readonly ignore: number;
  readonly biomes: readonly BiomePlan[];
  readonly shapes: readonly Shape[];
  readonly layout: Layout;
  /** Everything that has a fixed place: landmarks, and each copy of a structure. */
  readonly landmarks: readonly Site[];
  readonly noises: readonly NoiseSpec[];
  readonly traits: Record<number, NodeTraits>;
}

export type NoiseAt = (this: void, noise: number, x: number, y: number, z: number) => number;

/** Up, down, east, west, north, south. */
export const SIDES = [
  { x: 0, y: 1, z: 0 },
  { x: 0, y: -1, z: 0 },
  { x: 1, y: 0, z: 0 },
  { x: -1, y: 0, z: 0 },
  { x: 0, y: 0, z: 1 },
  { x: 0, y: 0, z: -1 },
];
