import { Random, type Sculpture, type SitingDefinition, type StructureSite } from "../../sub_core/index";
import { CONSOLE, CRATE, LAMP, RIB } from "../building/blocks";
import { dropSalvage } from "../building/loot";
import { Pen } from "../building/pen";
import { Shell } from "../building/shells";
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

const MAST = new Shell("post");

export function listeningPost(log: number, { seed, facing }: StructureSite): Sculpture {
  const pen = Pen.blank().at(0, 0, 0, facing);
  MAST.raise(pen);
  for (const x of [-2, 2]) pen.set(x, 0, 0, LAMP);
  pen.box([2, 1, 1], [2, 2, 1], CONSOLE);
  pen.set(-2, 1, 1, CRATE);
  pen.set(0, 1, -1, RIB);
  pen.set(0, 2, -1, DATA_BOX, log);
  dropSalvage(pen.at(-2, 1, -1), new Random(seed));
  return pen.sculpture;
}
