import { Random, type Sculpture, type SitingDefinition, type StructureSite } from "../../sub_core/index";
import { CONSOLE, CRATE, DECK, FOULED, LAMP, ORANGE, RIB } from "../building/blocks";
import { dropSalvage } from "../building/loot";
import { mast } from "../building/parts";
import { Pen } from "../building/pen";
import { DATA_BOX } from "../salvage/data-box";
import { LOG } from "../salvage/logs";

// Tern Station's listening posts. Each stands where the next thing that a diver needs is found.

interface Post {
  readonly name: string;
  readonly log: number;
  readonly siting: SitingDefinition;
}

export const MOUNTAIN_POST = "sub_story:mountain_post";
export const REEF_POST = "sub_story:reef_post";

export const POSTS: Post[] = [
  {
    name: "sub_story:forest_post",
    log: LOG.forestPost,
    siting: { biomes: ["sub_core:forest"], y_max: -25, distance_max: 900 },
  },
  {
    name: MOUNTAIN_POST,
    log: LOG.mountainPost,
    siting: {
      biomes: ["sub_core:mountains"],
      y_min: -180,
      y_max: -12,
      distance_min: 400,
      distance_max: 1300,
    },
  },
  {
    name: "sub_story:plateau_post",
    log: LOG.plateauPost,
    siting: { biomes: ["sub_core:deep_grassland"], y_min: -280, distance_max: 1400 },
  },
  { name: REEF_POST, log: LOG.reefPost, siting: { biomes: ["sub_core:grand_reef"], y_min: -385 } },
];

export function listeningPost(log: number, { seed, facing }: StructureSite): Sculpture {
  const pen = Pen.blank().at(0, 0, 0, facing);
  pen.shape([-3, 0, -3], [3, 0, 3], (x, _y, z) => {
    const [out, across] = [Math.max(Math.abs(x), Math.abs(z)), Math.abs(x) + Math.abs(z)];
    return across > 5 ? undefined : out === 2 && across === 4 ? LAMP : out === 3 ? FOULED : DECK;
  });
  mast(pen.at(0, 1, 1), 8);
  // The dish, which listens downward.
  pen.shape([-2, 5, -1], [2, 6, 3], (x, y, z) => {
    const out = Math.abs(x) + Math.abs(z - 1);
    return y === 6 ? (out === 1 ? FOULED : undefined) : out === 2 ? ORANGE : undefined;
  });
  pen.box([2, 1, 1], [2, 2, 1], CONSOLE);
  pen.set(-2, 1, 1, CRATE);
  pen.set(0, 1, -1, RIB);
  pen.set(0, 2, -1, DATA_BOX, log);
  dropSalvage(pen.at(-2, 1, -1), new Random(seed));
  return pen.sculpture;
}
