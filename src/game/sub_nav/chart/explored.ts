import { everyPlayer, lerp } from "../../sub_core/index";
import { storage } from "../storage";

// What the crew has seen, in square cells. Each row of cells is stored as text, "#" for seen.

export const CELL = 32;
/** Cells from the centre to each side. No floor lies further out. */
const HALF = 88;
const SIGHT = 72;
const UNSEEN_ROW = ".".repeat(2 * HALF);

const rows: Record<number, string | undefined> = {};
const listeners: ((x: number, z: number) => void)[] = [];

function rowOf(cellZ: number): string {
  if (rows[cellZ] === undefined) {
    const stored = storage.get_string(`explored ${cellZ}`);
    rows[cellZ] = stored.length === UNSEEN_ROW.length ? stored : UNSEEN_ROW;
  }
  return rows[cellZ];
}

function seen(cellX: number, cellZ: number): number {
  const onChart = Math.max(cellX, cellZ) < HALF && Math.min(cellX, cellZ) >= -HALF;
  return onChart && rowOf(cellZ).charAt(cellX + HALF) === "#" ? 1 : 0;
}

/** From 0 to 1, with soft edges. */
export function exploredAt(x: number, z: number): number {
  const [east, north] = [x / CELL - 0.5, z / CELL - 0.5];
  const [cellX, cellZ] = [Math.floor(east), Math.floor(north)];
  return lerp(
    lerp(seen(cellX, cellZ), seen(cellX + 1, cellZ), east - cellX),
    lerp(seen(cellX, cellZ + 1), seen(cellX + 1, cellZ + 1), east - cellX),
    north - cellZ,
  );
}

/** Tells of the middle of each cell as it is first seen. */
export function onExplored(listener: (x: number, z: number) => void): void {
  listeners.push(listener);
}

export function explore(pos: Position): void {
  const range = (middle: number): [number, number] => [
    Math.max(-HALF, Math.floor((middle - SIGHT) / CELL)),
    Math.min(HALF - 1, Math.floor((middle + SIGHT) / CELL)),
  ];
  const [west, east] = range(pos.x);
  const [south, north] = range(pos.z);
  for (let cellZ = south; cellZ <= north; cellZ++) {
    for (let cellX = west; cellX <= east; cellX++) {
      const [x, z] = [(cellX + 0.5) * CELL, (cellZ + 0.5) * CELL];
      if (seen(cellX, cellZ) === 1 || (x - pos.x) ** 2 + (z - pos.z) ** 2 > SIGHT ** 2) continue;
      const row = rowOf(cellZ);
      rows[cellZ] = `${row.slice(0, cellX + HALF)}#${row.slice(cellX + HALF + 1)}`;
      storage.set_string(`explored ${cellZ}`, rows[cellZ]!);
      for (const listener of listeners) listener(x, z);
    }
  }
}

everyPlayer(1, (player) => explore(player.get_pos()));
