import { EYE_HEIGHT, eyesOf, isWaterAt, WAVES } from "../diver/place";
import { everyPlayer, perPlayer, uptime } from "../runtime/scheduler";

/** A longer move between two looks is no dive, but a teleport. */
const FARTHEST = 8;
/** A diver who bobs at the surface crosses it all the time. */
const CALM_SECONDS = 1;

/**
 * Spray over a place on the sea's surface, and bubbles under it. A diver's splash has the size 1.
 * A `pace` below 1 throws the spray in slow motion.
 */
export function splashAt({ x, z }: Position, size: number, pace: number = 1): void {
  const pos = vector.new(x, WAVES, z);
  const [spread, rise] = [1.6 * Math.sqrt(size), 4.5 * Math.sqrt(size)];
  const burst = {
    time: 0.1,
    amount: Math.ceil(10 + 16 * size),
    radius: vector.new(0.6 * size, 0, 0.6 * size),
  };
  core.add_particlespawner({
    ...burst,
    pos,
    amount: 2 * burst.amount,
    vel: {
      min: vector.multiply(vector.new(-spread, rise / 3, -spread), pace),
      max: vector.multiply(vector.new(spread, rise, spread), pace),
    },
    acc: vector.new(0, -9.8 * pace * pace, 0),
    exptime: { min: rise / 9 / pace, max: rise / 5 / pace },
    size: { min: 0.8, max: 1.5 + size },
    texture: { name: "sub_core_splash.png", alpha_tween: [1, 0.3] },
  });
  core.add_particlespawner({
    ...burst,
    pos: vector.offset(pos, 0, -0.5, 0),
    vel: { min: vector.new(-spread, -rise * 1.4, -spread), max: vector.new(spread, -rise / 2, spread) },
    acc: vector.new(0, 2.2, 0),
    drag: 2.5,
    exptime: { min: 0.8, max: 1.7 },
    size: { min: 0.4, max: 1.4 },
    texture: "sub_core_bubble.png",
  });
}

/** A diver's own splash is at their feet, out of sight. This is the part of it that passes the mask. */
function washMask(player: PlayerRef, isUnder: boolean): void {
  const ahead = vector.add(eyesOf(player), vector.multiply(player.get_look_dir(), 1.7));
  const y = isUnder ? Math.min(ahead.y - 0.4, WAVES - 1.2) : Math.max(ahead.y, WAVES) + 0.7;
  core.add_particlespawner({
    playername: player.get_player_name(),
    amount: isUnder ? 70 : 40,
    time: 0.4,
    pos: vector.new(ahead.x, y, ahead.z),
    radius: { min: vector.new(0.3, 0.1, 0.3), max: vector.new(1.3, 0.8, 1.3) },
    vel: { min: vector.new(-0.4, 0, -0.4), max: vector.new(0.4, 0.6, 0.4) },
    acc: vector.new(0, isUnder ? 0.8 : -4, 0),
    exptime: { min: 0.5, max: 1 },
    size: { min: 0.3, max: 1.1 },
    texture: { name: isUnder ? "sub_core_bubble.png" : "sub_core_drop.png", alpha_tween: [1, 0.4] },
  });
}

const trackOf = perPlayer((): { feet?: Position; calmAt: number; crossedAt: number } => ({
  calmAt: 0,
  crossedAt: 0,
}));

// The feet splash on the way in, and the head on the way out and under.
everyPlayer(0.1, (player) => {
  const track = trackOf(player);
  const [before, feet] = [track.feet, player.get_pos()];
  track.feet = feet;
  if (before === undefined) return;
  const hasPlunged = before.y > WAVES && feet.y <= WAVES;
  const isUnder = feet.y + EYE_HEIGHT < WAVES;
  const hasHeadCrossed = before.y + EYE_HEIGHT < WAVES !== isUnder;
  if (!hasPlunged && !hasHeadCrossed) return;
  if (vector.distance(before, feet) > FARTHEST || !isWaterAt({ x: feet.x, y: 0, z: feet.z })) return;
  if (hasHeadCrossed) {
    if (uptime() > track.crossedAt + CALM_SECONDS) washMask(player, isUnder);
    track.crossedAt = uptime();
  }
  if (uptime() < track.calmAt) return;
  track.calmAt = uptime() + CALM_SECONDS;
  splashAt(feet, hasPlunged ? 1 : 0.5);
});
