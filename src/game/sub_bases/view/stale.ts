import type { Fitting, Piece } from "../base/model";

/** Those whose nodes may differ from their records. Everything is stale when the server starts. */
export const stale = new Set<Piece | Fitting>();

export function markStale(thing: Piece | Fitting): void {
  stale.add(thing);
}
