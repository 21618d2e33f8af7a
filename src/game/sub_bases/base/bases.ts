import { registered_fittings } from "../registry/fittings";
import { divide } from "../rules/power";
import { markStale } from "../view/stale";
import { JoinedBase, type BaseRecord, baseShelf, capacityOf } from "./base";
import { clock } from "./clock";
import { BuiltFitting, fittingShelf } from "./fitting";
import type { Base, Piece } from "./model";
import { layout, pieceOf, pieceShelf } from "./piece";

export const bases = new Set<Base>();

function merged(records: readonly Omit<BaseRecord, "time">[], time: number): BaseRecord {
  const whole = { energy: 0, powered: false, flood: 0, strain: 0, time };
  for (const { energy, powered, flood, strain } of records) {
    whole.energy += energy;
    whole.powered ||= powered;
    whole.flood = Math.max(whole.flood, flood);
    whole.strain = Math.max(whole.strain, strain);
  }
  return whole;
}

/** Replaces bases, which must be settled, with new ones of these pieces. Their energy is pooled and shared out. */
export function regroup(old: readonly Base[], groups: readonly Piece[][]): void {
  const whole = merged(old, clock());
  for (const base of old) {
    bases.delete(base);
    baseShelf.erase(base.pieces[0]!.id);
  }
  const capacities = groups.map((pieces) => capacityOf(pieces));
  divide(whole.energy, capacities).forEach((energy, index) => {
    const base = new JoinedBase(groups[index]!, { ...whole, energy, powered: whole.powered && energy > 0 });
    bases.add(base);
    base.save();
  });
}

function load(): void {
  const pieces = new Map<number, Piece>();
  for (const [id, record] of pieceShelf.readAll()) {
    pieces.set(id, pieceOf(id, record));
    layout.add(pieces.get(id)!);
  }
  for (const [id, record] of fittingShelf.readAll()) {
    const piece = pieces.get(record.piece);
    if (piece !== undefined) markStale(new BuiltFitting(id, record, piece, registered_fittings[record.name]));
  }
  // The groups may differ from those that were saved, if a mod with pieces has come or gone.
  const stored = new Map(baseShelf.readAll());
  for (const group of layout.groups([...pieces.values()])) {
    const keys = group.filter(({ id }) => stored.has(id));
    const records = keys.map(({ id }) => stored.get(id)!);
    for (const { id } of keys) baseShelf.erase(id);
    const base = new JoinedBase(group, merged(records, Math.min(records[0]?.time ?? clock(), clock())));
    bases.add(base);
    base.save();
  }
}

core.register_on_mods_loaded(() => load());
