import { playAt } from "../../sub_core/index";

/** The flame under a climbing engine, and the steam that it drives off the deck. */
export function showExhaust(deck: Position, engine: ObjectRef | undefined, seconds: number): void {
  playAt("sub_story_rocket", deck, 200);
  core.add_particlespawner({
    amount: 160,
    time: seconds * 0.7,
    pos: vector.offset(deck, 0, 1, 0),
    vel: { min: vector.new(-7, 0, -7), max: vector.new(7, 1.6, 7) },
    drag: 0.5,
    exptime: { min: 3, max: 5 },
    size: { min: 20, max: 36 },
    glow: 8,
    texture: {
      name: "sub_story_smoke.png^[colorize:#f4f0ea:220",
      alpha_tween: [0.9, 0],
      scale_tween: [1, 2.5],
    },
  });
  if (engine === undefined) return;
  core.add_particlespawner({
    amount: 900,
    time: seconds,
    attached: engine,
    pos: { min: vector.new(-0.7, 0.6, -0.7), max: vector.new(0.7, 1.2, 0.7) },
    vel: { min: vector.new(-0.6, -13, -0.6), max: vector.new(0.6, -7, 0.6) },
    exptime: { min: 0.4, max: 0.8 },
    size: { min: 18, max: 30 },
    glow: 14,
    texture: { name: "sub_story_flame.png", alpha_tween: [1, 0], scale_tween: [1, 0.4] },
  });
}
