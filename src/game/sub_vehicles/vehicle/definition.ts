import { type Call, must, optional } from "../../sub_core/index";
import { MOST_STORAGE } from "../rules/ratings";
import type { Handling } from "../rules/steering";
import type { Hull } from "../rules/sweep";

/** The model faces +z. Its origin, about which it turns, is best put at the pilot's eyes. */
export interface VehicleDefinition extends Partial<Handling> {
  readonly description: string;
  readonly mesh: string;
  readonly textures: readonly string[];
  /** What it collides with. It does not turn. */
  readonly hull: Hull;
  /** Where each rider's eyes are in the model. The first steers. */
  readonly seats?: readonly Position[];
  readonly max_hp?: number;
  /** In metres. */
  readonly crush_depth?: number;
  /** Slots in the hold. */
  readonly storage?: number;
  /** Seconds at full thrust on one power cell. */
  readonly endurance?: number;
  /** The height of the origin when it has surfaced. */
  readonly surface_y?: number;
  /** The tip of its drill in the model, if it has one. */
  readonly drill?: Position;
  /** Ranges of the model's animation. `cruise` runs faster with speed. */
  readonly animations?: { readonly cruise?: Position2D; readonly drill?: Position2D };
  readonly engine_sound?: string;
  readonly waypoint_image?: string;
}

export type RegisteredVehicle = Required<Omit<VehicleDefinition, "drill">> & Pick<VehicleDefinition, "drill">;

const DEFAULTS = {
  seats: [{ x: 0, y: 0, z: 0 }],
  max_hp: 60,
  crush_depth: 200,
  storage: 12,
  endurance: 2400,
  surface_y: 0.8,
  speed: 8,
  inertia: 0.8,
  turn_rate: 2.5,
  max_pitch: 1,
  max_roll: 0.3,
  animations: {},
  engine_sound: "sub_vehicles_engine_light",
  waypoint_image: "waypoint_default.png",
};

const HULL = must.be("a box {x1, y1, z1, x2, y2, z2} round the origin, within 4 nodes of it", (value) => {
  const box = value as number[];
  return (
    must.listOf(must.between(-4, 4)).accepts(value) &&
    box.length === 6 &&
    box.every((side, index) => (index < 3 ? side < 0 : side > 0))
  );
});
const RANGE = must.be(
  "a range {x = first, y = last}",
  (value) =>
    must.table.accepts(value) &&
    must.number.accepts((value as Position2D).x) &&
    must.number.accepts((value as Position2D).y),
);

export function checkedDefinition(call: Call, definition: VehicleDefinition): RegisteredVehicle {
  call.expectFields(definition, {
    description: must.name,
    mesh: must.name,
    textures: must.listOf(must.name),
    hull: HULL,
    seats: optional(must.listOf(must.position)),
    max_hp: optional(must.positive),
    crush_depth: optional(must.positive),
    storage: optional(must.whole(0, MOST_STORAGE)),
    endurance: optional(must.positive),
    surface_y: optional(must.between(-4, 4)),
    speed: optional(must.between(0.5, 30)),
    inertia: optional(must.positive),
    turn_rate: optional(must.positive),
    max_pitch: optional(must.between(0, 1.5)),
    max_roll: optional(must.between(0, 1.5)),
    drill: optional(must.position),
    animations: optional(must.table),
    engine_sound: optional(must.name),
    waypoint_image: optional(must.name),
  });
  call.expectFields(
    definition.animations ?? {},
    { cruise: optional(RANGE), drill: optional(RANGE) },
    "animations.",
  );
  if (definition.seats?.length === 0) call.fail('field "seats" is empty');
  return { ...DEFAULTS, ...table.copy(definition) };
}
