// The built places: models tens of nodes long, and for each the nodes that make it solid.
import { debris } from "./debris";
import { gate } from "./gate";
import { outpost } from "./outpost";
import { post } from "./post";
import { ship } from "./ship";
import { siteAssets, strewnAssets } from "./site";
import { wrecks } from "./wrecks";

export const assets = [
  ...siteAssets("wreckage", { ship: ship(), ...wrecks() }),
  ...siteAssets("outposts", { outpost: outpost(), post: post(), gate: gate() }),
  ...strewnAssets("hull_debris", 2, debris()),
];
