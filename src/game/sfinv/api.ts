import * as ui from "../../luanti/formspec";
import { Call, guarded, must, optional, publish, type Rules } from "../sub_core/index";
import type { Context, Sfinv } from "./types";

const OPTIONAL_RULES: Rules = {
  title: optional(must.text),
  get: optional(must.callback),
  is_in_nav: optional(must.callback),
  on_player_receive_fields: optional(must.callback),
  on_enter: optional(must.callback),
  on_leave: optional(must.callback),
};

function listTabs(player: PlayerRef, context: Context): void {
  const shown = sfinv.pages_unordered.filter(
    (page) =>
      page.is_in_nav === undefined ||
      guarded(`is_in_nav of the page ${page.name}`, () => page.is_in_nav!(player, context)),
  );
  context.nav = shown.map((page) => page.name!);
  context.nav_titles = shown.map((page) => page.title);
  context.nav_idx = Math.max(context.nav.indexOf(context.page), 0) + 1;
}

/** Its functions call each other through the table, because mods replace them. */
export const sfinv: Sfinv = publish<Sfinv>("sfinv", {
  enabled: true,
  pages: {},
  pages_unordered: [],
  contexts: {},

  register_page(name, page) {
    const call = new Call("sfinv.register_page", name).expect("the name", name, must.name);
    call.expectFields(page, { ...OPTIONAL_RULES, title: must.text, get: must.callback });
    if (sfinv.pages[name] !== undefined) call.fail("that name is already registered");
    page.name = name;
    sfinv.pages[name] = page;
    sfinv.pages_unordered.push(page);
  },

  override_page(name, changes) {
    const call = new Call("sfinv.override_page", name).expectFields(changes, OPTIONAL_RULES);
    Object.assign(sfinv.pages[name] ?? call.fail("no page has that name"), changes);
  },

  get_homepage_name: () => sfinv.pages_unordered[0]?.name ?? "",

  get_page: (player) => sfinv.contexts[player.get_player_name()]?.page ?? sfinv.get_homepage_name(player),

  set_page(player, name) {
    const next = sfinv.pages[name] ?? new Call("sfinv.set_page", name).fail("no page has that name");
    const context = sfinv.get_or_create_context(player);
    guarded(`on_leave of the page ${context.page}`, () =>
      sfinv.pages[context.page]?.on_leave?.(player, context),
    );
    context.page = name;
    guarded(`on_enter of the page ${name}`, () => next.on_enter?.(player, context));
    sfinv.set_player_inventory_formspec(player, context);
  },

  get_or_create_context: (player) =>
    (sfinv.contexts[player.get_player_name()] ??= { page: sfinv.get_homepage_name(player) }),

  set_context(player, context) {
    sfinv.contexts[player.get_player_name()] = context;
  },

  get_formspec(player, context) {
    if (sfinv.pages[context.page] === undefined) context.page = sfinv.get_homepage_name(player);
    listTabs(player, context);
    const formspec = guarded(`The page ${context.page}`, () =>
      sfinv.pages[context.page]?.get(player, context),
    );
    // A page that fails still leaves the tabs, to get away by.
    return typeof formspec === "string" ? formspec : sfinv.make_formspec(player, context, "", true);
  },

  set_player_inventory_formspec(player, context) {
    player.set_inventory_formspec(sfinv.get_formspec(player, context ?? sfinv.get_or_create_context(player)));
  },

  get_nav_fs: (_player, _context, titles, current) =>
    titles.length > 1 ? ui.tabHeader([0, 0, 8, 0.8], "sfinv_nav_tabs", titles, current) : "",

  make_formspec: (player, context, content, showInventory, size = "size[8,8.6]") =>
    size +
    sfinv.get_nav_fs(player, context, context.nav_titles ?? [], context.nav_idx ?? 1) +
    (showInventory ? ui.list(["current_player", "main"], [0, 4.7], [8, 4]) : "") +
    content,
});
