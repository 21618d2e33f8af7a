import { registerEmitter } from "../atmosphere/emitters";
import { eyesOf } from "../diver/place";
import { registerRetired } from "../kept/retired";
import { everyPlayer } from "../runtime/scheduler";
import { playFor } from "../runtime/sounds";
import { addOxygen, shareOf } from "./meters";

// A node in the group `air_source` sends up bubbles. The rating is the seconds of oxygen that they give a second.

const BUBBLES_RISE = 4;
const BURST_SECONDS = 4;

everyPlayer(0.5, (player, elapsed) => {
  if (shareOf(player, "breath") > 0.97) return;
  const eyes = vector.round(eyesOf(player));
  const [found] = core.find_nodes_in_area(
    vector.offset(eyes, -1, -BUBBLES_RISE, -1),
    vector.offset(eyes, 1, 1, 1),
    "group:air_source",
  );
  if (found[0] === undefined) return;
  addOxygen(player, core.get_item_group(core.get_node(found[0]).name, "air_source") * elapsed);
  playFor("sub_core_bubble_pop", player);
});

registerEmitter("air_source", BURST_SECONDS, (pos) => [
  {
    amount: 16,
    time: BURST_SECONDS,
    pos: { min: vector.offset(pos, -0.15, 0.3, -0.15), max: vector.offset(pos, 0.15, 0.4, 0.15) },
    vel: { min: vector.new(-0.12, 1, -0.12), max: vector.new(0.12, 1.3, 0.12) },
    exptime: Math.min(BUBBLES_RISE, -pos.y) / 1.3,
    size: { min: 1.5, max: 4 },
    glow: 6,
    texture: "sub_core_bubble.png",
  },
]);

registerRetired("sub_core:coral_bubble");
