import { depthOf, eyesOf, isWaterAt, WAVES } from "../diver/place";
import { smoothstep } from "../maths";
import { everyPlayer } from "../runtime/scheduler";
import { daylight, lightRatio } from "./haze";

const SECONDS = 4;
const REACH = 15;
const MOST_SPARKS = 260;
const SPARKS = ["#40e8ff", "#40e8ff", "#58ffc0", "#b080ff"].map((colour): ParticleTexture => ({
  name: `sub_core_mote.png^[multiply:${colour}`,
  alpha_tween: { 1: 0, 2: 1, style: "pulse", reps: 2 },
}));

/** Lights that wink in dark water: at night, and at any hour in the deep. */
function sparkle(player: PlayerRef, ahead: Vector, darkness: number): void {
  core.add_particlespawner({
    playername: player.get_player_name(),
    amount: Math.ceil(MOST_SPARKS * darkness),
    time: SECONDS,
    pos: {
      min: vector.offset(ahead, -REACH, -REACH / 2, -REACH),
      max: vector.new(ahead.x + REACH, Math.min(ahead.y + REACH / 2, WAVES - 1), ahead.z + REACH),
    },
    vel: { min: -0.15, max: 0.15 },
    exptime: { min: 4, max: 7 },
    size: { min: 0.7, max: 2 },
    glow: 14,
    texpool: SPARKS,
  });
}

/** A string of bubbles from below. They burst before they reach the air. */
function seep(player: PlayerRef, ahead: Vector): void {
  const aside = (): number => (math.random() * 2 - 1) * REACH;
  const pos = vector.offset(ahead, aside(), -9, aside());
  core.add_particlespawner({
    playername: player.get_player_name(),
    amount: 30,
    time: 2 * SECONDS,
    pos,
    vel: { min: vector.new(-0.08, 1.7, -0.08), max: vector.new(0.08, 2, 0.08) },
    exptime: Math.min(9, -pos.y / 2),
    size: { min: 0.6, max: 2 },
    glow: 3,
    texture: "sub_core_bubble.png",
  });
}

everyPlayer(SECONDS, (player) => {
  const [eyes, depth] = [eyesOf(player), depthOf(player)];
  if (depth < 2 || !isWaterAt(eyes)) return;
  const ahead = vector.add(eyes, vector.multiply(core.yaw_to_dir(player.get_look_horizontal()), 10));
  const darkness = 1 - smoothstep(0.3, 0.55, lightRatio(depth, daylight(core.get_timeofday())));
  if (darkness > 0) sparkle(player, ahead, darkness);
  seep(player, ahead);
});
