// Growths and fossils many nodes across, each drawn by one node.
import { models } from "../kit/mesh";
import { boulders } from "./boulders";
import { cores } from "./cores";
import { fossils } from "./fossils";
import { fronds } from "./fronds";
import { lampcaps } from "./lampcaps";
import { lanterns } from "./lanterns";
import { towers } from "./towers";

const giants = models("sub_core", {
  ...boulders,
  ...towers,
  ...fronds,
  ...lanterns,
  ...lampcaps,
  ...fossils,
});

export const assets = [...giants, ...cores(giants)];
