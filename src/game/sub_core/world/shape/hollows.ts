import { smoothstep } from "../../maths";
import type { Cavern, Hollow } from "./caverns";
import { BOTTOMLESS } from "./landform";
import type { Noise } from "./noise";
import { type Circle, distanceOver } from "./siting";

/** A cavern's biome reaches this far into its rock. */
const LINING = 6;
/** The most that noise widens a hall. */
const WIDENING = 1.3;

/** The hollows that come within a circle. */
export function hollowsNear(caverns: readonly Cavern[], circle: Circle): Hollow[] {
  const near: Hollow[] = [];
  for (const cavern of caverns) {
    if (distanceOver(cavern, circle) > cavern.radius + circle.radius) continue;
    for (const hollow of cavern.hollows) {
      if (distanceOver(hollow, circle) <= hollow.radius * WIDENING + LINING + circle.radius)
        near.push(hollow);
    }
  }
  return near;
}

/** The part of a column that has a cavern's biome. */
export interface Lining {
  readonly biome: number;
  readonly top: number;
  readonly bottom: number;
}

/** It stops short of the sea floor, so that it shows only inside a cavern's mouth. */
export function liningAt(
  hollows: readonly Hollow[],
  x: number,
  z: number,
  floor: number,
): Lining | undefined {
  let biome = -1;
  let top = BOTTOMLESS;
  let bottom = -BOTTOMLESS;
  for (const hollow of hollows) {
    const isHall = hollow.hallHeight > 0;
    const reach = (isHall ? hollow.radius * WIDENING : hollow.radius) + LINING;
    if (hollow.biome < 0 || (hollow.x - x) ** 2 + (hollow.z - z) ** 2 > reach * reach) continue;
    biome = hollow.biome;
    top = Math.max(top, hollow.y + (isHall ? hollow.hallHeight * 1.2 : hollow.radius) + LINING);
    bottom = Math.min(bottom, hollow.y - (isHall ? 0 : hollow.radius) - LINING);
  }
  top = Math.floor(Math.min(top, floor - 4));
  return top >= bottom ? { biome, top, bottom: Math.floor(bottom) } : undefined;
}

/** Takes the nodes from `bottom` to `top` out of the spans from `first` on, which are the last in the list. */
function cut(spans: number[], first: number, bottom: number, top: number): void {
  if (top < bottom) return;
  const old = spans.splice(first, spans.length - first);
  for (let span = 0; span < old.length; span += 2) {
    if (old[span]! > top) spans.push(old[span]!, Math.max(old[span + 1]!, top + 1));
    if (old[span + 1]! < bottom) spans.push(Math.min(old[span]!, bottom - 1), old[span + 1]!);
  }
}

/**
 * Cuts the hollows out of a column. `calm`, from 0 to 1, levels a hall's floor for a structure.
 * Returns whether a tunnel passes through, which formations must leave clear.
 */
export function cutHollows(
  spans: number[],
  first: number,
  hollows: readonly Hollow[],
  x: number,
  z: number,
  noise: Noise,
  calm: number,
): boolean {
  let inTunnel = false;
  for (const { x: centreX, y, z: centreZ, radius, hallHeight } of hollows) {
    const distance = Math.sqrt((centreX - x) ** 2 + (centreZ - z) ** 2);
    if (hallHeight === 0) {
      if (distance >= radius) continue;
      const half = Math.sqrt(radius * radius - distance * distance);
      cut(spans, first, Math.ceil(y - half), Math.floor(y + half));
      inTunnel = true;
      continue;
    }
    const out = distance / (radius * (1 + 0.16 * noise.at2(x / 23, z / 23)));
    if (out >= 1) continue;
    const dome = Math.sqrt(1 - out * out);
    const bottom =
      y + 1 + hallHeight * 0.3 * out ** 4 * (1 - calm) + 2.5 * noise.at2(z / 13 + 9, x / 13) * (1 - calm);
    const top = y + hallHeight * (0.3 + 0.7 * dome) + 4 * dome * noise.at2(x / 8 + 50, z / 8);
    // Here and there, toward the walls, floor and roof meet in a pillar.
    const pinch =
      smoothstep(0.45, 0.8, noise.at2(x / 15 + 120, z / 15)) * smoothstep(0.55, 0.7, out) * (1 - calm);
    const inset = ((top - bottom) / 2 + 1) * pinch;
    cut(spans, first, Math.floor(bottom + inset), Math.floor(top - inset));
  }
  return inTunnel;
}
