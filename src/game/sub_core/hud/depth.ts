import { depthOf } from "../diver/place";
import { everyPlayer, perPlayer } from "../runtime/scheduler";
import { S } from "../text";
import { hudOf } from "./layer";
import { BOLD, hudColour, INK } from "./style";

const position = { x: 0.5, y: 0 };

core.register_on_joinplayer((player) => {
  const hud = hudOf(player);
  hud.set("depth:plate", {
    type: "image",
    position,
    offset: { x: 0, y: 38 },
    scale: { x: 0.85, y: 0.85 },
    text: "sub_core_plate.png",
  });
  hud.set("depth:value", {
    type: "text",
    position,
    offset: { x: 0, y: 38 },
    size: { x: 2, y: 0 },
    text: "",
    number: hudColour(INK.white),
    style: BOLD,
    z_index: 1,
  });
});

const shownOf = perPlayer((): { depth?: number } => ({}));

everyPlayer(0.2, (player) => {
  const [shown, depth] = [shownOf(player), Math.round(depthOf(player))];
  if (depth !== shown.depth) hudOf(player).set("depth:value", { text: S("@1 m", depth) });
  shown.depth = depth;
});
