import type { Asset } from "../asset";
import { models } from "../kit/mesh";
import { beacon, cache, gravTrap, waterLocker } from "./floating";
import { fragment } from "./fragment";
import { flare, lightStick, pathNode } from "./lights";

/** A prop's texture ends in `_model`, because the plain name belongs to its item's icon. */
const suffixed = (files: readonly Asset[]): Asset[] =>
  files.map((asset) => ({ ...asset, path: asset.path.replace(/\.png$/, "_model.png") }));

const withoutIcons = [
  ...models("sub_inv", { cache }),
  ...models("sub_crafts", { path_node: pathNode, fragment }),
];

export const assets = [
  ...suffixed(models("sub_nav", { beacon })),
  ...suffixed(
    models("sub_crafts", { water_locker: waterLocker, grav_trap: gravTrap, flare, light_stick: lightStick }),
  ),
  ...suffixed(withoutIcons),
  // Where no icon takes it, the texture also keeps the plain name that every other model's has.
  ...withoutIcons.filter(({ path }) => path.endsWith(".png")),
];
