import type { Diver, Vector } from "../../src/diver/index";
import type { TestServer } from "../support/test-server";

export const GUIDE_MOD = new URL("guide", import.meta.url);

export interface Craft {
  type: string;
  category?: string;
  subcategory?: string;
  output: string[];
  recipe: string[];
}

export interface Objective {
  name: string;
  title: string;
  signals: string[];
}

export interface Vehicle {
  pos: Vector;
  /** What it is rated for, with the modules that it has. */
  depth: number;
  hull: number[];
  speed: number;
}

export interface Find {
  pos: Vector;
  eye: Vector;
  name: string;
  kind: string;
}

/** The functions of the guide mod, which documents them. */
interface Questions {
  set_pace(times: number): void;
  ferry(pilot: Diver, pos: Vector): void;
  foul(): string | undefined;
  crafts(): Craft[];
  objective(): Objective | undefined;
  await_done(objective: string): void;
  await_inventories(): void;
  await_gone(pos: Vector, node: string): void;
  mark(signal: string, former?: Vector): { pos: Vector; title: string };
  knowledge(): { blueprints: string[]; logs: string[] };
  limits(diver: Diver): { suit: number; oxygen: number };
  vehicle(name: string): Vehicle;
  first_piece(): Vector | undefined;
  approach(from: Vector, goal: Vector, depth: number, hull?: number[]): Vector | undefined;
  survey(diver: Diver, kinds: string[], depth: number): Find[];
  way_to(pos: Vector): Vector[];
  floor(pos: Vector): number | undefined;
  grounds(diver: Diver, biome: string, near: Vector, shallowest: number, deepest: number): Vector[];
}

export type Guide = <Name extends keyof Questions>(
  name: Name,
  ...args: Parameters<Questions[Name]>
) => Promise<ReturnType<Questions[Name]>>;

/** The one way in which a playthrough runs Lua. Those who play are given this, and never the server. */
export function guideOn(server: TestServer): Guide {
  return (name, ...args) =>
    server.lua<never>(`return guide.${name}(...)`, ...args).catch((error: Error) => {
      throw new Error(error.message.replace(/^\S+\.lua:\d+: |\nstack traceback:[^]*/g, ""));
    });
}
