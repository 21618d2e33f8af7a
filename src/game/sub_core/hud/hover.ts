import { aimOf } from "../diver/aim";
import { guarded } from "../runtime/guard";
import { everyPlayer, perPlayer } from "../runtime/scheduler";
import { hudOf } from "./layer";
import { hideStrip, showStrip } from "./strip";
import { INK } from "./style";

const CROSSHAIR = { x: 0.5, y: 0.5 };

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

everyPlayer(0.2, (player) => {
  const text = player.get_hp() > 0 ? hoverTextOf(player) : "";
  const shown = shownOf(player);
  if (text === shown.text) return;
  shown.text = text;
  const hud = hudOf(player);
  if (text === "") hideStrip(hud, "hovertext");
  else showStrip(hud, "hovertext", { anchor: CROSSHAIR, top: 34, text, colour: INK.white });
});
