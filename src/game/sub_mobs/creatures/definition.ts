import { must, optional, type Rules } from "../../sub_core/index";
import type { SpawnDefinition } from "../spawning/registry";
import type { Attack, Swimmer } from "../types";

/** Runs a few times a second, and may queue a goal. */
export type Instinct = (this: void, self: Creature) => void;

export interface CreatureDefinition {
  title: string;
  /** The databank entry, and the heading that it is filed under. */
  scan?: string;
  family?: string;
  /** The width, height and length of the body. */
  size: Position;
  /** Of the model, its texture and its voice, without endings. The default is the entity's name with `_` for `:`. */
  model?: string;
  scale?: number;
  glow?: number;
  /** The speed of its clips. */
  pace?: number;
  hp: number;
  speed: number;
  sprint?: number;
  /** In radians a second. */
  turn?: number;
  view_range?: number;
  level?: boolean;
  flies?: boolean;
  /** It sinks to its midline in the ground. */
  burrows?: boolean;
  pointable?: boolean;
  /** A click catches it, as this item. */
  item?: string;
  attack?: Attack;
  explosion?: Attack;
  carnivore?: boolean;
  armor_groups?: Groups;
  voice?: Voice;
  instincts: readonly Instinct[];
  habitats?: readonly Omit<SpawnDefinition, "name">[];
}

export interface Voice {
  call: string;
  warn?: string;
  /** How far it carries. */
  range?: number;
  /** About this many seconds pass between calls. */
  every?: number;
}

export interface Creature extends Swimmer {
  readonly species: CreatureDefinition & { readonly sprint: number };
  /** Where it first was. It stays near. */
  home: Vector;
  /** Rises with each creature made. */
  serial: number;
  /** By urge, the `time_total` before which it does not feel it again. */
  sated: Registry<number>;
  /** Who has hurt it since its instincts last ran. */
  attacker?: ObjectRef;
  wounds: number;
  decide_at: number;
}

export const CREATURE_RULES: Rules = {
  title: must.name,
  scan: optional(must.text),
  family: optional(must.text),
  size: must.position,
  model: optional(must.name),
  scale: optional(must.positive),
  glow: optional(must.whole(0, 14)),
  pace: optional(must.positive),
  hp: must.whole(1, 65535),
  speed: must.positive,
  sprint: optional(must.positive),
  turn: optional(must.positive),
  view_range: optional(must.between(1, 1000)),
  level: optional(must.flag),
  flies: optional(must.flag),
  burrows: optional(must.flag),
  pointable: optional(must.flag),
  item: optional(must.name),
  carnivore: optional(must.flag),
  armor_groups: optional(must.table),
  voice: optional(must.table),
  instincts: must.listOf(must.callback),
  habitats: optional(must.listOf(must.table)),
};

export const VOICE_RULES: Rules = {
  call: must.name,
  warn: optional(must.name),
  range: optional(must.positive),
  every: optional(must.positive),
};

export const SIZE_RULES: Rules = { x: must.positive, y: must.positive, z: must.positive };
