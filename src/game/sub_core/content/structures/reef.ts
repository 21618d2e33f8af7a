import { Sculpture } from "../../world/sculpture";
import { Noise } from "../../world/shape/noise";
import { Random } from "../../world/shape/random";
import { MODEL_TURNS, SPRITE_TURNS } from "../nodes/kinds";

/** How many layers of each formation are meant to lie in the ground. */
export const FOOTING = 3;

export interface Overgrowth {
  readonly share: number;
  readonly sprites: readonly string[];
  readonly models: readonly string[];
}

export const lumps = new Noise(7);

export function overgrow(
  sculpture: Sculpture,
  random: Random,
  { share, sprites, models }: Overgrowth,
): Schematic {
  for (const { x, y, z } of sculpture.ledges()) {
    if (y <= FOOTING || random.next() >= share) continue;
    const isSprite = random.integer(1, sprites.length + models.length) <= sprites.length;
    const turns = isSprite ? SPRITE_TURNS : MODEL_TURNS;
    sculpture.set(
      x,
      y,
      z,
      random.pick(isSprite ? sprites : models),
      random.integer(turns.param2, turns.max_param2),
    );
  }
  return sculpture.toSchematic();
}

/** A hollow tube, wide enough to swim through, that rears out of the floor. */
export function coralTube(seed: number, overgrowth: Overgrowth): Schematic {
  const random = new Random(seed);
  const heading = random.between(0, 2 * Math.PI);
  const halfLength = random.between(6, 9);
  const radius = random.between(2.9, 3.5);
  const rearing = random.between(2, 6);
  const tube = new Sculpture().fill(12, FOOTING + 13, (x, y, z) => {
    const along = (x * Math.cos(heading) + z * Math.sin(heading)) / halfLength;
    const across = z * Math.cos(heading) - x * Math.sin(heading);
    const up = y - FOOTING - 0.8 - (rearing * (along + 1) ** 2) / 4;
    const fromWall = Math.sqrt(across * across + up * up) - radius * (1 + 0.25 * Math.max(0, along) ** 3);
    return Math.abs(along) <= 1 && fromWall <= 0 && fromWall > -1.3 ? "sub_core:coral_tube" : undefined;
  });
  return overgrow(tube, random, overgrowth);
}

export function arch(seed: number, rock: string, crust: string, overgrowth: Overgrowth): Schematic {
  const random = new Random(seed);
  const heading = random.between(0, Math.PI);
  const span = random.between(7, 11);
  const rise = random.between(8, 11);
  const shape = new Sculpture().fill(15, FOOTING + 14, (x, y, z) => {
    const along = x * Math.cos(heading) + z * Math.sin(heading);
    const across = z * Math.cos(heading) - x * Math.sin(heading);
    const up = Math.max(0, y - FOOTING) / rise;
    const fromCurve = (Math.sqrt((along / span) ** 2 + up * up) - 1) * Math.min(span, rise);
    const lump = lumps.at3(x / 4 + seed, y / 4, z / 4);
    const thickness = 2.9 - 1.3 * Math.min(up, 1) + 0.7 * lump;
    if (fromCurve * fromCurve + across * across * 0.7 >= thickness * thickness) return undefined;
    return lump + up * 0.5 > 0.25 ? crust : rock;
  });
  return overgrow(shape, random, overgrowth);
}

/** A stone tower with a wide cap. */
export function pillar(seed: number, rock: string, cap: string, overgrowth: Overgrowth): Schematic {
  const random = new Random(seed);
  const height = FOOTING + random.integer(12, 26);
  const waist = random.between(1.8, 2.8);
  const shape = new Sculpture().fill(8, height, (x, y, z) => {
    const fromWaist = y / height - 0.5;
    const crown = Math.max(0, y - height + 2) * 0.8;
    const radius = waist + 13 * fromWaist * fromWaist - crown + 1.1 * lumps.at3(x / 5 + seed, y / 3, z / 5);
    if (x * x + z * z >= radius * radius) return undefined;
    return y >= height - 1 ? cap : rock;
  });
  return overgrow(shape, random, overgrowth);
}
