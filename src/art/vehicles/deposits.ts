// Mesh nodes, a little over two nodes wide, and sunk into the floor so that they sit well on a slope.
import { copper, gold, ice, steel } from "../items/colours";
import { blob, group, lit, mottle, series, times, type Design, type Shape } from "../kit/mesh";
import { hash, palette, tone, type Ramp } from "../kit/paint";
import { spun } from "../props/parts";

const basalt = palette("#17142c", "#282442", "#3c385a", "#575274", "#78728e", "#9d97ac");
const silver = palette("#4a5470", "#8090a8", "#b4c4d4", "#dce8f0", "#f4fbff", "#ffffff");
const galena = palette("#241c4c", "#3e3478", "#5c54a4", "#8480c8", "#b4b4e8", "#e8e8ff");

/** How an ore grows: the profile and sides of one piece, and how many there are. */
type Habit = readonly [profile: string, sides: number, count: number];

const BLADES: Habit = ["0.2,0 0.26,0.5 0,0.95", 3, 11];
const PRISMS: Habit = ["0.15,0 0.19,0.8 0,1.1", 6, 9];
const CUBES: Habit = ["0.3,0 0.3,0.52 0,0.52", 4, 10];
const NUGGETS: Habit = ["0.15,0 0.3,0.2 0.24,0.42 0,0.52", 5, 12];
const NEEDLES: Habit = ["0.12,0 0.1,0.6 0,1.05", 4, 16];

function boulder(ore: Ramp, seed: number): Shape {
  return blob([1.1, 1.15, 1], 3)
    .warp((at) => times(at, 0.78 + 0.42 * mottle(at, 0.7, seed)))
    .faceted()
    .paint((texel) => {
      const vein = Math.abs(mottle(texel.local, 0.6, seed + 9) - 0.5);
      if (vein < 0.035) return lit(ore, texel, 0.15);
      return lit(basalt, texel, 0.3 * mottle(texel.local, 0.2, seed) - 0.1);
    });
}

function deposit(ore: Ramp, [profile, sides, count]: Habit, seed: number): Design {
  const pieces = series(count, (index) =>
    spun(profile, sides)
      .scale(1.45 - (0.55 * index) / count)
      .rotate(0, 360 * hash(index, seed), 0)
      .move(0, 0.62, 0)
      .rotate(8 + 72 * Math.sqrt(index / count), index * 137.5 + seed * 50, 0)
      .faceted()
      .paint(({ normal: [x, y, z], v }) => tone(ore, 0.42 + 0.22 * y + 0.16 * (x - z) + 0.3 * v)),
  );
  return { shape: group(boulder(ore, seed), pieces).scale(1.15).move(0, 0.15, 0), density: 16 };
}

export const deposits = {
  titanium_deposit: () => deposit(steel, BLADES, 1),
  copper_deposit: () => deposit(copper, NUGGETS, 2),
  quartz_deposit: () => deposit(ice, PRISMS, 3),
  silver_deposit: () => deposit(silver, NEEDLES, 4),
  lead_deposit: () => deposit(galena, CUBES, 5),
  gold_deposit: () => deposit(gold, CUBES, 6),
};
