import { inBackground, must } from "../../sub_core/index";
import { floodLayers, inTenths, nextFlood, OWN_STRENGTH, strainHull } from "../rules/integrity";
import { flow, slicesOf, upkeepOf } from "../rules/power";
import { markStale } from "../view/stale";
import { clock, saveClock, timeOfDayAgo } from "./clock";
import type { Base, Fitting, Piece } from "./model";
import { savePiece, strengthOf } from "./piece";
import { Shelf } from "./shelf";

/** Stored under the id of one of the base's pieces. */
export interface BaseRecord {
  energy: number;
  powered: boolean;
  flood: number;
  strain: number;
  /** The `clock()` up to which all this is reckoned. */
  time: number;
}

export const baseShelf = new Shelf<BaseRecord>("base", {
  energy: must.between(0, 1e12),
  powered: must.flag,
  flood: must.between(0, 1),
  strain: must.between(0, 1e6),
  time: must.number,
});

/** Something besides a fitting that draws on a base. */
export interface Load {
  readonly demand: number;
  readonly work: (this: void, seconds: number) => void;
}

export const loadFinders: ((this: void, base: Base) => Load[])[] = [];

export function capacityOf(pieces: readonly Piece[]): number {
  let sum = 0;
  for (const { fittings } of pieces) for (const { definition } of fittings) sum += definition?.capacity ?? 0;
  return sum;
}

export function integrityOf(pieces: readonly Piece[]): number {
  return inTenths(pieces.reduce((sum, piece) => sum + strengthOf(piece), OWN_STRENGTH));
}

/** What a callback returned, if that is an amount. */
function amount(value: unknown): number {
  return must.positive.accepts(value) ? (value as number) : 0;
}

export class JoinedBase implements Base {
  energy: number;
  powered: boolean;
  flood: number;
  strain: number;
  capacity = 0;
  integrity = 0;
  making = 0;
  using = 0;
  fittings: Fitting[] = [];
  leaks: Piece[] = [];
  pools: Piece[] = [];
  private min!: Vector;
  private max!: Vector;
  private time: number;
  private settling = false;

  constructor(
    readonly pieces: readonly Piece[],
    record: BaseRecord,
  ) {
    this.energy = record.energy;
    this.powered = record.powered;
    this.flood = record.flood;
    this.strain = record.strain;
    this.time = record.time;
    for (const piece of pieces) {
      const before = piece.base as Base | undefined;
      if (before?.powered !== this.powered || floodLayers(before.flood) !== floodLayers(this.flood))
        markStale(piece);
      piece.base = this;
    }
    this.survey();
  }

  survey(): void {
    const { pieces } = this;
    this.capacity = capacityOf(pieces);
    this.integrity = integrityOf(pieces);
    this.energy = Math.min(this.energy, this.capacity);
    this.fittings = pieces.flatMap((piece) => [...piece.fittings]);
    this.leaks = pieces.filter(({ record }) => record.leak !== undefined);
    this.pools = pieces.filter(({ shape }) => shape.pool === true);
    this.min = this.max = vector.copy(pieces[0]!.pos);
    for (const { pos } of pieces) {
      this.min = vector.combine(this.min, pos, math.min);
      this.max = vector.combine(this.max, pos, math.max);
    }
  }

  distanceTo(pos: Position): number {
    return vector.distance(pos, vector.combine(vector.combine(pos, this.min, math.max), this.max, math.min));
  }

  draw(energy: number): boolean {
    this.settle();
    if (!this.powered || !(energy >= 0 && energy <= this.energy)) return false;
    this.energy -= energy;
    this.save();
    return true;
  }

  settle(): void {
    const elapsed = clock() - this.time;
    if (elapsed <= 0 || this.settling) return;
    this.settling = true;
    const [powered, layers] = [this.powered, floodLayers(this.flood)];
    const slices = slicesOf(elapsed);
    const seconds = elapsed / slices;
    for (let slice = 0; slice < slices; slice++) {
      this.runMachines(seconds, timeOfDayAgo(elapsed - (slice + 0.5) * seconds));
      this.bearSea(seconds);
    }
    this.time = clock();
    this.settling = false;
    this.save();
    if (powered !== this.powered || layers !== floodLayers(this.flood))
      for (const piece of this.pieces) markStale(piece);
    for (const fitting of this.fittings) fitting.updateLook();
  }

  save(): void {
    const { energy, powered, flood, strain, time } = this;
    inBackground(() => baseShelf.write(this.pieces[0]!.id, { energy, powered, flood, strain, time }));
    saveClock();
  }

  private runMachines(seconds: number, timeofday: number): void {
    const loads = loadFinders.flatMap((find) => find(this));
    const upkeep = upkeepOf(this.pieces.length);
    let using = upkeep;
    for (const { demand } of loads) using += demand;
    for (const fitting of this.fittings)
      using += amount(fitting.ask("demand", ({ demand }) => demand!(fitting)));
    let made = 0;
    for (const fitting of this.fittings) {
      const room = Math.max(0, this.capacity - this.energy + using * seconds - made);
      made += amount(fitting.ask("generate", ({ generate }) => generate!(fitting, seconds, room, timeofday)));
    }
    // Lights and air come first, so a greedy machine only runs slowly.
    const life = flow(this.energy, Infinity, made, upkeep * seconds);
    const machines = flow(life.energy, this.capacity, 0, (using - upkeep) * seconds);
    this.energy = machines.energy;
    this.powered = life.share > 0.999;
    const share = Math.min(life.share, machines.share);
    this.making = made / seconds;
    this.using = using;
    for (const { work } of loads) work(share * seconds);
    for (const fitting of this.fittings)
      fitting.ask("work", ({ work }) => work!(fitting, share * seconds, seconds));
  }

  private bearSea(seconds: number): void {
    this.flood = nextFlood(this.flood, this.leaks.length, seconds);
    const { strain, sprung } = strainHull(this.integrity, this.leaks.length, this.strain, seconds);
    this.strain = strain;
    for (let count = 0; count < sprung; count++) {
      const sound = this.pieces.filter(
        ({ record, shape, definition }) =>
          record.leak === undefined && !shape.deck && definition !== undefined,
      );
      if (sound.length === 0) return;
      const piece = sound.reduce((weakest, other) =>
        strengthOf(other) < strengthOf(weakest) ? other : weakest,
      );
      piece.record.leak = 0;
      savePiece(piece);
      this.leaks.push(piece);
      markStale(piece);
    }
  }
}
