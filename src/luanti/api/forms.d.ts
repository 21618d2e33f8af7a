/** @noSelfInFile */

/** Sent by the client, so any field may be missing or hold anything. */
type FormFields = Registry<string>;
/** Returning true stops the other callbacks. */
type FormCallback = (player: PlayerRef, form_name: string, fields: FormFields) => OrNothing<boolean>;

interface PlayerRef {
  set_inventory_formspec(formspec: string): void;
  get_inventory_formspec(): string;
  set_formspec_prepend(formspec: string): void;
  get_formspec_prepend(): string;
}

/** @noSelf */
interface Core {
  show_formspec(player_name: string, form_name: string, formspec: string): void;
  /** The name "" closes whichever form is open. */
  close_formspec(player_name: string, form_name: string): void;
  formspec_escape(text: string): string;
  hypertext_escape(text: string): string;
  explode_table_event(field: string): { type: "INV" | "CHG" | "DCL"; row: number; column: number };
  explode_textlist_event(field: string): { type: "INV" | "CHG" | "DCL"; index: number };
  explode_scrollbar_event(field: string): { type: "INV" | "CHG" | "VAL"; value: number };
  register_on_player_receive_fields(callback: FormCallback): void;
  registered_on_player_receive_fields: FormCallback[];
}
