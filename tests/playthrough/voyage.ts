import { type Diver, plainText, type Vector } from "../../src/diver/index";
import { add } from "../../src/diver/vector";
import type { Guide } from "./guide";
import type { Cookbook } from "./recipes";
import { newTally, type Tally } from "./tally";

/** What the crew remembers. It is plain data, and is kept beside the world of a run that sticks. */
export interface Memory {
  /** The divers who have been in this world. */
  joined: string[];
  /** The one that journeys are made in. */
  vehicle?: string;
  /** Where each signal pointed, and where things were set out. */
  marks: Record<string, Vector>;
  /** By item, the grounds that it has been picked clean from. */
  spent: Record<string, string[]>;
  /** What the story has yet to ask for, in order. */
  toMake: string[];
  tally: Tally;
}

/** One diver's part in a playthrough. */
export interface Voyage {
  readonly diver: Diver;
  readonly ask: Guide;
  readonly book: Cookbook;
  readonly memory: Memory;
}

export function newMemory(toMake: string[]): Memory {
  return { joined: [], marks: {}, spent: {}, toMake, tally: newTally() };
}

export function offset(pos: Vector, x: number, y: number, z: number): Vector {
  return add(pos, { x, y, z });
}

/** The objective's title and its line of progress, as the screen shows them. */
export function objectiveOn({ hud }: Diver): string {
  const rows = hud.filter(({ name }) => /^objective(:\d+)?$/.test(name));
  return rows.map(({ text }) => plainText(text).replaceAll("\n", " ")).join(" ");
}

export function owns(diver: Diver, item: string): boolean {
  return Object.keys(diver.inventory).some((list) => diver.count(item, list) > 0);
}
