import type { Scene } from "../scene";
import { baseScenes } from "./bases";
import { creatureScenes } from "./creatures";
import { crewScenes } from "./crew";
import { fittingScenes } from "./fittings";
import { heroScenes } from "./hero";
import { lifepodScenes } from "./lifepod";
import { nativeScenes } from "./natives";
import { oceanScenes } from "./ocean";
import { placeScenes } from "./places";
import { storyScenes } from "./story";
import { skyScenes } from "./skies";
import { sensesScenes } from "./senses";
import { surfaceScenes } from "./surface";
import { survivalScenes } from "./survival";
import { uplandScenes } from "./uplands";
import { vehicleScenes } from "./vehicles";

/** Every scene, in the order of the tour. */
export const scenes: Scene[] = [
  ...lifepodScenes,
  ...skyScenes,
  ...surfaceScenes,
  ...heroScenes,
  ...oceanScenes,
  ...placeScenes,
  ...uplandScenes,
  ...creatureScenes,
  ...nativeScenes,
  ...survivalScenes,
  ...sensesScenes,
  ...vehicleScenes,
  ...baseScenes,
  ...fittingScenes,
  ...crewScenes,
  ...storyScenes,
];
