/** A goal or an action. It runs each time the creature thinks, until it returns true. */
export type Task<Self extends Mob = Mob> = (this: void, self: Self) => boolean | undefined | void;

export interface Goal {
  readonly func: Task;
  readonly prty: number;
}

export interface Clip {
  range: Position2D;
  speed?: number;
  frame_blend?: number;
  loop?: boolean;
}

/** A number, or the bounds of a random one. */
export type Varying = number | readonly [low: number, high: number];

export interface Cry {
  name: string;
  gain?: Varying;
  pitch?: Varying;
  fade?: Varying;
  max_hear_distance?: number;
  loop?: boolean;
}

/** From a list, one is taken at random. */
export type Choice<T> = T | readonly T[];

export interface Mob extends LuaEntity {
  logic?: (this: void, self: Mob) => void;
  physics?: (this: void, self: Mob) => void;
  max_hp: number;
  max_speed?: number;
  view_range: number;
  timeout?: number;
  buoyancy?: number;
  springiness?: number;
  armor_groups?: Groups;
  animation?: Registry<Choice<Clip>>;
  sounds?: Registry<Choice<string | Cry>>;

  dtime: number;
  time_total: number;
  hp: number;
  memory: Registry<unknown>;
  nearby_objects: ObjectRef[];
  moveresult?: MoveResult;
  isonground: boolean;
  isinliquid: boolean;
  hqueue: Goal[];
  lqueue: Task[];

  /** It asks the index for what it needs, so `nearby_objects` is filled only on request. */
  _senses_on_demand?: boolean;
  /** Override the distance within which it thinks most often, and the seconds between its thoughts there. */
  _near?: number;
  _quickest?: number;
  _sense_at: number;
  _think_every: number;
  _unthought: number;
  _time_before: number;
  _clip?: string;
  /** Present while `hp` is tied to the engine's: what both were when last compared. */
  _linked_hp?: number;
}

/** An entity's table, or any object. */
export type Thing = LuaEntity | ObjectRef;
