/** @noSelfInFile */

interface Settings {
  get(key: string): string | undefined;
  get_bool(key: string): boolean | undefined;
  get_bool(key: string, fallback: boolean): boolean;
  get_np_group(key: string): NoiseParams | undefined;
  get_flags(key: string): NameSet;
  set(key: string, value: string): void;
  set_bool(key: string, value: boolean): void;
  set_np_group(key: string, value: NoiseParams): void;
  remove(key: string): boolean;
  get_names(): string[];
  /** Defaults do not count. */
  has(key: string): boolean;
  write(): boolean;
  to_table(): Registry<string>;
}

declare function Settings(path: string): Settings;

/** @noSelf */
interface Core {
  readonly settings: Settings;
  setting_get_pos(key: string): Vector | undefined;
}
