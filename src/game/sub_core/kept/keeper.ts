import { must, type Rules } from "../runtime/checks";
import { every } from "../runtime/scheduler";
import { eraseTable, inBackground, readTable, takeId, writeTable } from "../runtime/stored";
import { rewriteBlockAt } from "./retired";

const VIEW_MARK = "view of ";

/** Something that a player owns. It lives in mod storage, so no full map block or crash can lose or double it. */
export interface Kept<Data> {
  readonly id: number;
  pos: Position;
  readonly data: Data;
}

/** The entity that shows a kept thing while a player is near. The engine never saves it. */
export interface KeptView<Data> extends LuaEntity {
  kept: Kept<Data>;
}

export interface KeeperOptions<Data, View extends KeptView<Data>> {
  readonly entity: string;
  /** The storage of the mod that owns the entity. */
  readonly storage: StorageRef;
  /** Of the format of `Data`. A record of a later version is left untouched. */
  readonly version: number;
  /** What `Data` must be. A record that is otherwise is left untouched too. */
  readonly fields?: Rules;
  /** Its callbacks find their record in `this.kept`. */
  readonly view: EntityDefinition<View> & Partial<View>;
  /** The data for an entity that a mod added, or that an old map held, with that static data. */
  readonly adopt: (this: void, staticdata: string, pos: Position) => Data;
}

interface Stored<Data> {
  version: number;
  pos: Position;
  data: Data;
}

export class Keeper<Data, View extends KeptView<Data> = KeptView<Data>> {
  private readonly records = new Map<number, Kept<Data>>();
  private readonly objects = new Map<number, ObjectRef>();
  /** Moved since they were last written. */
  private readonly moved = new Set<Kept<Data>>();

  constructor(private readonly options: KeeperOptions<Data, View>) {
    this.load();
    this.registerView();
    every(0.5, () => this.tend());
    core.register_on_shutdown(() => this.saveMoved());
  }

  get entity(): string {
    return this.options.entity;
  }

  all(): Kept<Data>[] {
    return [...this.records.values()];
  }

  near(pos: Position, radius: number): Kept<Data>[] {
    return this.all().filter((kept) => vector.distance(kept.pos, pos) <= radius);
  }

  /** False once it has been removed. */
  has(kept: Kept<Data>): boolean {
    return this.records.get(kept.id) === kept;
  }

  /** Its view, if it has one now. */
  objectOf(kept: Kept<Data>): ObjectRef | undefined {
    const object = this.objects.get(kept.id);
    return object?.is_valid() ? object : undefined;
  }

  create(pos: Position, data: Data): Kept<Data> {
    const kept = this.record(pos, data);
    this.show(kept);
    return kept;
  }

  /** Call it after any change to the data. */
  save(kept: Kept<Data>): void {
    this.moved.delete(kept);
    if (!this.has(kept)) return;
    const { x, y, z } = kept.pos;
    const stored: Stored<Data> = { version: this.options.version, pos: { x, y, z }, data: kept.data };
    writeTable(this.options.storage, this.keyOf(kept.id), stored);
  }

  /** Notes a new place, and any other change that moves no item, to be written shortly. Cheap enough for every step. */
  move(kept: Kept<Data>, pos: Position): void {
    kept.pos = pos;
    this.moved.add(kept);
  }

  remove(kept: Kept<Data>): void {
    this.records.delete(kept.id);
    eraseTable(this.options.storage, this.keyOf(kept.id));
    this.objectOf(kept)?.remove();
    this.objects.delete(kept.id);
  }

  /** Makes its view at once, if it has none. The map there must be loaded. */
  show(kept: Kept<Data>): ObjectRef | undefined {
    return this.objectOf(kept) ?? core.add_entity(kept.pos, this.entity, `${VIEW_MARK}${kept.id}`);
  }

  private keyOf(id: number | string): string {
    return `${this.entity} ${id}`;
  }

  private record(pos: Position, data: Data): Kept<Data> {
    const id = takeId(this.options.storage, this.keyOf("last id"), this.entity);
    const kept = { id, pos: vector.copy(pos), data };
    this.records.set(id, kept);
    this.save(kept);
    return kept;
  }

  private load(): void {
    const { storage, version, fields = {} } = this.options;
    const prefix = this.keyOf("");
    for (const key of storage.get_keys().sort()) {
      const id = key.startsWith(prefix) ? tonumber(key.slice(prefix.length)) : undefined;
      const stored =
        id === undefined ? undefined : readTable<Stored<Data>>(storage, key, `The record "${key}"`);
      if (stored === undefined) continue;
      if (
        stored.version === version &&
        must.place.accepts(stored.pos) &&
        must.have(fields).accepts(stored.data)
      ) {
        this.records.set(id!, { id: id!, pos: stored.pos, data: stored.data });
      } else {
        core.log(
          "warning",
          `The record "${key}" is damaged or from a newer Subnodeica. It is kept, but not shown.`,
        );
      }
    }
  }

  private registerView(): void {
    const { view } = this.options;
    const bind = (entity: View, staticdata: string): boolean => this.bind(entity, staticdata);
    core.register_entity<View>(this.entity, {
      ...view,
      initial_properties: { ...view.initial_properties, static_save: false },
      on_activate(this: View, staticdata: string, dtime: number): void {
        this.object.set_armor_groups({ immortal: 1 });
        if (bind(this, staticdata)) view.on_activate?.call(this, staticdata, dtime);
        else this.object.remove();
      },
    });
  }

  private bind(entity: View, staticdata: string): boolean {
    const pos = entity.object.get_pos()!;
    const kept = staticdata.startsWith(VIEW_MARK)
      ? this.records.get(tonumber(staticdata.slice(VIEW_MARK.length)) ?? 0)
      : this.adopt(staticdata, pos);
    if (kept === undefined || this.objectOf(kept) !== undefined) return false;
    entity.kept = kept;
    this.objects.set(kept.id, entity.object);
    return true;
  }

  private adopt(staticdata: string, pos: Position): Kept<Data> {
    rewriteBlockAt(pos);
    return this.record(pos, this.options.adopt(staticdata, pos));
  }

  private tend(): void {
    this.saveMoved();
    for (const kept of this.records.values()) {
      if (this.objectOf(kept) === undefined && core.compare_block_status(kept.pos, "active") === true)
        this.show(kept);
    }
  }

  private saveMoved(): void {
    for (const kept of [...this.moved]) inBackground(() => this.save(kept));
  }
}

/** The record of the view under the crosshair, for hover text. */
export function pointedKept<Data>(pointed: PointedThing): Kept<Data> | undefined {
  return pointed.type === "object"
    ? (pointed.ref.get_luaentity() as KeptView<Data> | undefined)?.kept
    : undefined;
}
