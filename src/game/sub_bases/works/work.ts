import type { Purchase } from "../base/shelf";
import type { Point } from "../rules/grid";
import type { Model } from "../view/carriers";

/** One act of building or of taking apart, looked over but not yet done. */
export interface Work {
  readonly title: string;
  readonly pos: Point;
  /** Why it cannot be done. */
  readonly refusal?: string;
  /** The nodes that it changes, for protection. */
  readonly nodes: readonly Point[];
  /** How to show it: a model drawn about a node. */
  readonly ghost?: Ghost;
  /** The lowest integrity of the bases that it touches, before and after. Nothing if that does not change. */
  readonly integrity?: (this: void) => [before: number, after: number];
}

export interface Ghost {
  readonly model: Model;
  readonly pos: Point;
  readonly turn: number;
}

export interface Building extends Work {
  readonly perform: (this: void, purchase: Purchase) => void;
}

export interface Removal extends Work {
  readonly purchase: Purchase;
  /** Given back besides what was paid. */
  readonly extras?: readonly string[];
  readonly perform: (this: void) => void;
}
