/** @noSelfInFile */

interface HpChangeReason {
  type: "set_hp" | "punch" | "fall" | "node_damage" | "drown" | "respawn";
  from: "mod" | "engine";
  object?: ObjectRef;
  node?: string;
  node_pos?: Vector;
  /** Not the engine's: a mod may add fields, which come back to the callbacks. */
  cause?: string;
}
interface Cheat {
  type:
    | "moved_too_fast"
    | "interacted_too_far"
    | "interacted_with_self"
    | "interacted_while_dead"
    | "finished_unknown_dig"
    | "dug_unbreakable"
    | "dug_too_fast";
}

type PlayerCallback = (player: PlayerRef) => void;
/** Returning text turns the player away with that reason. */
type PrejoinCallback = (name: string, ip: string) => OrNothing<string>;
type JoinCallback = (player: PlayerRef, last_login: number | undefined) => void;
type LeaveCallback = (player: PlayerRef, timed_out: boolean) => void;
type DeathCallback = (player: PlayerRef, reason: HpChangeReason) => void;
/** Returning true stops the engine from moving the player. */
type RespawnCallback = (player: PlayerRef) => OrNothing<boolean>;
/** Returning true stops the engine from dealing the damage. */
type PlayerPunchCallback = (
  player: PlayerRef,
  hitter: ObjectRef | undefined,
  time_from_last_punch: number,
  capabilities: ToolCapabilities,
  direction: Vector,
  damage: number,
) => OrNothing<boolean>;
type PlayerClickCallback = (player: PlayerRef, clicker: ObjectRef) => void;
type CheatCallback = (player: PlayerRef, cheat: Cheat) => void;
type HpChangeCallback<Result> = (player: PlayerRef, change: number, reason: HpChangeReason) => Result;

/** @noSelf */
interface Core {
  register_on_prejoinplayer(callback: PrejoinCallback): void;
  register_on_newplayer(callback: PlayerCallback): void;
  register_on_joinplayer(callback: JoinCallback): void;
  register_on_leaveplayer(callback: LeaveCallback): void;
  register_on_dieplayer(callback: DeathCallback): void;
  register_on_respawnplayer(callback: RespawnCallback): void;
  register_on_punchplayer(callback: PlayerPunchCallback): void;
  register_on_rightclickplayer(callback: PlayerClickCallback): void;
  register_on_cheat(callback: CheatCallback): void;
  register_on_player_hpchange(listener: HpChangeCallback<void>, is_modifier?: false): void;
  /** A modifier returns the change to make, and may add true to skip later modifiers. */
  register_on_player_hpchange(
    modifier: HpChangeCallback<number | LuaMultiReturn<[number, boolean]>>,
    is_modifier: true,
  ): void;
  registered_on_prejoinplayers: PrejoinCallback[];
  registered_on_newplayers: PlayerCallback[];
  registered_on_joinplayers: JoinCallback[];
  registered_on_leaveplayers: LeaveCallback[];
  registered_on_dieplayers: DeathCallback[];
  registered_on_respawnplayers: RespawnCallback[];
  registered_on_punchplayers: PlayerPunchCallback[];
  registered_on_rightclickplayers: PlayerClickCallback[];
  registered_on_cheats: CheatCallback[];
}
