import { type Call, must, optional, type Rules } from "../../runtime/checks";
import type { SiteType } from "../generator/plan";
import type { Sculpture } from "../sculpture";
import { rememberCall, worldCall } from "./calls";

export interface HabitatDefinition {
  type?: SiteType;
  biome: string;
  fill_ratio?: number;
  in_cave?: boolean;
  not_surface?: boolean;
  noise?: NoiseParams;
  /** The ground nodes that it needs. Any, if left out. */
  place_on?: readonly string[];
  y_min?: number;
  y_max?: number;
}

export interface DecorDefinition extends HabitatDefinition {
  decor: string;
  param2?: number;
  max_param2?: number;
}

export type SchemSource = string | Schematic | Sculpture;

export interface SchemDefinition extends HabitatDefinition {
  /** A file or a table; from a list, each site takes one at random. */
  schem: SchemSource | readonly SchemSource[];
  /** Accepted and not needed: no schematic is cut at a chunk's edge. */
  radius?: number;
  offset_y?: number;
  /** Fill only water, and leave rock as it is. */
  keep_terrain?: boolean;
}

export interface LandmarkDefinition {
  /** Of the middle of the lowest layer. */
  pos: Position;
  schem: SchemSource;
}

type Defaulted = "type" | "fill_ratio" | "in_cave" | "not_surface";
export type RegisteredHabitat = HabitatDefinition & Required<Pick<HabitatDefinition, Defaulted>>;
export type RegisteredDecor = DecorDefinition & RegisteredHabitat & { param2: number; max_param2: number };
export type RegisteredSchem = SchemDefinition & RegisteredHabitat;

export const registered_decors: RegisteredDecor[] = [];
export const registered_schems: RegisteredSchem[] = [];
export const registered_landmarks: LandmarkDefinition[] = [];

const HABITAT_DEFAULTS = { type: "top", fill_ratio: 1, in_cave: false, not_surface: false } as const;

const HABITAT_RULES: Rules = {
  type: optional(must.oneOf(["top", "bottom", "surface", "underground"])),
  biome: must.name,
  fill_ratio: optional(must.between(0, 1)),
  in_cave: optional(must.flag),
  not_surface: optional(must.flag),
  place_on: optional(must.listOf(must.name)),
  y_min: optional(must.number),
  y_max: optional(must.number),
};

const NOISE_RULES: Rules = {
  offset: optional(must.number),
  scale: optional(must.number),
  seed: optional(must.number),
  octaves: optional(must.whole(1, 16)),
  persistence: optional(must.number),
  lacunarity: optional(must.number),
};

export const SCHEM_SOURCE = must.either(
  must.be("a file path", must.name.accepts),
  must.be("a schematic table", must.table.accepts),
);

function checkHabitat(call: Call, definition: HabitatDefinition, rules: Rules): void {
  call.expectFields(definition, { ...HABITAT_RULES, ...rules });
  if (definition.noise === undefined) return;
  call.expectFields(definition.noise, NOISE_RULES, "noise.");
  call.expectFields(
    definition.noise.spread,
    { x: must.positive, y: must.positive, z: must.positive },
    "noise.spread.",
  );
}

function append<T extends object>(list: T[], entry: T, call: Call): number {
  rememberCall(entry, call);
  return list.push(entry);
}

export function register_decor(definition: DecorDefinition): number {
  const call = worldCall("register_decor", must.table.accepts(definition) ? definition.decor : undefined);
  const param2Rule = optional(must.whole(0, 255));
  checkHabitat(call, definition, { decor: must.name, param2: param2Rule, max_param2: param2Rule });
  const param2 = definition.param2 ?? 0;
  // The documented default, 0, may be spelled out beside any param2.
  const max_param2 = (definition.max_param2 ?? 0) === 0 ? param2 : definition.max_param2!;
  if (max_param2 < param2)
    call.fail(`field "max_param2" must be at least param2, ${param2}, not ${max_param2}`);
  return append(
    registered_decors,
    { ...HABITAT_DEFAULTS, ...table.copy(definition), param2, max_param2 },
    call,
  );
}

export function register_schem(definition: SchemDefinition): number {
  const call = worldCall("register_schem");
  checkHabitat(call, definition, {
    schem: SCHEM_SOURCE,
    radius: optional(must.number),
    offset_y: optional(must.whole(-256, 256)),
    keep_terrain: optional(must.flag),
  });
  return append(registered_schems, { ...HABITAT_DEFAULTS, radius: 5, ...definition }, call);
}

/** A schematic that generates once, at a fixed place. */
export function register_landmark(definition: LandmarkDefinition): number {
  const call = worldCall("register_landmark").expectFields(definition, {
    pos: must.position,
    schem: SCHEM_SOURCE,
  });
  return append(registered_landmarks, { ...definition, pos: vector.round(definition.pos) }, call);
}
