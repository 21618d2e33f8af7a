/** @noSelfInFile */

interface DynamicMedia {
  filename?: string;
  filepath?: string;
  filedata?: string;
  to_player?: string;
  ephemeral?: boolean;
}

/** @noSelf */
interface Core {
  request_shutdown(message?: string, offer_reconnect?: boolean, delay_seconds?: number): void;
  cancel_shutdown_requests(): void;
  get_server_status(name?: string, joined?: boolean): string | undefined;
  get_server_uptime(): number;
  get_server_max_lag(): number | undefined;
  dynamic_add_media(media: DynamicMedia, on_received?: (player_name: string) => void): boolean;

  /** 0 when removed, 1 when unknown, 2 when still connected. */
  remove_player(name: string): 0 | 1 | 2;
  kick_player(name: string, reason?: string, offer_reconnect?: boolean): boolean;
  disconnect_player(name: string, reason?: string, offer_reconnect?: boolean): boolean;
  ban_player(name: string): boolean;
  unban_player_or_ip(name_or_ip: string): void;
  get_ban_list(): string;
  get_ban_description(name_or_ip: string): string;
}
