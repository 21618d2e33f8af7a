import { aimOf } from "../diver/aim";
import { guarded } from "../runtime/guard";
import { everyPlayer } from "../runtime/scheduler";
import { hudOf } from "./layer";
import { BOLD, hudColour, INK } from "./style";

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

core.register_on_joinplayer((player) =>
  hudOf(player).set("hovertext", {
    type: "text",
    position: { x: 0.5, y: 0.5 },
    offset: { x: 0, y: 34 },
    alignment: { x: 0, y: 1 },
    text: "",
    number: hudColour(INK.white),
    style: BOLD,
    z_index: 10,
  }),
);

everyPlayer(0.15, (player) =>
  hudOf(player).set("hovertext", { text: player.get_hp() > 0 ? hoverTextOf(player) : "" }),
);
