import type { Session } from "../session";
import type { Vector } from "../vector";

export interface Particle {
  readonly position: Vector;
  readonly velocity: Vector;
  readonly texture: string;
}

export interface ParticleSpawner {
  readonly id: number;
  readonly amount: number;
  /** In seconds; 0 runs until it is deleted. */
  readonly time: number;
  readonly minPosition: Vector;
  readonly maxPosition: Vector;
  readonly texture: string;
  readonly attachedId?: number;
  deleted: boolean;
}

/** Everything since joining, oldest first. */
export interface Particles {
  readonly particles: Particle[];
  readonly particleSpawners: ParticleSpawner[];
}

// A spawner's parameter is a header and two ranges, each of a minimum, a maximum and a bias.
const TWEEN_HEADER = 7;
const VECTOR_TWEEN = TWEEN_HEADER + 2 * (12 + 12 + 4);
const NUMBER_TWEEN = TWEEN_HEADER + 2 * (4 + 4 + 4);

export function particles(session: Session): Particles {
  const seen: Particles = { particles: [], particleSpawners: [] };

  session.on("spawnParticle", (packet) => {
    const [position, velocity] = [packet.v3f(), packet.v3f()];
    // Past acceleration, lifetime, size and collision.
    seen.particles.push({ position, velocity, texture: packet.skip(12 + 4 + 4 + 1).longString() });
  });
  session.on("addParticleSpawner", (packet) => {
    const [amount, time] = [packet.u16(), packet.f32()];
    const [minPosition, maxPosition] = [packet.skip(TWEEN_HEADER).v3f(), packet.v3f()];
    // Past the rest of the position, then velocity, acceleration, lifetime, size and collision.
    packet.skip(3 * VECTOR_TWEEN - TWEEN_HEADER - 24 + 2 * NUMBER_TWEEN + 1);
    const [texture, id, attachedId] = [packet.longString(), packet.u32(), packet.skip(2).u16() || undefined];
    const spawner = { id, amount, time, minPosition, maxPosition, texture, attachedId, deleted: false };
    seen.particleSpawners.push(spawner);
  });
  session.on("deleteParticleSpawner", (packet) => {
    const id = packet.u32();
    const spawner = seen.particleSpawners.findLast((candidate) => candidate.id === id);
    if (spawner) spawner.deleted = true;
  });
  session.reports("last particles", () => {
    const latest = [...seen.particles.slice(-4), ...seen.particleSpawners.slice(-4)];
    return latest.map(({ texture }) => texture).join(", ");
  });
  return seen;
}
