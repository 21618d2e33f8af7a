export interface Reading {
  x: number;
  z: number;
  /** Nothing where there is no bottom. */
  depth?: number;
}

/** A later format would take another key. */
const KEY = "sounder:readings_v1";
const MOST = 12;

/** The newest first. They are saved with the player. */
export function readingsOf(player: PlayerRef): Reading[] {
  return (core.deserialize(player.get_meta().get_string(KEY)) as Reading[] | undefined) ?? [];
}

export function addReading(player: PlayerRef, reading: Reading): void {
  player.get_meta().set_string(KEY, core.serialize([reading, ...readingsOf(player)].slice(0, MOST)));
}
