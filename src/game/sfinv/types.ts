/** What is remembered for a player until they leave. Pages may add to it. */
export interface Context {
  page: string;
  nav?: string[];
  nav_titles?: string[];
  nav_idx?: number;
}

export interface Page {
  name?: string;
  title: string;
  get(player: PlayerRef, context: Context): string;
  is_in_nav?(player: PlayerRef, context: Context): boolean;
  on_player_receive_fields?(player: PlayerRef, context: Context, fields: FormFields): OrNothing<boolean>;
  on_enter?(player: PlayerRef, context: Context): void;
  on_leave?(player: PlayerRef, context: Context): void;
}

/** @noSelf */
export interface Sfinv {
  enabled: boolean;
  pages: Registry<Page>;
  pages_unordered: Page[];
  contexts: Registry<Context>;
  register_page(name: string, page: Page): void;
  override_page(name: string, changes: Partial<Page>): void;
  get_homepage_name(player: PlayerRef): string;
  get_page(player: PlayerRef): string;
  set_page(player: PlayerRef, name: string): void;
  get_or_create_context(player: PlayerRef): Context;
  set_context(player: PlayerRef, context: Context | undefined): void;
  get_formspec(player: PlayerRef, context: Context): string;
  set_player_inventory_formspec(player: PlayerRef, context?: Context): void;
  get_nav_fs(player: PlayerRef, context: Context, titles: string[], current: number): string;
  make_formspec(
    player: PlayerRef,
    context: Context,
    content: string,
    showInventory?: boolean,
    size?: string,
  ): string;
}
