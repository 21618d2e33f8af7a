export interface Puff {
  readonly amount: number;
  readonly radius: number;
  /** Outward from the middle. */
  readonly speed: number;
  readonly size: number;
  readonly seconds: number;
  readonly glow?: number;
}

/** A cloud that spreads, slows and fades. */
export function puff(
  texture: string,
  pos: Position,
  { amount, radius, speed, size, seconds, glow }: Puff,
): void {
  core.add_particlespawner({
    amount,
    time: 0.1,
    pos,
    radius: { min: radius / 4, max: radius },
    attract: { kind: "point", origin: pos, strength: -speed, die_on_contact: false },
    drag: 1.5,
    exptime: { min: seconds * 0.6, max: seconds },
    size: { min: size * 0.6, max: size },
    glow,
    texture: { name: texture, alpha_tween: [1, 0], scale_tween: [0.7, 1.5] },
  });
}
