// The creatures of the far and the deep biomes, two to each.
import { servings } from "../fish/icons/servings";
import { models } from "../kit/mesh";
import { sounds } from "../kit/sound";
import { calls } from "./calls";
import * as caverns from "./caverns";
import * as crashZone from "./crash-zone";
import * as deepCavern from "./deep-cavern";
import { figures } from "./figures";
import * as grandReef from "./grand-reef";
import * as mountains from "./mountains";

export const assets = [
  ...models("sub_mobs", { ...crashZone, ...mountains, ...caverns, ...grandReef, ...deepCavern }),
  ...servings(figures),
  ...sounds("sub_mobs", calls),
];
