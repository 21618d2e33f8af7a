import { sfinv } from "./api";
import type { Context } from "./types";

/** Mods such as WorldEdit wrap this page as soon as sfinv has loaded, which may be before the PDA has. */
export const HOME_PAGE = "sfinv:crafting";

type Draw = (this: void, player: PlayerRef, context: Context) => string;

let draw: Draw = (player, context) => sfinv.make_formspec(player, context, "", true);

/** Gives the home page its content, inside whatever other mods have wrapped round it. */
export function furnishHomePage(title: string, content: Draw): void {
  sfinv.override_page(HOME_PAGE, { title });
  draw = content;
}

sfinv.register_page(HOME_PAGE, { title: "", get: (player, context) => draw(player, context) });
