/** @noSelfInFile */

interface ItemTable {
  name: string;
  count?: number;
  wear?: number;
  metadata?: string;
  meta?: Record<string, string>;
}
type ItemLike = ItemStack | ItemTable | string;

declare function ItemStack(item?: ItemLike): ItemStack;

interface ItemStack {
  is_empty(): boolean;
  get_name(): string;
  set_name(name: string): boolean;
  get_count(): number;
  set_count(count: number): boolean;
  /** From 0 (new) to 65535. */
  get_wear(): number;
  set_wear(wear: number): boolean;
  add_wear(amount: number): void;
  add_wear_by_uses(max_uses: number): void;
  get_wear_bar_params(): WearBarParameters | undefined;
  get_meta(): ItemStackMetaRef;
  /** @deprecated Use `get_meta`. */
  get_metadata(): string;
  /** @deprecated Use `get_meta`. */
  set_metadata(text: string): boolean;
  get_description(): string;
  get_short_description(): string | undefined;
  clear(): void;
  replace(item: ItemLike): void;
  to_string(): string;
  to_table(): Required<ItemTable> | undefined;
  get_stack_max(): number;
  get_free_space(): number;
  is_known(): boolean;
  get_definition(): RegisteredItem;
  get_tool_capabilities(): ToolCapabilities;
  /** Returns what did not fit. */
  add_item(item: ItemLike): ItemStack;
  item_fits(item: ItemLike): boolean;
  take_item(count?: number): ItemStack;
  peek_item(count?: number): ItemStack;
  equals(other: ItemStack): boolean;
}
