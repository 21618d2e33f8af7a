import { models } from "../kit/mesh";
import { brainCoral } from "./brain-coral";
import { corals } from "./corals";
import { mushrooms } from "./mushrooms";
import { outcrops } from "./outcrops";
import { sponges } from "./sponges";

export const assets = models("sub_core", {
  ...mushrooms,
  ...corals,
  brain_coral: brainCoral,
  ...sponges,
  ...outcrops,
});
