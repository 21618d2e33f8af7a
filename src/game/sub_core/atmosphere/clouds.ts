import { eyesOf, WAVES } from "../diver/place";
import { everyPlayer, perPlayer, uptime } from "../runtime/scheduler";

const SKYFUL = 60;
const LIFETIME = 150;
/** The client drops a particle that starts over 192 nodes away, but adds the spawner's radius only afterwards. */
const HEIGHT = 160;
/** Nearly all are beyond the fog, which paints them the colour of the horizon: white at noon and orange at dusk. */
const REACH = 1000;
const SHAPES = ["sub_core_cloud_1.png", "sub_core_cloud_2.png", "sub_core_cloud_3.png"];

const skyOf = perPlayer((): { toppedUp?: number } => ({}));

function gather(
  player: PlayerRef,
  amount: number,
  exptime: ParticleRange<number>,
  fading: Tween<number>,
): void {
  const { x, z } = player.get_pos();
  core.add_particlespawner({
    playername: player.get_player_name(),
    amount,
    time: 0.1,
    pos: vector.new(x, HEIGHT, z),
    radius: vector.new(REACH, 0, REACH),
    vel: vector.new(1.5, 0, 0.6),
    exptime,
    size: { min: 700, max: 1300 },
    texpool: SHAPES.map((name) => ({ name, scale: { x: 2, y: 1 }, alpha_tween: fading })),
  });
}

/** Heaped clouds, in place of the engine's slabs. A diver who surfaces after long finds the sky full at once. */
everyPlayer(0.5, (player) => {
  if (eyesOf(player).y < WAVES) return;
  const sky = skyOf(player);
  const since = Math.min(LIFETIME, uptime() - (sky.toppedUp ?? -LIFETIME));
  const missing = Math.floor((SKYFUL * since) / LIFETIME);
  if (missing < 4) return;
  sky.toppedUp = uptime();
  if (missing > 8) gather(player, missing, { min: LIFETIME / 2, max: LIFETIME * 1.2 }, [1, 0]);
  else gather(player, missing, LIFETIME, { 1: 0, 2: 1, style: "pulse" });
});
