/** @noSelfInFile */

type NodePunchCallback = (
  pos: Vector,
  node: MapNode,
  puncher: ObjectRef | undefined,
  pointed: PointedThing,
) => void;
type NodeDigCallback = (pos: Vector, old_node: MapNode, digger: ObjectRef | undefined) => void;
/** Returning true keeps the item in the placer's hand. */
type NodePlaceCallback = (
  pos: Vector,
  new_node: MapNode,
  placer: ObjectRef | undefined,
  old_node: MapNode,
  stack: ItemStack,
  pointed: PointedThing,
) => OrNothing<boolean>;

/** @noSelf */
interface NodeCallbacks {
  on_construct?: (pos: Vector) => void;
  on_destruct?: (pos: Vector) => void;
  after_destruct?: (pos: Vector, old_node: MapNode) => void;
  /** Returning true keeps the liquid out. */
  on_flood?: (pos: Vector, old_node: MapNode, new_node: MapNode) => OrNothing<boolean>;
  preserve_metadata?: (
    pos: Vector,
    old_node: MapNode,
    old_fields: Registry<string>,
    drops: ItemStack[],
  ) => void;
  /** Returning true keeps the item in the placer's hand. */
  after_place_node?: (
    pos: Vector,
    placer: ObjectRef | undefined,
    stack: ItemStack,
    pointed: PointedThing,
  ) => OrNothing<boolean>;
  after_dig_node?: (
    pos: Vector,
    old_node: MapNode,
    old_meta: NodeMetaTable,
    digger: ObjectRef | undefined,
  ) => void;
  can_dig?: (pos: Vector, digger: ObjectRef | undefined) => boolean;
  on_punch?: NodePunchCallback;
  on_rightclick?: (
    pos: Vector,
    node: MapNode,
    clicker: ObjectRef | undefined,
    stack: ItemStack,
    pointed: PointedThing | undefined,
  ) => OrNothing<ItemLike>;
  on_dig?: (pos: Vector, node: MapNode, digger: ObjectRef | undefined) => OrNothing<boolean>;
  /** Returning true runs the timer again. */
  on_timer?: (pos: Vector, elapsed: number) => OrNothing<boolean>;
  on_receive_fields?: (pos: Vector, form_name: string, fields: FormFields, sender: PlayerRef) => void;
  on_blast?: (pos: Vector, intensity: number) => OrNothing<ItemLike[]>;
  allow_metadata_inventory_move?: InventoryMove<Vector, number>;
  allow_metadata_inventory_put?: InventoryTransfer<Vector, number>;
  allow_metadata_inventory_take?: InventoryTransfer<Vector, number>;
  on_metadata_inventory_move?: InventoryMove<Vector, void>;
  on_metadata_inventory_put?: InventoryTransfer<Vector, void>;
  on_metadata_inventory_take?: InventoryTransfer<Vector, void>;
}

interface NodeTimerRef {
  set(timeout: number, elapsed: number): void;
  start(timeout: number): void;
  stop(): void;
  get_timeout(): number;
  get_elapsed(): number;
  is_started(): boolean;
}

/** @noSelf */
interface Core {
  get_node_timer(pos: Position): NodeTimerRef;
  register_on_placenode(callback: NodePlaceCallback): void;
  register_on_dignode(callback: NodeDigCallback): void;
  register_on_punchnode(callback: NodePunchCallback): void;
  registered_on_placenodes: NodePlaceCallback[];
  registered_on_dignodes: NodeDigCallback[];
  registered_on_punchnodes: NodePunchCallback[];

  node_punch(pos: Position, node: MapNode, puncher: ObjectRef | undefined, pointed: PointedThing): void;
  node_dig(pos: Position, node: MapNode, digger: ObjectRef | undefined): boolean;
  handle_node_drops(pos: Position, drops: readonly ItemLike[], digger: ObjectRef | undefined): void;
  rotate_node(stack: ItemStack, placer: ObjectRef | undefined, pointed: PointedThing): ItemStack;
  rotate_and_place(
    stack: ItemStack,
    placer: ObjectRef | undefined,
    pointed: PointedThing,
    infinite?: boolean,
    orientation?: PlacementOrientation,
    prevent_after_place?: boolean,
  ): ItemStack;
}

interface PlacementOrientation {
  invert_wall?: boolean;
  force_wall?: boolean;
  force_ceiling?: boolean;
  force_floor?: boolean;
  force_facedir?: boolean;
}
