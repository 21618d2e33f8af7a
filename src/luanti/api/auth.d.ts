/** @noSelfInFile */

type Privileges = NameSet;
/** Returning true lets the later callbacks run. */
type PrivilegeCallback = (
  name: string,
  changed_by: string | undefined,
  privilege: string,
) => OrNothing<boolean>;
type AuthCallback = (name: string, ip: string, succeeded: boolean) => void;
type UserLimitCallback = (name: string, ip: string) => OrNothing<boolean>;

/** @noSelf */
interface PrivilegeDefinition {
  description?: string;
  give_to_singleplayer?: boolean;
  give_to_admin?: boolean;
  on_grant?: (name: string, granter: string | undefined) => OrNothing<boolean>;
  on_revoke?: (name: string, revoker: string | undefined) => OrNothing<boolean>;
}

interface AuthRecord {
  password: string;
  privileges: Privileges;
  last_login?: number;
}

/** @noSelf */
interface AuthenticationHandler {
  get_auth(name: string): AuthRecord | undefined;
  create_auth(name: string, password_hash: string): void;
  delete_auth(name: string): boolean;
  set_password(name: string, password_hash: string): void;
  set_privileges(name: string, privileges: Privileges): void;
  reload(): boolean;
  record_login(name: string): void;
  iterate(): LuaIterable<string>;
}

/** @noSelf */
interface Core {
  register_privilege(name: string, definition: PrivilegeDefinition | string): void;
  registered_privileges: Registry<PrivilegeDefinition>;
  get_player_privs(name: string): Privileges;
  set_player_privs(name: string, privileges: Privileges): void;
  /** True grants, false revokes, and the rest stay. */
  change_player_privs(name: string, changes: Privileges): void;
  check_player_privs(
    player: PlayerRef | string,
    ...needed: string[] | [Privileges]
  ): LuaMultiReturn<[allowed: boolean, missing: string[] | ""]>;
  string_to_privs(text: string, separator?: string): Privileges;
  privs_to_string(privileges: Privileges, separator?: string): string;

  register_authentication_handler(handler: AuthenticationHandler): void;
  get_auth_handler(): AuthenticationHandler;
  notify_authentication_modified(name?: string): void;
  auth_reload(): boolean;
  get_password_hash(name: string, password: string): string;
  check_password_entry(name: string, entry: string, password: string): boolean;
  set_player_password(name: string, password_hash: string): void;
  remove_player_auth(name: string): boolean;

  register_on_authplayer(callback: AuthCallback): void;
  /** @deprecated Use `register_on_authplayer`. */
  register_on_auth_fail(callback: (name: string, ip: string) => void): void;
  register_on_priv_grant(callback: PrivilegeCallback): void;
  register_on_priv_revoke(callback: PrivilegeCallback): void;
  register_can_bypass_userlimit(callback: UserLimitCallback): void;
  registered_on_authplayers: AuthCallback[];
  registered_on_priv_grant: PrivilegeCallback[];
  registered_on_priv_revoke: PrivilegeCallback[];
  registered_can_bypass_userlimit: UserLimitCallback[];
}
