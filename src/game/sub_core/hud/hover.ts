import { aimOf } from "../diver/aim";
import { guarded } from "../runtime/guard";
import { translatedFor } from "../runtime/language";
import { everyPlayer, perPlayer } from "../runtime/scheduler";
import { hudOf } from "./layer";
import { BOLD, hudColour, INK } from "./style";

const BELOW_CROSSHAIR = { position: { x: 0.5, y: 0.5 }, alignment: { x: 0, y: 1 } };
const LETTER = { x: 8, y: 19 };

const shownOf = perPlayer((): { text?: string } => ({}));

function hoverTextOf(player: PlayerRef): string {
  const held = player.get_wielded_item();
  const pointed: PointedThing = aimOf(player) ?? { type: "nothing" };
  // A function that returns nothing leaves the choice to the next in order.
  const resolve = (owner: string, text: HoverText | undefined): unknown =>
    typeof text === "function"
      ? guarded(`The _hovertext of ${owner}`, () => text(held, player, pointed))
      : text;
  let text = held.get_meta().get("hovertext") ?? resolve(held.get_name(), held.get_definition()._hovertext);
  if (text === undefined && pointed.type === "node") {
    const { name } = core.get_node(pointed.under);
    text =
      core.get_meta(pointed.under).get("hovertext") ?? resolve(name, core.registered_nodes[name]?._hovertext);
  } else if (text === undefined && pointed.type === "object") {
    const entity = pointed.ref.get_luaentity();
    text = entity && resolve(entity.name, entity._hovertext);
  }
  return typeof text === "string" || typeof text === "number" ? tostring(text) : "";
}

/** The server cannot measure text, so the plate behind it is sized from its letters. */
function plateSize(player: PlayerRef, text: string): Position2D {
  const lines = core.strip_colors(translatedFor(player, text)).split("\n");
  return {
    x: Math.max(...lines.map((line) => line.length)) * LETTER.x + 24,
    y: lines.length * LETTER.y + 12,
  };
}

everyPlayer(0.15, (player) => {
  const text = player.get_hp() > 0 ? hoverTextOf(player) : "";
  const shown = shownOf(player);
  if (text === shown.text) return;
  shown.text = text;
  const hud = hudOf(player);
  hud.set("hovertext", {
    ...BELOW_CROSSHAIR,
    type: "text",
    offset: { x: 0, y: 40 },
    text,
    number: hudColour(INK.white),
    style: BOLD,
    z_index: 10,
  });
  if (text === "") return hud.remove("hovertext:plate");
  hud.set("hovertext:plate", {
    ...BELOW_CROSSHAIR,
    type: "image",
    offset: { x: 0, y: 34 },
    scale: plateSize(player, text),
    text: `[fill:1x1:${INK.glass}a8`,
    z_index: 9,
  });
});
