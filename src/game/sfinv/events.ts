import { guarded } from "../sub_core/index";
import { sfinv } from "./api";
import type { Context } from "./types";

/** The field of a button that acts as the tab with that number. */
export function tabField(tab: number): string {
  return `sfinv_nav_tab_${tab}`;
}

function chosenPage(context: Context, fields: FormFields): string | undefined {
  return context.nav?.find(
    (_, index) => fields[tabField(index + 1)] !== undefined || fields.sfinv_nav_tabs === `${index + 1}`,
  );
}

/** Draws a player's inventory form again, if it is showing that page. */
export function refreshPage(player: PlayerRef, page: string): void {
  if (sfinv.enabled && sfinv.contexts[player.get_player_name()]?.page === page)
    sfinv.set_player_inventory_formspec(player);
}

export function refreshPageForAll(page: string): void {
  for (const player of core.get_connected_players()) refreshPage(player, page);
}

core.register_on_joinplayer((player) => {
  if (sfinv.enabled) sfinv.set_player_inventory_formspec(player);
});

core.register_on_mods_loaded(() =>
  core.register_on_leaveplayer((player) => sfinv.set_context(player, undefined)),
);

core.register_on_player_receive_fields((player, form, fields) => {
  if (form !== "" || !sfinv.enabled) return false;
  const context = sfinv.get_or_create_context(player);
  const chosen = chosenPage(context, fields);
  if (chosen === undefined) {
    const page = sfinv.pages[context.page];
    return (
      guarded(`The fields handler of the page ${context.page}`, () =>
        page?.on_player_receive_fields?.(player, context, fields),
      ) === true
    );
  }
  sfinv.set_page(player, chosen);
  return true;
});
