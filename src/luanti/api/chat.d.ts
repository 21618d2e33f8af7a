/** @noSelfInFile */

type ChatCommandResult = OrNothing<boolean | LuaMultiReturn<[succeeded: boolean, reply?: string]>>;

/** @noSelf */
interface ChatCommandDefinition {
  params?: string;
  description?: string;
  privs?: Privileges;
  func: (player_name: string, parameters: string) => ChatCommandResult;
}

/** @noSelf */
interface RegisteredChatCommand extends ChatCommandDefinition {
  mod_origin: string;
  func: (player_name: string, parameters: string) => LuaMultiReturn<[succeeded: boolean, reply?: string]>;
}

/** Returning true keeps the message from everyone else. */
type ChatMessageCallback = (player_name: string, message: string) => OrNothing<boolean>;
/** Returning true stops the command. */
type ChatCommandCallback = (player_name: string, command: string, parameters: string) => OrNothing<boolean>;

/** @noSelf */
interface Core {
  chat_send_all(text: string): void;
  chat_send_player(name: string, text: string): void;
  format_chat_message(name: string, message: string): string;
  send_join_message(name: string): void;
  send_leave_message(name: string, timed_out: boolean): void;
  register_chatcommand(name: string, definition: ChatCommandDefinition): void;
  override_chatcommand(name: string, changes: Partial<ChatCommandDefinition>): void;
  unregister_chatcommand(name: string): void;
  /** Reads "5", "~" or "~5". */
  parse_relative_number(text: string, relative_to?: number): number | undefined;
  register_on_chat_message(callback: ChatMessageCallback): void;
  register_on_chatcommand(callback: ChatCommandCallback): void;
  registered_chatcommands: Registry<RegisteredChatCommand>;
  registered_on_chat_messages: ChatMessageCallback[];
  registered_on_chatcommands: ChatCommandCallback[];
}
