import { models } from "../kit/mesh";
import { textures } from "../kit/paint";
import { sounds } from "../kit/sound";
import { beds } from "./beds";
import { boneyardGround } from "./boneyard/ground";
import { boneyardModels } from "./boneyard/models";
import { boneyardPlants } from "./boneyard/plants";
import { cavernGround } from "./caverns/ground";
import { cavernModels } from "./caverns/models";
import { cavernPlants } from "./caverns/plants";
import { reefGround } from "./grand-reef/ground";
import { reefModels } from "./grand-reef/models";
import { moonbulbs } from "./grand-reef/moonbulb";
import { reefPlants } from "./grand-reef/plants";
import { oreIcons, oreModels } from "./ores";

export const assets = [
  ...textures("sub_core", { ...cavernGround, ...reefGround, ...boneyardGround }),
  ...textures("sub_core", { ...cavernPlants, ...reefPlants, ...boneyardPlants, ...oreIcons }),
  ...models("sub_core", { ...cavernModels, ...reefModels, ...boneyardModels, ...oreModels }),
  ...moonbulbs,
  ...sounds("sub_core", beds),
];
