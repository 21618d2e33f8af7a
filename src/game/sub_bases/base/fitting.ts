import type { InventoryList } from "../../../luanti/formspec";
import { Form, guarded, type HasItems, HOLD_LIST, Holds, must, storageForm } from "../../sub_core/index";
import { keyOf, plus, type Point, pointsIn, turned } from "../rules/grid";
import { S } from "../text";
import type { FittingDefinition } from "../types";
import { markStale } from "../view/stale";
import type { Base, Fitting, FittingRecord, Piece } from "./model";
import { PURCHASE, Shelf } from "./shelf";

const EXTENT = must.whole(1, 5);

export const fittingShelf = new Shelf<FittingRecord>("fitting", {
  ...PURCHASE,
  pos: must.place,
  turn: must.whole(0, 3),
  size: must.have({ x: EXTENT, y: EXTENT, z: EXTENT }),
  piece: must.number,
  data: must.have({ items: must.listOf(must.text) }),
});

const byNode = new Map<number, Fitting>();

export function fittingAt(pos: Position): Fitting | undefined {
  return byNode.get(keyOf(vector.round(pos)));
}

/** The nodes that a fitting takes. */
export function footprint({ pos, turn, size }: Pick<FittingRecord, "pos" | "turn" | "size">): Point[] {
  return pointsIn({ x: 0, y: 0, z: 1 - size.z }, { x: size.x - 1, y: size.y - 1, z: 0 }).map((offset) =>
    plus(pos, turned(offset, turn)),
  );
}

const holdForm = new Form<Fitting>({
  name: "sub_bases:hold",
  place: (fitting) => (fitting.exists() ? fitting.pos : undefined),
  build: (_player, fitting) =>
    storageForm(fitting.title(), fitting.list(), fitting.inventory().get_size(HOLD_LIST)),
});

export class BuiltFitting implements Fitting {
  readonly name: string;
  pos: Vector;
  readonly turn: number;
  readonly data: HasItems;
  look?: string;
  private holds?: Holds<HasItems>;

  constructor(
    readonly id: number,
    readonly record: FittingRecord,
    readonly piece: Piece,
    readonly definition: FittingDefinition | undefined,
  ) {
    this.name = record.name;
    this.pos = vector.copy(record.pos);
    this.turn = record.turn;
    this.data = record.data;
    for (const point of footprint(record)) byNode.set(keyOf(point), this);
    piece.fittings.add(this);
  }

  base(): Base {
    return this.piece.base;
  }

  powered(): boolean {
    return this.piece.base.powered;
  }

  exists(): boolean {
    return this.piece.fittings.has(this);
  }

  title(): string {
    return this.definition?.description ?? this.name;
  }

  save(): void {
    if (this.holds === undefined) this.write();
    else this.holds.save(this);
  }

  inventory(): InvRef {
    return this.hold().inventoryOf(this);
  }

  list(): InventoryList {
    this.inventory();
    return [{ type: "detached", name: this.hold().nameOf(this) }, HOLD_LIST];
  }

  show_inventory(player: PlayerRef): void {
    holdForm.show(player, this);
  }

  ask<Result>(
    field: keyof FittingDefinition,
    run: (definition: FittingDefinition) => Result,
  ): Result | undefined {
    const { definition } = this;
    if (definition?.[field] === undefined) return undefined;
    return guarded(`The ${field} of ${this.name}`, () => run(definition));
  }

  click(player: PlayerRef): void {
    this.base().settle();
    if (this.definition?.on_rightclick === undefined && this.definition?.slots !== undefined)
      this.show_inventory(player);
    this.ask("on_rightclick", (definition) => definition.on_rightclick!(this, player));
  }

  hovertext(player: PlayerRef): string {
    const usable = (this.definition?.on_rightclick ?? this.definition?.slots) !== undefined;
    const text = this.ask("hovertext", (definition) => definition.hovertext!(this, player));
    return text ?? (usable ? S("@1\nRight click: use", this.title()) : this.title());
  }

  updateLook(): void {
    const named = this.ask("look", (definition) => definition.look!(this));
    const look = named !== undefined && this.definition!.looks?.[named] !== undefined ? named : undefined;
    if (look !== this.look) markStale(this);
    this.look = look;
  }

  erase(): void {
    this.holds?.remove(this);
    for (const point of footprint(this.record)) byNode.delete(keyOf(point));
    this.piece.fittings.delete(this);
    fittingShelf.erase(this.id);
  }

  private write(): void {
    if (!this.exists()) return;
    fittingShelf.write(this.id, this.record);
    this.updateLook();
  }

  private hold(): Holds<HasItems> {
    let told = table.concat(this.data.items, "\n");
    return (this.holds ??= new Holds<HasItems>(
      {
        entity: "sub_bases:fitting",
        has: () => this.exists(),
        save: () => this.write(),
        remove: () => undefined,
      },
      this.definition?.slots ?? 0,
      (player) =>
        holdForm.stateOf(player) === this ||
        this.ask("has_open", (definition) => definition.has_open!(this, player)) === true,
      {
        permits: (_kept, names, player) =>
          this.definition?.permits === undefined ||
          this.ask("permits", (definition) => definition.permits!(this, names, player)) === true,
        changed: () => {
          const items = table.concat(this.data.items, "\n");
          if (items === told) return;
          told = items;
          this.ask("on_items_changed", (definition) => definition.on_items_changed!(this));
        },
      },
    ));
  }
}
