import { depthOf, eyesOf, isWaterAt, WAVES } from "../diver/place";
import { seatOf } from "../diver/seat";
import { everyPlayer } from "../runtime/scheduler";

const SECONDS = 3;
const REACH = 12;

/** Specks that drift round a diver, and the bubbles of each breath. */
everyPlayer(SECONDS, (player) => {
  const eyes = eyesOf(player);
  const depth = depthOf(player);
  if (depth < 2 || !isWaterAt(eyes)) return;
  const ahead = vector.add(eyes, vector.multiply(player.get_look_dir(), 5));
  core.add_particlespawner({
    playername: player.get_player_name(),
    amount: 70,
    time: SECONDS,
    pos: {
      min: vector.offset(ahead, -REACH, -REACH / 2, -REACH),
      max: vector.new(ahead.x + REACH, Math.min(ahead.y + REACH / 2, WAVES - 1.5), ahead.z + REACH),
    },
    vel: { min: vector.new(-0.12, -0.1, -0.12), max: vector.new(0.2, 0.08, 0.12) },
    exptime: { min: 4, max: 7 },
    size: { min: 0.25, max: 0.7 },
    glow: 5,
    texture: { name: "sub_core_mote.png", alpha_tween: { 1: 0, 2: 0.7, style: "pulse" } },
  });
  if (seatOf(player) !== undefined) return;
  const pitch = 0.8 + 0.3 * math.random();
  core.sound_play(
    "sub_core_breath_bubbles",
    { to_player: player.get_player_name(), gain: 0.18, pitch },
    true,
  );
  core.add_particlespawner({
    amount: 6,
    time: 0.5,
    pos: { min: vector.offset(eyes, -0.3, 0.3, -0.3), max: vector.offset(eyes, 0.3, 0.5, 0.3) },
    vel: { min: vector.new(-0.2, 1.2, -0.2), max: vector.new(0.2, 1.8, 0.2) },
    // They burst before they reach the air.
    exptime: Math.min(3, (depth - 0.5) / 1.8),
    size: { min: 0.3, max: 1 },
    texture: "sub_core_bubble.png",
  });
});
