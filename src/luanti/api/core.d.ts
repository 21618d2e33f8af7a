/** @noSelfInFile */

// How calls compile: members of an interface marked `noSelf` are called with a dot, members of any
// other interface with a colon, and function types in these files never take `self`.

declare const core: Core;
/** The older name of `core`. */
declare const minetest: Core;
/** Which kind of Lua state this is: "game", "async_game" or "emerge". */
declare const INIT: string;
declare const DIR_DELIM: string;

/** The result of a callback that may also return nothing. */
type OrNothing<T> = T | undefined | void;
type OneOrMany<T> = T | readonly T[];
type Registry<T> = Record<string, T | undefined>;
type NameSet = Record<string, boolean | undefined>;
/** Either "a, nob" or `{ a: true, b: false }`. */
type FlagSpec = string | NameSet;
type LogLevel = "none" | "error" | "warning" | "action" | "info" | "verbose" | "trace" | "deprecated";

interface GameInfo {
  id: string;
  title: string;
  author: string;
  path: string;
}
interface EngineVersion {
  project: string;
  string: string;
  proto_min: number;
  proto_max: number;
  hash?: string;
  is_dev: boolean;
}
interface Job {
  cancel(): void;
}

/** @noSelf */
interface Core {
  /** Known only while mods load. */
  get_current_modname(): string | undefined;
  get_modpath(mod: string): string | undefined;
  get_modnames(): string[];
  get_game_info(): GameInfo;
  get_worldpath(): string;
  /** A folder shared by all worlds. Load time only. */
  get_mod_data_path(): string;
  is_singleplayer(): boolean;
  get_version(): EngineVersion;
  readonly features: NameSet;
  has_feature(features: string | NameSet): LuaMultiReturn<[present: boolean, missing: NameSet]>;
  global_exists(name: string): boolean;
  /** Needs the mod to be listed in `secure.trusted_mods`, and a call straight from its init.lua. */
  request_insecure_environment(): Record<string, unknown> | undefined;

  debug(...values: unknown[]): void;
  log(text: string): void;
  log(level: LogLevel, text: string): void;
  /** Turns an error into the text that the engine reports. May be replaced. */
  error_handler(error: unknown, level?: number): string;

  get_us_time(): number;
  after<Args extends unknown[]>(seconds: number, callback: (...args: Args) => void, ...args: Args): Job;
  register_globalstep(callback: (dtime: number) => void): void;
  register_on_mods_loaded(callback: () => void): void;
  register_on_shutdown(callback: () => void): void;
  registered_globalsteps: ((dtime: number) => void)[];
  registered_on_mods_loaded: (() => void)[];
  registered_on_shutdown: (() => void)[];
}
