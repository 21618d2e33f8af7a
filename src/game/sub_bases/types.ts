import type { InventoryList } from "../../luanti/formspec";
import type { HasItems } from "../sub_core/index";
import type { BuildableDefinition } from "./registry/buildable";

/** Pieces that are joined. They share one pool of energy, one hull and one flood. Do not keep one: building replaces it. */
export interface Base {
  readonly energy: number;
  readonly capacity: number;
  readonly powered: boolean;
  /** Energy a second, as last reckoned. */
  readonly making: number;
  readonly using: number;
  /** Below 0 the hull springs leaks. */
  readonly integrity: number;
  /** From 0 for dry to 1 for full. */
  readonly flood: number;
  readonly fittings: readonly Fitting[];
  /** Takes energy for one act: all of it, or none. */
  draw(energy: number): boolean;
  /** Reckons the time since it was last looked at. A base that nobody is near costs nothing until then. */
  settle(): void;
}

/** A machine or a piece of furniture in a base. */
export interface Fitting<Data extends object = object> {
  readonly id: number;
  readonly name: string;
  readonly pos: Vector;
  /** As `facedir`. */
  readonly turn: number;
  /** Call `save` after changing it. `items` is its inventory's. */
  readonly data: Data & HasItems;
  base(): Base;
  title(): string;
  powered(): boolean;
  /** False once it has been taken apart. */
  exists(): boolean;
  /** Stores its data and its inventory, and brings its look up to date. */
  save(): void;
  /** Its list is `main`. Call `save` after changing it. */
  inventory(): InvRef;
  /** Its inventory, as a form names it. */
  list(): InventoryList;
  /** Shows its inventory beside the player's. */
  show_inventory(player: PlayerRef): void;
}

/** Something seen in or on a fitting. It is only a view, made while a player is near. */
export interface Prop {
  /** From the fitting's node, turning with it. */
  readonly at: Position;
  readonly yaw?: number;
  readonly properties: ObjectProperties;
  readonly animation?: Position2D;
  /** It circles `at`, facing the way that it goes, at so many radians a second. */
  readonly orbit?: { readonly radius: number; readonly speed: number };
}

export type FittingPlace = "floor" | "wall" | "outside";

/** `Data` is what `data` returns. It is stored, so it holds only tables, strings, numbers and booleans. */
export interface FittingDefinition<Data extends object = object> extends BuildableDefinition {
  /** "outside" stands in the sea: on the hull, or on the ground near a base. */
  place: FittingPlace;
  /** Its mesh, tiles and boxes, with its back to +z. */
  node: NodeDefinition;
  /** The nodes that it takes, from its own toward +x, up and -z. Indoors nothing is over two high. */
  size?: Position;
  /** Changes to `node`, by the name that `look` returns. */
  looks?: Record<string, NodeDefinition>;
  look?: (this: void, fitting: Fitting<Data>) => string | undefined;
  data?: (this: void) => Data;
  /** The size of its inventory. */
  slots?: number;
  /** Whether its inventory may come to hold these items: a name for each slot, or "". */
  permits?: (this: void, fitting: Fitting<Data>, names: readonly string[], player: PlayerRef) => boolean;
  /** For a form of its own that shows the inventory: whether the player has it open. */
  has_open?: (this: void, fitting: Fitting<Data>, player: PlayerRef) => boolean;
  on_items_changed?: (this: void, fitting: Fitting<Data>) => void;
  /** By default a fitting with slots shows them. */
  on_rightclick?: (this: void, fitting: Fitting<Data>, player: PlayerRef) => void;
  hovertext?: (this: void, fitting: Fitting<Data>, player: PlayerRef) => string | undefined;
  /** The reason why it cannot be built there. */
  refuses?: (this: void, pos: Position) => string | undefined;
  /** The reason why it cannot be taken apart. One with items in its slots never can. */
  holds?: (this: void, fitting: Fitting<Data>) => string | undefined;
  /** Items that taking it apart gives besides its recipe. */
  gives_back?: (this: void, fitting: Fitting<Data>) => readonly string[];
  on_build?: (this: void, fitting: Fitting<Data>) => void;
  on_remove?: (this: void, fitting: Fitting<Data>) => void;
  /** The energy that it lets its base store. */
  capacity?: number;
  /** The energy made in `seconds` round about that time of day. More than `room` is wasted. */
  generate?: (this: void, fitting: Fitting<Data>, seconds: number, room: number, timeofday: number) => number;
  /** The energy a second that it wants now. */
  demand?: (this: void, fitting: Fitting<Data>) => number;
  /** Time has passed: `seconds` with power, of `elapsed` in all. */
  work?: (this: void, fitting: Fitting<Data>, seconds: number, elapsed: number) => void;
  /** What is to be seen now. Asked for as often as `on_show` runs. */
  props?: (this: void, fitting: Fitting<Data>) => readonly Prop[];
  /** About once a second while a player is near and its node is loaded: for sounds and particles. */
  on_show?: (this: void, fitting: Fitting<Data>) => void;
}
