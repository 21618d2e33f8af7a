import { models } from "../kit/mesh";
import { textures } from "../kit/paint";
import { sounds } from "../kit/sound";
import { fittings } from "./fittings";
import { lifepods } from "./lifepods";
import { plating } from "./plating";
import { cutter, props } from "./props";
import { ruins } from "./ruins";
import { scrap } from "./scrap";
import { noises } from "./sounds";

export const assets = [
  ...textures("sub_story", { ...plating, ...fittings, ...ruins, cutter }),
  ...models("sub_story", { ...props, ...scrap }),
  ...lifepods,
  ...sounds("sub_story", noises),
];
