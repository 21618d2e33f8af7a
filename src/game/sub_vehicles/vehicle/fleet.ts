import {
  type HasItems,
  type Holds,
  type Keeper,
  type Kept,
  Lamp,
  must,
  type Rules,
  WAVES,
} from "../../sub_core/index";
import { waypointName } from "../../sub_nav/index";
import { MODULE_SLOTS, modulesAmong } from "../fittings/modules";
import { rate, type Ratings } from "../rules/ratings";
import type { RegisteredVehicle } from "./definition";

/** Where a dock holds a vehicle, lets it go, and sets its crew down. */
export interface Berth {
  readonly pos: Position;
  readonly launch: Position;
  readonly quay: Position;
  leaving?: boolean;
}

/** The first of its items are its modules, and the rest its cargo. */
export interface VehicleData extends HasItems {
  waypoint: number;
  hp: number;
  /** Of its power cell, from 0 to 1. */
  charge: number;
  yaw: number;
  lights: boolean;
  sonar: boolean;
  berth?: Berth;
}

export const VEHICLE_FIELDS: Rules = {
  items: must.listOf(must.text),
  waypoint: must.number,
  hp: must.number,
  charge: must.number,
  yaw: must.number,
  lights: must.flag,
  sonar: must.flag,
};

export interface Kind {
  readonly definition: RegisteredVehicle;
  readonly keeper: Keeper<VehicleData>;
  readonly holds: Holds<VehicleData>;
}

/** By entity name. */
export const kinds: Registry<Kind> = {};

/** A vehicle's record, and what it is doing in this run of the server. */
export class Vehicle {
  readonly definition: RegisteredVehicle;
  readonly data: VehicleData;
  /** By seat. */
  readonly crew = new Map<number, PlayerRef>();
  readonly lamp = new Lamp();
  ratings!: Ratings;
  /** Whether the pilot is asking for thrust. */
  thrusting = false;
  /** While the drill runs, the seconds since it last touched ore. */
  drillIdle?: number;
  engine?: { readonly sound: number; gain: number };
  /** The `uptime()` of its last sonar ping, and of the last groan of its hull. */
  pingedAt = -math.huge;
  groanedAt = -math.huge;

  constructor(
    readonly kind: Kind,
    readonly kept: Kept<VehicleData>,
  ) {
    this.definition = kind.definition;
    this.data = kept.data;
    this.refit();
  }

  exists(): boolean {
    return this.kind.keeper.has(this.kept);
  }

  object(): ObjectRef | undefined {
    return this.kind.keeper.objectOf(this.kept);
  }

  pilot(): PlayerRef | undefined {
    return this.crew.get(0);
  }

  freeSeat(): number | undefined {
    const seat = this.definition.seats.findIndex((_eyes, index) => !this.crew.has(index));
    return seat < 0 ? undefined : seat;
  }

  title(): string {
    return waypointName(this.data.waypoint) ?? this.definition.description;
  }

  depth(): number {
    return Math.max(0, WAVES - this.kept.pos.y);
  }

  /** What it would be rated with these items in its slots. */
  ratingsWith(items: readonly string[]): Ratings {
    const { crush_depth, storage } = this.definition;
    return rate(crush_depth, storage, modulesAmong(items.slice(0, MODULE_SLOTS)));
  }

  refit(): void {
    this.ratings = this.ratingsWith(this.data.items);
  }

  /** Uses the power of so many seconds at full thrust. */
  drain(seconds: number): void {
    if (this.data.charge <= 0) return;
    const used = (seconds * this.ratings.drain) / this.definition.endurance;
    this.data.charge = Math.max(0, this.data.charge - used);
    this.kind.keeper.move(this.kept, this.kept.pos);
  }

  save(): void {
    this.kind.keeper.save(this.kept);
  }
}

const vehicles = new LuaTable<Kept<VehicleData>, Vehicle | undefined>();

export function vehicleFor(kind: Kind, kept: Kept<VehicleData>): Vehicle {
  const vehicle = vehicles.get(kept) ?? new Vehicle(kind, kept);
  vehicles.set(kept, vehicle);
  return vehicle;
}

export function allVehicles(): Vehicle[] {
  return Object.values(kinds).flatMap((kind) => kind!.keeper.all().map((kept) => vehicleFor(kind!, kept)));
}

export function forget(vehicle: Vehicle): void {
  vehicles.delete(vehicle.kept);
}

/** The vehicle that an object shows, if it shows one. */
export function vehicleOf(object: ObjectRef | undefined): Vehicle | undefined {
  const entity: (LuaEntity & { kept?: Kept<VehicleData> }) | undefined = object?.get_luaentity();
  const kind = entity && kinds[entity.name];
  return kind && entity.kept && vehicleFor(kind, entity.kept);
}
