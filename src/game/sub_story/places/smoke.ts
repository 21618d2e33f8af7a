import { everyPlayer, eyesOf, locate, WAVES } from "../../sub_core/index";
import { SHIP } from "./sites";

const PUFF_SECONDS = 8;
const SEEN_FROM = 220;

// The ship still burns at her break. Only those with their heads above water are sent the smoke.
everyPlayer(PUFF_SECONDS, (player) => {
  const eyes = eyesOf(player);
  const ship = eyes.y > WAVES ? locate(SHIP) : undefined;
  if (ship === undefined || vector.distance(ship, eyes) > SEEN_FROM) return;
  const fire = vector.new(ship.x, 12, ship.z);
  core.add_particlespawner({
    playername: player.get_player_name(),
    amount: 20,
    time: PUFF_SECONDS,
    pos: { min: vector.subtract(fire, 6), max: vector.add(fire, 6) },
    vel: { min: vector.new(-0.4, 2.6, -0.4), max: vector.new(0.4, 3.4, 0.4) },
    acc: vector.new(0.04, 0, 0.04),
    exptime: { min: 16, max: 22 },
    size: { min: 70, max: 110 },
    texture: {
      name: "sub_story_smoke.png",
      alpha_tween: { 1: 0, 2: 1, style: "pulse" },
      scale_tween: [1, 3],
    },
  });
  core.add_particlespawner({
    playername: player.get_player_name(),
    amount: 90,
    time: PUFF_SECONDS,
    pos: { min: vector.offset(fire, -7, -6, -7), max: vector.offset(fire, 7, 6, 7) },
    vel: { min: vector.new(-1, 3, -1), max: vector.new(1, 7, 1) },
    exptime: { min: 2, max: 5 },
    size: { min: 6, max: 16 },
    glow: 14,
    texture: "sub_story_spark.png",
  });
});
