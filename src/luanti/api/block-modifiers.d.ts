/** @noSelfInFile */

/** Runs now and then on matching nodes near players. */
/** @noSelf */
interface AbmDefinition {
  label?: string;
  nodenames: readonly string[];
  neighbors?: readonly string[];
  without_neighbors?: readonly string[];
  interval: number;
  /** One node in this many, each interval. */
  chance: number;
  min_y?: number;
  max_y?: number;
  catch_up?: boolean;
  action: (pos: Vector, node: MapNode, objects_in_block: number, objects_around_block: number) => void;
}

/** Runs on matching nodes when their block becomes active. */
/** @noSelf */
interface LbmDefinition {
  label?: string;
  name: string;
  nodenames: readonly string[];
  run_at_every_load?: boolean;
  action?: (pos: Vector, node: MapNode, dtime_s: number) => void;
  bulk_action?: (positions: Vector[], dtime_s: number) => void;
}

/** @noSelf */
interface Core {
  register_abm(definition: AbmDefinition): void;
  register_lbm(definition: LbmDefinition): void;
  registered_abms: AbmDefinition[];
  registered_lbms: LbmDefinition[];
}
