/** @noSelfInFile */

interface MetaTable {
  fields: Registry<string>;
}
interface NodeMetaTable extends MetaTable {
  inventory: Registry<ItemLike[]>;
}

interface MetaDataRef {
  contains(key: string): boolean;
  get(key: string): string | undefined;
  /** Gives "" for a missing key. */
  get_string(key: string): string;
  /** Setting "" removes the key. */
  set_string(key: string, value: string): void;
  get_int(key: string): number;
  set_int(key: string, value: number): void;
  get_float(key: string): number;
  set_float(key: string, value: number): void;
  get_keys(): string[];
  to_table(): MetaTable;
  from_table(data: Partial<MetaTable> | undefined): boolean;
  equals(other: MetaDataRef): boolean;
}

interface NodeMetaRef extends MetaDataRef {
  to_table(): NodeMetaTable;
  from_table(data: Partial<NodeMetaTable> | undefined): boolean;
  get_inventory(): InvRef;
  /** Keeps these keys from being sent to clients. */
  mark_as_private(keys: OneOrMany<string>): void;
}

interface ItemStackMetaRef extends MetaDataRef {
  set_tool_capabilities(capabilities?: ToolCapabilities): void;
  set_wear_bar_params(parameters?: WearBarParameters | ColorSpec): void;
}

type PlayerMetaRef = MetaDataRef;
type StorageRef = MetaDataRef;

/** @noSelf */
interface Core {
  get_meta(pos: Position): NodeMetaRef;
  /** The storage of the mod that is loading now. */
  get_mod_storage(): StorageRef;
}
