import { sfinv } from "../../sfinv/index";
import { perPlayer } from "../../sub_core/index";
import { FULL_PANE, pdaPage, tabGlyphs } from "../../sub_inv/index";
import { BLUEPRINTS_PAGE } from "../recipes/blueprints";
import type { Browsing } from "../recipes/categories";
import { registered_crafts } from "../recipes/registry";
import { S } from "../text";
import { browse, recipeBrowser } from "./browser";

const browsingOf = perPlayer((): Browsing => ({}));

tabGlyphs[BLUEPRINTS_PAGE] = "sub_inv_tab_blueprints.png";

sfinv.register_page(BLUEPRINTS_PAGE, {
  title: S("Blueprints"),
  get: (player, context) =>
    pdaPage(player, context, false, [
      recipeBrowser(player, [FULL_PANE.width + 0.2, FULL_PANE.height], registered_crafts, browsingOf(player)),
    ]),
  on_player_receive_fields(player, _context, fields) {
    if (browse(player, registered_crafts, browsingOf(player), fields) === true)
      sfinv.set_player_inventory_formspec(player);
  },
});
