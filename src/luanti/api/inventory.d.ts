/** @noSelfInFile */

type InventoryLocation =
  { type: "player"; name: string } | { type: "node"; pos: Position } | { type: "detached"; name: string };

/** Slots count from 1. Stacks that are read are copies. */
interface InvRef {
  is_empty(list: string): boolean;
  get_size(list: string): number;
  set_size(list: string, size: number): boolean;
  get_width(list: string): number;
  set_width(list: string, width: number): boolean;
  get_stack(list: string, slot: number): ItemStack;
  set_stack(list: string, slot: number, item: ItemLike): boolean;
  get_list(list: string): ItemStack[] | undefined;
  set_list(list: string, items: readonly ItemLike[]): void;
  get_lists(): Record<string, ItemStack[]>;
  set_lists(lists: Record<string, readonly ItemLike[]>): void;
  /** Returns what did not fit. */
  add_item(list: string, item: ItemLike): ItemStack;
  room_for_item(list: string, item: ItemLike): boolean;
  contains_item(list: string, item: ItemLike, match_meta?: boolean): boolean;
  /** Returns what was removed. */
  remove_item(list: string, item: ItemLike): ItemStack;
  get_location(): InventoryLocation | { type: "undefined" };
}

type InventoryMove<Owner, Result> = (
  owner: Owner,
  from_list: string,
  from_slot: number,
  to_list: string,
  to_slot: number,
  count: number,
  player: PlayerRef,
) => Result;
type InventoryTransfer<Owner, Result> = (
  owner: Owner,
  list: string,
  slot: number,
  stack: ItemStack,
  player: PlayerRef,
) => Result;

/** Each `allow_` callback returns how many items may pass. */
/** @noSelf */
interface DetachedInventoryCallbacks {
  allow_move?: InventoryMove<InvRef, number>;
  allow_put?: InventoryTransfer<InvRef, number>;
  allow_take?: InventoryTransfer<InvRef, number>;
  on_move?: InventoryMove<InvRef, void>;
  on_put?: InventoryTransfer<InvRef, void>;
  on_take?: InventoryTransfer<InvRef, void>;
}

interface InventoryMoveInfo {
  from_list: string;
  to_list: string;
  from_index: number;
  to_index: number;
  count: number;
}
interface InventoryTransferInfo {
  listname: string;
  index: number;
  stack: ItemStack;
}
/** Testing `action` narrows `info` in a callback that names all four parameters. */
type PlayerInventoryCallback<Result> = (
  ...event:
    | [player: PlayerRef, action: "move", inventory: InvRef, info: InventoryMoveInfo]
    | [player: PlayerRef, action: "put" | "take", inventory: InvRef, info: InventoryTransferInfo]
) => Result;
type PlayerInventoryListener = (
  player: PlayerRef,
  action: "move" | "put" | "take",
  inventory: InvRef,
  info: InventoryMoveInfo | InventoryTransferInfo,
) => void;

/** @noSelf */
interface Core {
  get_inventory(location: InventoryLocation): InvRef | undefined;
  /** With `player_name`, only that player is sent the inventory. */
  create_detached_inventory(
    name: string,
    callbacks?: DetachedInventoryCallbacks,
    player_name?: string,
  ): InvRef;
  remove_detached_inventory(name: string): boolean;
  register_allow_player_inventory_action(callback: PlayerInventoryCallback<OrNothing<number>>): void;
  register_on_player_inventory_action(callback: PlayerInventoryListener): void;
  registered_allow_player_inventory_actions: PlayerInventoryCallback<OrNothing<number>>[];
  registered_on_player_inventory_actions: PlayerInventoryListener[];
}
