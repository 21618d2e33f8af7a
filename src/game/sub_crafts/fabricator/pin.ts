import { refreshPage } from "../../sfinv/index";
import { everyPlayer, INK, type PanelRow, setPanel, titleOf } from "../../sub_core/index";
import { BLUEPRINTS_PAGE } from "../recipes/blueprints";
import { amountsOf, type Craft, fieldOf, registered_crafts, titleOfCraft } from "../recipes/registry";
import { stockOf, suppliesFor } from "../recipes/supplies";

const KEY = "sub_crafts:pinned";

export function pinnedBy(player: PlayerRef): Craft | undefined {
  const field = player.get_meta().get(KEY);
  return field === undefined ? undefined : registered_crafts.find((craft) => fieldOf(craft) === field);
}

export function togglePin(player: PlayerRef, craft: Craft): void {
  player.get_meta().set_string(KEY, pinnedBy(player) === craft ? "" : fieldOf(craft));
  refreshPage(player, BLUEPRINTS_PAGE);
}

function rowsFor(player: PlayerRef, craft: Craft): PanelRow[] {
  const stock = stockOf(suppliesFor(player));
  return [
    { text: titleOfCraft(craft), colour: INK.amber, glyph: "sub_crafts_glyph_pin.png" },
    ...amountsOf(craft.recipe).map(({ name, count }): PanelRow => {
      const have = Math.min(stock[name] ?? 0, count);
      const text = `${have}/${count}  ${titleOf(name)}`;
      return have === count ? { text, colour: INK.green, glyph: "sub_crafts_glyph_check.png" } : { text };
    }),
  ];
}

everyPlayer(0.5, (player) => {
  const craft = pinnedBy(player);
  setPanel(player, "pin", craft && { order: 20, rows: rowsFor(player, craft) });
});
