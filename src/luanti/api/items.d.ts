/** @noSelfInFile */

type Groups = Record<string, number | undefined>;
type Pointability = boolean | "blocking";
/** Keys are names, or "group:name". */
interface Pointabilities {
  nodes?: Record<string, Pointability>;
  objects?: Record<string, Pointability>;
}
type TouchMode = "long_dig_short_place" | "short_dig_long_place" | "user";
interface ItemSounds {
  breaks?: SoundSpec;
  eat?: SoundSpec;
  punch_use?: SoundSpec;
  punch_use_air?: SoundSpec;
}

/** Returns what the user holds afterwards, or nothing to leave it alone. */
type ItemAction = (
  stack: ItemStack,
  user: ObjectRef | undefined,
  pointed: PointedThing,
) => OrNothing<ItemLike>;
type ItemPickupCallback = (
  stack: ItemStack,
  picker: ObjectRef | undefined,
  pointed: PointedThing | undefined,
  time_from_last_punch?: number,
) => OrNothing<ItemLike>;
type ItemEatCallback = (
  hp_change: number,
  replacement: ItemLike | undefined,
  stack: ItemStack,
  user: ObjectRef,
  pointed: PointedThing,
) => OrNothing<ItemLike>;

/** @noSelf */
interface ItemDefinition {
  description?: string;
  short_description?: string;
  groups?: Groups;
  inventory_image?: string;
  inventory_overlay?: string;
  wield_image?: string;
  wield_overlay?: string;
  wield_scale?: Position;
  palette?: string;
  color?: ColorSpec;
  stack_max?: number;
  range?: number;
  liquids_pointable?: boolean;
  pointabilities?: Pointabilities;
  light_source?: number;
  tool_capabilities?: ToolCapabilities;
  wear_color?: WearBarParameters | ColorSpec;
  /** What the client shows before the server answers; "" for nothing. */
  node_placement_prediction?: string;
  node_dig_prediction?: string;
  touch_interaction?:
    TouchMode | { pointed_nothing?: TouchMode; pointed_node?: TouchMode; pointed_object?: TouchMode };
  sound?: ItemSounds;
  on_place?: ItemAction;
  /** The place key, when no node is pointed at. */
  on_secondary_use?: ItemAction;
  /** The dig key. Setting it turns off digging and punching with this item. */
  on_use?: ItemAction;
  on_drop?: (stack: ItemStack, dropper: ObjectRef | undefined, pos: Vector) => OrNothing<ItemLike>;
  on_pickup?: ItemPickupCallback;
  after_use?: (
    stack: ItemStack,
    user: ObjectRef | undefined,
    node: MapNode,
    dig: DigParameters,
  ) => OrNothing<ItemLike>;
}

/** What registration adds to a definition. */
interface RegisteredFields {
  name: string;
  type: "none" | "node" | "craft" | "tool";
  mod_origin: string;
  description: string;
  groups: Groups;
  stack_max: number;
}
type RegisteredItem = ItemDefinition & RegisteredFields;

/** @noSelf */
interface Core {
  register_craftitem(name: string, definition: ItemDefinition): void;
  register_item(name: string, definition: ItemDefinition & { type: RegisteredFields["type"] }): void;
  override_item(
    name: string,
    changes: NodeDefinition | ToolDefinition,
    removed_fields?: readonly string[],
  ): void;
  unregister_item(name: string): void;
  register_alias(alias: string, original: string): void;
  /** Also unregisters an item that has the alias as its name. */
  register_alias_force(alias: string, original: string): void;
  registered_items: Registry<RegisteredItem>;
  registered_craftitems: Registry<RegisteredItem>;
  registered_aliases: Registry<string>;

  get_item_group(name: string, group: string): number;
  itemstring_with_palette(item: ItemLike, palette_index: number): string;
  itemstring_with_color(item: ItemLike, color: string): string;
  add_item(pos: Position, item: ItemLike): ObjectRef | undefined;

  item_place(
    stack: ItemStack,
    placer: ObjectRef | undefined,
    pointed: PointedThing,
    param2?: number,
  ): LuaMultiReturn<[left: ItemStack, placed_at: Vector | undefined]>;
  item_place_node(
    stack: ItemStack,
    placer: ObjectRef | undefined,
    pointed: PointedThing,
    param2?: number,
    prevent_after_place?: boolean,
  ): LuaMultiReturn<[left: ItemStack, placed_at: Vector | undefined]>;
  /** @deprecated */
  item_place_object(stack: ItemStack, placer: ObjectRef | undefined, pointed: PointedThing): ItemStack;
  item_secondary_use(stack: ItemStack, user: ObjectRef | undefined): ItemStack;
  item_pickup(
    stack: ItemStack,
    picker: ObjectRef | undefined,
    pointed?: PointedThing,
    time_from_last_punch?: number,
  ): ItemStack;
  item_drop(stack: ItemStack, dropper: ObjectRef | undefined, pos: Position): ItemStack | undefined;
  item_eat(hp_change: number, replacement?: ItemLike): ItemAction;
  do_item_eat(
    hp_change: number,
    replacement: ItemLike | undefined,
    stack: ItemStack,
    user: ObjectRef,
    pointed: PointedThing,
  ): ItemStack;
  register_on_item_eat(callback: ItemEatCallback): void;
  register_on_item_pickup(callback: ItemPickupCallback): void;
  registered_on_item_eats: ItemEatCallback[];
  registered_on_item_pickups: ItemPickupCallback[];
}
