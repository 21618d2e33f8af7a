import { depthOf, eyesOf, WAVES } from "../diver/place";
import { everyPlayer } from "../runtime/scheduler";
import { sunThroughWaves } from "./haze";
import { openSkyAt } from "./surroundings";

const SECONDS = 3;
/** In nodes. A particle's size is in tenths of one. */
const LENGTH = 26;
const WIDTHS = [2.5, 4, 7];
const STRONGEST = 0.55;

/** The client's own light shafts stop at the water's surface, so those below it are drawn. */
everyPlayer(SECONDS, (player) => {
  const depth = depthOf(player);
  if (depth <= 0) return;
  const eyes = eyesOf(player);
  const strength = STRONGEST * sunThroughWaves(depth, core.get_timeofday()) * openSkyAt(eyes);
  if (strength < 0.02) return;
  core.add_particlespawner({
    playername: player.get_player_name(),
    amount: 13,
    time: SECONDS,
    pos: vector.new(eyes.x, WAVES - 0.5 - LENGTH / 2, eyes.z),
    radius: { min: vector.new(10, 0, 10), max: vector.new(36, 0, 36) },
    vel: { min: vector.new(-0.25, 0, -0.25), max: vector.new(0.25, 0, 0.25) },
    exptime: { min: 6, max: 9 },
    size: 10,
    vertical: true,
    glow: 14,
    // Added light would be truer, but 5.10 then darkens the surface behind it.
    texpool: WIDTHS.map((width) => ({
      name: "sub_core_shaft.png",
      scale: { x: width, y: LENGTH },
      alpha_tween: { 1: 0, 2: strength, style: "pulse" },
    })),
  });
});
