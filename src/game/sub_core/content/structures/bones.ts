import { lerp } from "../../maths";
import { SIDES } from "../../world/generator/plan";
import { Sculpture } from "../../world/sculpture";
import { Random } from "../../world/shape/random";
import { SPRITE_TURNS } from "../nodes/kinds";
import { hang } from "./hanging";
import { FOOTING, overgrow, type Overgrowth } from "./reef";

const BONE = "sub_core:bone";
/** One node more, and every tile of the world would have to look a tile farther for formations. */
const REACH = 16;
const MOSS = "sub_core:shroud_moss";

/** Whether there is bone at a place of a skeleton that is the same on both sides. `up` is from the ground. */
type Anatomy = (along: number, up: number, aside: number) => boolean;

/** Lays a skeleton down, facing one of four ways, lit by the moss and glimmers that feed on it. */
function fossil(seed: number, height: number, isBone: Anatomy, overgrowth: Overgrowth): Schematic {
  const random = new Random(seed);
  const facing = seed % 4 < 2 ? 1 : -1;
  const overhangs: Position[] = [];
  const glimmers: Position[] = [];
  const shape = new Sculpture().fill(REACH, FOOTING + height, (x, y, z) => {
    const along = facing * (seed % 2 === 0 ? x : z);
    const aside = Math.abs(seed % 2 === 0 ? z : x);
    if (!isBone(along, y - FOOTING, aside)) return undefined;
    if (y > FOOTING + 4 && random.next() < 0.1) overhangs.push({ x, y: y - 1, z });
    if (y > FOOTING && random.next() < 0.2) glimmers.push(vector.add({ x, y, z }, random.pick(SIDES)));
    return BONE;
  });
  overgrow(shape, random, overgrowth);
  for (const { x, y, z } of glimmers) {
    if (Math.max(Math.abs(x), Math.abs(z)) <= REACH && shape.nameAt(x, y, z) === undefined)
      shape.set(x, y, z, "sub_core:glimmer", SPRITE_TURNS.param2);
  }
  for (const from of overhangs) hang(shape, from, random.integer(1, 3), MOSS);
  return shape.toSchematic();
}

/** A vault of ribs under an arched backbone, wide enough for a submarine. */
export function ribcage(seed: number, overgrowth: Overgrowth): Schematic {
  const rise = 14 + (seed % 3);
  return fossil(
    seed,
    rise + 5,
    (along, up, aside) => {
      const size = 1 - ((along - 4) / 23) ** 2;
      const spine = rise * size;
      const joint = (along + 16) % 4;
      const girth = joint === 2 ? 0.9 : 1.6;
      if (aside * aside + (up - spine) ** 2 < girth * girth) return true;
      if (joint !== 0) return false;
      if (aside === 0 && up > spine && up < spine + 1 + 3.5 * size) return true;
      const fromRib =
        Math.sqrt((aside / (9.5 * size)) ** 2 + ((up - spine * 0.35) / (spine * 0.65)) ** 2) - 1;
      return along > -14 && Math.abs(fromRib) * 9 * size < 0.8 && aside > (up < spine / 2 ? 4 * size : 0);
    },
    overgrowth,
  );
}

/** A hollow skull with gaping jaws, swept-back horns and sockets to swim through. */
export function skull(seed: number, overgrowth: Overgrowth): Schematic {
  return fossil(
    seed,
    19,
    (along, up, aside) => {
      const snout = Math.max(0, (along + 3) / 18);
      const halfWidth = lerp(6, 2.4, snout);
      const palate = 3.5 + snout * 5;
      if ((along + 2) ** 2 + (up - 8.5) ** 2 < 6.5 && aside > 1) return false;
      if (along >= 11 && along <= 12 && aside === 1 && up > palate + 1) return false;
      const cranium = ((along + 6) / 7.5) ** 2 + ((up - 6) / 7) ** 2 + (aside / 6.4) ** 2;
      if (cranium < 1) return cranium > 0.55 && (along < -2 || up > palate);
      if (along < -7) {
        const sweep = (-7 - along) / 9;
        return (aside - 4 - 3 * sweep) ** 2 + (up - 11 - 7 * sweep ** 2) ** 2 < lerp(2, 0.8, sweep) ** 2;
      }
      if (snout > 1) return false;
      if (up >= palate) return (aside / halfWidth) ** 2 + ((up - palate) / lerp(8, 3, snout ** 0.7)) ** 2 < 1;
      const atLip = aside < halfWidth && (aside >= halfWidth - 1 || along === 15);
      if (up <= 1) return aside < halfWidth + 0.5 && (aside > halfWidth - 2 || along > 13);
      if (!atLip || along < 2) return false;
      return along % 4 === 2 ? up > palate - 3 : along % 4 === 0 && up <= 3;
    },
    overgrowth,
  );
}

/** A row of ribs that stand out of the silt from a backbone lying in it. */
export function fallenSpine(seed: number, overgrowth: Overgrowth): Schematic {
  return fossil(
    seed,
    12,
    (along, up, aside) => {
      const size = 1 - ((along - 3) / 21) ** 2;
      const joint = (along + 16) % 4;
      if (aside <= (joint === 2 ? 0 : 1) && up <= (joint === 2 ? 0 : 1)) return true;
      if (joint !== 0 || along < -12 || up > 11 * size) return false;
      return Math.abs(Math.sqrt(aside * aside + (up - 6.5 * size) ** 2) - 7 * size) < 0.7;
    },
    overgrowth,
  );
}
