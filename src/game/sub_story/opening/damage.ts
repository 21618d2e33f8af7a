import { everyPlayer, eyesOf, play_sound } from "../../sub_core/index";
import { lifepodRadio } from "../plot/radio";
import { radioWorks } from "../plot/signals";

const BURST_SECONDS = 3;
const SEEN_FROM = 70;
const ROOF_VENT = vector.new(-1.6, 6, -1.2);

function smoke(playername: string, pos: Position, size: number, rise: number, lasts: number): void {
  core.add_particlespawner({
    playername,
    amount: 12,
    time: BURST_SECONDS,
    pos,
    vel: { min: vector.new(0, rise * 0.7, -0.1), max: vector.new(0.2, rise, 0.1) },
    exptime: { min: lasts * 0.7, max: lasts },
    size: { min: size * 0.6, max: size },
    texture: { name: "sub_story_smoke.png", alpha_tween: [0.8, 0], scale_tween: [1, 3] },
  });
}

// The lifepod smokes, inside and out, and its radio spits sparks, until that is repaired.
everyPlayer(BURST_SECONDS, (player) => {
  const eyes = eyesOf(player);
  if (radioWorks() || eyes.y < 0 || vector.length(eyes) > SEEN_FROM) return;
  const playername = player.get_player_name();
  smoke(playername, ROOF_VENT, 12, 1.4, 6);
  const radio = lifepodRadio();
  if (radio === undefined || vector.distance(radio, eyes) > 6) return;
  const pos = vector.offset(radio, -0.2, 0.1, 0);
  smoke(playername, pos, 3.5, 0.45, 3.5);
  const spark = {
    playername,
    pos,
    vel: { min: vector.new(0.2, 0, -1.2), max: vector.new(1.8, 2, 1.2) },
    acc: vector.new(0, -7, 0),
    exptime: { min: 0.4, max: 0.9 },
    size: { min: 1, max: 2 },
    glow: 14,
    texture: "sub_story_spark.png",
  };
  core.add_particlespawner({ ...spark, amount: 24, time: 0.25 });
  core.add_particlespawner({ ...spark, amount: 60, time: BURST_SECONDS });
  play_sound("sub_story_sparks", { pos, to_player: playername, gain: 0.6 }, true);
});
