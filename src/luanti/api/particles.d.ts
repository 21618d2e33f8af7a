/** @noSelfInFile */

type ParticleRange<T> = T | { min: T; max: T; bias?: number };
type VectorRange = ParticleRange<Position | number>;
interface TweenOptions {
  style?: "fwd" | "rev" | "pulse" | "flicker";
  reps?: number;
  start?: number;
}
/** Values passed through over time: a list, or `{ 1: from, 2: to, style: "pulse" }`. */
type Tween<T> = readonly T[] | (TweenOptions & { [step: number]: T });

interface ParticleTextureTable {
  name: string;
  alpha?: number;
  alpha_tween?: Tween<number>;
  scale?: number | Position2D;
  scale_tween?: Tween<number | Position2D>;
  blend?: "alpha" | "add" | "screen" | "sub";
  animation?: TileAnimation;
}
type ParticleTexture = string | ParticleTextureTable;

interface ParticleAppearance {
  collisiondetection?: boolean;
  collision_removal?: boolean;
  object_collision?: boolean;
  vertical?: boolean;
  texture?: ParticleTexture;
  /** Shows it to this player alone. */
  playername?: string;
  animation?: TileAnimation;
  glow?: number;
  /** Takes the texture from a node. */
  node?: NodeLike;
  node_tile?: number;
}

interface ParticleDefinition extends ParticleAppearance {
  pos?: Position;
  velocity?: Position;
  acceleration?: Position;
  expirationtime?: number;
  size?: number;
  drag?: Position;
  jitter?: VectorRange;
  bounce?: ParticleRange<number>;
}

interface ParticleAttractor {
  kind: "none" | "point" | "line" | "plane";
  strength?: ParticleRange<number>;
  strength_tween?: Tween<ParticleRange<number>>;
  origin?: Position;
  origin_tween?: Tween<Position>;
  origin_attached?: ObjectRef;
  direction?: Position;
  direction_tween?: Tween<Position>;
  direction_attached?: ObjectRef;
  die_on_contact?: boolean;
}

interface ParticleSpawnerDefinition extends ParticleAppearance {
  /** Over the whole `time`, or each second when that is 0. */
  amount?: number;
  /** 0 runs until the spawner is deleted. */
  time?: number;
  attached?: ObjectRef;
  texpool?: readonly ParticleTexture[];
  attract?: ParticleAttractor;
  pos?: VectorRange;
  pos_tween?: Tween<VectorRange>;
  vel?: VectorRange;
  vel_tween?: Tween<VectorRange>;
  acc?: VectorRange;
  acc_tween?: Tween<VectorRange>;
  jitter?: VectorRange;
  jitter_tween?: Tween<VectorRange>;
  drag?: VectorRange;
  drag_tween?: Tween<VectorRange>;
  radius?: VectorRange;
  radius_tween?: Tween<VectorRange>;
  bounce?: ParticleRange<number>;
  bounce_tween?: Tween<ParticleRange<number>>;
  exptime?: ParticleRange<number>;
  exptime_tween?: Tween<ParticleRange<number>>;
  size?: ParticleRange<number>;
  size_tween?: Tween<ParticleRange<number>>;

  // The older way to write ranges.
  minpos?: Position;
  maxpos?: Position;
  minvel?: Position;
  maxvel?: Position;
  minacc?: Position;
  maxacc?: Position;
  minexptime?: number;
  maxexptime?: number;
  minsize?: number;
  maxsize?: number;
}

/** @noSelf */
interface Core {
  add_particle(definition: ParticleDefinition): void;
  add_particlespawner(definition: ParticleSpawnerDefinition): number;
  delete_particlespawner(id: number, player_name?: string): void;
}
