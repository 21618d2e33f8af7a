import { everyPlayer, eyesOf } from "../../sub_core/index";
import { framesOf } from "./frame";
import { SHIP, WRECKS } from "./sites";

const SECONDS_APART = 2;
const PLACE_REACH = 60;
const SEEN_FROM = 14;
const WIRED = [SHIP, ...WRECKS];

function isNearWreckage(pos: Position): boolean {
  return WIRED.some((name) =>
    framesOf(name).some(({ origin }) => vector.distance(origin, pos) < PLACE_REACH),
  );
}

// The loose cable that is nearest to a diver shorts now and then.
everyPlayer(SECONDS_APART, (player) => {
  const eyes = eyesOf(player);
  const cable = isNearWreckage(eyes) ? core.find_node_near(eyes, SEEN_FROM, "group:loose_cables") : undefined;
  if (cable === undefined) return;
  core.add_particlespawner({
    playername: player.get_player_name(),
    amount: 14,
    time: 0.25,
    pos: vector.offset(cable, 0, -0.35, 0),
    vel: { min: -2.5, max: 2.5 },
    acc: vector.new(0, -2, 0),
    drag: 2,
    exptime: { min: 0.5, max: 1.4 },
    size: { min: 0.8, max: 2 },
    glow: 14,
    texture: "sub_story_spark.png",
  });
});
