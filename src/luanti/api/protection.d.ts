/** @noSelfInFile */

type ViolationCallback = (pos: Vector, player_name: string) => void;
interface RollbackAction {
  actor: string;
  pos: Vector;
  time: number;
  oldnode: MapNode;
  newnode: MapNode;
}

/** @noSelf */
interface Core {
  /** Protection mods replace this function. */
  is_protected(pos: Position, player_name: string): boolean;
  /** Gives the first protected position found. */
  is_area_protected(
    corner1: Position,
    corner2: Position,
    player_name: string,
    interval?: number,
  ): Vector | false;
  record_protection_violation(pos: Position, player_name: string): void;
  register_on_protection_violation(callback: ViolationCallback): void;
  registered_on_protection_violation: ViolationCallback[];

  rollback_get_node_actions(
    pos: Position,
    range: number,
    seconds: number,
    limit: number,
  ): RollbackAction[] | undefined;
  rollback_revert_actions_by(
    actor: string,
    seconds: number,
  ): LuaMultiReturn<[succeeded: boolean, log: string[]]>;
}
