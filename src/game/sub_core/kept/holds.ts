import type { Keeper, Kept, KeptView } from "./keeper";

export interface HasItems {
  /** An item string for each slot. */
  items: string[];
}

export const HOLD_LIST = "main";

/** For a hold whose slots are not all alike. */
export interface HoldRules<Data> {
  /** Whether the hold may come to have these items: a name for each slot, or "". */
  readonly permits: (this: void, kept: Kept<Data>, names: readonly string[], player: PlayerRef) => boolean;
  readonly changed: (this: void, kept: Kept<Data>) => void;
}

/** Gives kept things inventories that forms can show. Each change is written straight to the record. */
export class Holds<Data extends HasItems, View extends KeptView<Data> = KeptView<Data>> {
  constructor(
    private readonly keeper: Pick<Keeper<Data, View>, "entity" | "has" | "save" | "remove">,
    private readonly size: number,
    /** Any client can ask to move any item, so this must check that the player has this very hold open. */
    private readonly mayUse: (this: void, player: PlayerRef, kept: Kept<Data>) => boolean,
    private readonly rules?: HoldRules<Data>,
  ) {}

  nameOf(kept: Kept<Data>): string {
    return `${this.keeper.entity}_${kept.id}`;
  }

  inventoryOf(kept: Kept<Data>): InvRef {
    const name = this.nameOf(kept);
    const existing = core.get_inventory({ type: "detached", name });
    if (existing !== undefined) return existing;
    const allow = (player: PlayerRef, count: number, from?: number, to?: number, put?: ItemStack): number => {
      if (!this.keeper.has(kept) || !this.mayUse(player, kept)) return 0;
      if (this.rules === undefined) return count;
      const stacks = this.inventoryOf(kept).get_list(HOLD_LIST)!;
      const moved = from === undefined ? put! : stacks[from - 1]!.take_item(count);
      if (to !== undefined) stacks[to - 1] = moved;
      const names = stacks.map((stack) => stack.get_name());
      return this.rules.permits(kept, names, player) ? count : 0;
    };
    const save = (): void => this.save(kept);
    const inventory = core.create_detached_inventory(name, {
      allow_move: (_inventory, _from, fromSlot, _to, toSlot, count, player) =>
        allow(player, count, fromSlot, toSlot),
      allow_put: (_inventory, _list, slot, stack, player) =>
        allow(player, stack.get_count(), undefined, slot, stack),
      allow_take: (_inventory, _list, slot, stack, player) => allow(player, stack.get_count(), slot),
      on_move: save,
      on_put: save,
      on_take: save,
    });
    inventory.set_size(HOLD_LIST, Math.max(this.size, kept.data.items.length));
    inventory.set_list(HOLD_LIST, kept.data.items);
    return inventory;
  }

  /** Call it after changing the inventory from code. */
  save(kept: Kept<Data>): void {
    kept.data.items = this.inventoryOf(kept)
      .get_list(HOLD_LIST)!
      .map((stack) => stack.to_string());
    this.keeper.save(kept);
    this.rules?.changed(kept);
  }

  /** Removes the kept thing and its inventory. */
  remove(kept: Kept<Data>): void {
    core.remove_detached_inventory(this.nameOf(kept));
    this.keeper.remove(kept);
  }
}
