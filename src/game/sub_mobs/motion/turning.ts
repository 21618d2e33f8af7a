export interface Rotation {
  x: number;
  y: number;
  z: number;
}

const TAU = 2 * Math.PI;

/** The same angle, from -π up to π. */
export function wrapped(angle: number): number {
  return angle - TAU * Math.floor((angle + Math.PI) / TAU);
}

/** `from`, turned the short way toward `to`, by no more than `limit` radians in all. */
export function turned(from: Rotation, to: Rotation, limit: number): Rotation {
  const pitch = wrapped(to.x - from.x);
  const yaw = wrapped(to.y - from.y);
  const roll = wrapped(to.z - from.z);
  const angle = Math.sqrt(pitch * pitch + yaw * yaw + roll * roll);
  if (angle <= limit) return { x: to.x, y: to.y, z: to.z };
  const share = limit > 0 ? limit / angle : 0;
  return {
    x: wrapped(from.x + pitch * share),
    y: wrapped(from.y + yaw * share),
    z: wrapped(from.z + roll * share),
  };
}
