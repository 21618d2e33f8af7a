import { ZERO, type Vector } from "../vector";
import { Reader } from "../wire/reader";
import { readProperties, type ObjectProperties } from "./object-properties";

const PHYSICS_FIRST = ["speed", "jump", "gravity"] as const;
const PHYSICS_SWITCHES = ["sneak", "sneak_glitch", "new_move"] as const;
const PHYSICS_LAST = [
  "speed_climb",
  "speed_crouch",
  "liquid_fluidity",
  "liquid_fluidity_smooth",
  "liquid_sink",
  "acceleration_default",
  "acceleration_air",
  "speed_fast",
  "acceleration_fast",
  "speed_walk",
] as const;

/** Named as in `set_physics_override`. */
export type PhysicsOverride = Record<(typeof PHYSICS_FIRST | typeof PHYSICS_LAST)[number], number> &
  Record<(typeof PHYSICS_SWITCHES)[number], boolean>;

/** An entity or player in view. It is kept up to date for as long as it stays there. */
export interface SeenObject {
  readonly id: number;
  /** The entity's registered name, or the player's name. */
  readonly name: string;
  readonly isPlayer: boolean;
  /** In nodes, as last sent. An attached object is where its parent is. */
  position: Vector;
  velocity: Vector;
  /** In degrees. */
  rotation: Vector;
  hp: number;
  properties: ObjectProperties;
  textureModifier: string;
  armorGroups: Record<string, number>;
  animation?: { from: number; to: number; speed: number; blend: number; loop: boolean };
  /** The offset and rotation are as given to `set_attach`. */
  attachment?: { parentId: number; bone: string; offset: Vector; rotation: Vector };
  bones: Record<string, { position: Vector; rotation: Vector; scale: Vector }>;
  physics?: PhysicsOverride;
}

function readPhysics(message: Reader): PhysicsOverride {
  return Object.fromEntries([
    ...PHYSICS_FIRST.map((key) => [key, message.f32()]),
    ...PHYSICS_SWITCHES.map((key) => [key, !message.bool()]),
    ...PHYSICS_LAST.map((key) => [key, message.f32()]),
  ]) as PhysicsOverride;
}

const MESSAGE = {
  properties: 0,
  position: 1,
  textureModifier: 2,
  punched: 4,
  armorGroups: 5,
  animation: 6,
  bone: 7,
  attachment: 8,
  physics: 9,
  animationSpeed: 12,
};

/** What one message changes in an object. */
export function readObjectMessage(message: Reader, object: Partial<SeenObject>): Partial<SeenObject> {
  switch (message.u8()) {
    case MESSAGE.properties:
      return { properties: readProperties(message) };
    case MESSAGE.position:
      return { position: message.nodes(), velocity: message.nodes(), rotation: message.skip(12).v3f() };
    case MESSAGE.textureModifier:
      return { textureModifier: message.string() };
    case MESSAGE.punched:
      return { hp: message.u16() };
    case MESSAGE.armorGroups:
      return { armorGroups: Object.fromEntries(message.list(() => [message.string(), message.s16()])) };
    case MESSAGE.animation: {
      const { x: from, y: to } = message.v2f();
      return { animation: { from, to, speed: message.f32(), blend: message.f32(), loop: !message.bool() } };
    }
    case MESSAGE.animationSpeed:
      return { animation: object.animation && { ...object.animation, speed: message.f32() } };
    case MESSAGE.bone: {
      const name = message.string();
      const bone = { position: message.v3f(), rotation: message.v3f(), scale: message.v3f() };
      return { bones: { ...object.bones, [name]: bone } };
    }
    case MESSAGE.attachment: {
      const parentId = message.u16();
      if (parentId === 0) return { attachment: undefined };
      return {
        attachment: { parentId, bone: message.string(), offset: message.v3f(), rotation: message.v3f() },
      };
    }
    case MESSAGE.physics:
      return { physics: readPhysics(message) };
    default:
      return {};
  }
}

/** An object that has just come into view. */
export function readObject(data: Reader): SeenObject {
  const object: Partial<SeenObject> = {
    name: data.skip(1).string(),
    isPlayer: data.bool(),
    id: data.u16(),
    position: data.nodes(),
    rotation: data.v3f(),
    hp: data.u16(),
    velocity: ZERO,
    textureModifier: "",
    bones: {},
  };
  // Its first messages always bring the properties and armour groups.
  for (let count = data.u8(); count > 0; count--) {
    Object.assign(object, readObjectMessage(new Reader(data.longBytes()), object));
  }
  return object as SeenObject;
}
