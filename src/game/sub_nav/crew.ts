import { everyPlayer, hudColour, hudOf, INK, numberSetting, perPlayer } from "../sub_core/index";
import { S } from "./text";

// Near by, a diver has a name tag. Beyond the range in which the engine sends players, a marker takes over.

const BLOCK = 16;
const sentWithin = numberSetting("player_transfer_distance", 0, 0, 10000) * BLOCK;
const MARKED_FROM = sentWithin > 0 ? sentWithin : 4 * BLOCK;
/** A move is sent once it exceeds this share of the distance. */
const NOTICEABLE = 0.02;

const markedOf = perPlayer((): Record<string, Vector | undefined> => ({}));

function unmark(viewer: PlayerRef, name: string): void {
  hudOf(viewer).remove(`crew:${name}`);
  delete markedOf(viewer)[name];
}

everyPlayer(1, (viewer) => {
  const marked = markedOf(viewer);
  const here = viewer.get_pos();
  for (const diver of core.get_connected_players()) {
    const name = diver.get_player_name();
    const pos = diver.get_pos();
    const distance = vector.distance(here, pos);
    const shownAt = marked[name];
    if (distance < MARKED_FROM) {
      if (shownAt !== undefined) unmark(viewer, name);
    } else if (shownAt === undefined || vector.distance(shownAt, pos) > distance * NOTICEABLE) {
      marked[name] = pos;
      hudOf(viewer).set(`crew:${name}`, {
        type: "waypoint",
        world_pos: pos,
        name,
        text: S(" m"),
        precision: 1,
        number: hudColour(INK.green),
        z_index: -300,
      });
    }
  }
});

core.register_on_joinplayer((player) =>
  player.set_nametag_attributes({ color: INK.green, bgcolor: `${INK.glass}a0` }),
);

core.register_on_leaveplayer((player) => {
  for (const viewer of core.get_connected_players()) unmark(viewer, player.get_player_name());
});
