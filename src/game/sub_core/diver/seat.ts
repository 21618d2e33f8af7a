import { perPlayer } from "../runtime/scheduler";

/** What being aboard something changes for a diver. Its owner keeps the fields up to date. */
export interface Seat {
  /** From the player's position, which is that of what they ride, to their eyes. */
  eyes: Position;
  hasAir: boolean;
  /** The looping sound heard in place of the sea. */
  readonly soundBed: string;
}

const placeOf = perPlayer((): { seat?: Seat } => ({}));

export function seatOf(player: PlayerRef): Seat | undefined {
  return placeOf(player).seat;
}

export function setSeat(player: PlayerRef, seat: Seat | undefined): void {
  placeOf(player).seat = seat;
}
