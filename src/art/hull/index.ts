import type { Asset } from "../asset";
import { build, group, models, Shape, type Design } from "../kit/mesh";
import { portrait } from "../kit/mesh/render";
import { textures, type Canvas } from "../kit/paint";
import { sounds } from "../kit/sound";
import { cyan } from "../lifepod/colours";
import { glassCorridor, junction, observatory, shaft, straight, type Hull } from "./corridors";
import { coat } from "./finishes";
import { asGlass, asLining, asShell, onSides } from "./forms";
import { innerCap, outerCap } from "./joints";
import { noises } from "./noises";
import { blank, hatch, iris, reinforcement, window, type Panel } from "./panels";
import { categories, pictures } from "./pictures";
import { dockConsole, foundation, leg, moonpool, room } from "./rooms";

const hulls: Record<string, Hull> = {
  i_compartment: straight(),
  l_compartment: junction([2, 1], [0, 3]),
  t_compartment: junction([2, 1, 3], [0]),
  x_compartment: junction([0, 1, 2, 3], []),
  glass_compartment: glassCorridor(),
  shaft: shaft(),
  room: room(),
  observatory: observatory(),
  moonpool: moonpool(),
  foundation: foundation(),
};
const panels: Record<string, Panel> = {
  blank: blank(),
  window: window(),
  hatch: hatch(),
  reinforcement: reinforcement(),
};

const model = (name: string, shape: Shape, density = 20): Asset[] =>
  models("sub_bases", { [name]: (): Design => ({ shape, density }) });

function icon(name: string, shape: Shape, eye: [number, number, number], density: number): Asset[] {
  return textures("sub_bases", { [`${name}_icon`]: (): Canvas => portrait(build({ shape, density }), eye) });
}

/** A picture shows no translucency, so its glass is tinted solid. */
function tinted(glass: Shape): Shape {
  return new Shape(
    glass.patches.map((patch) => ({
      ...patch,
      painter: (texel) => patch.painter!(texel) && coat(cyan, -0.05)(texel),
    })),
  );
}

function hullAssets(name: string, { shell, lining, glass, reach, bays }: Hull): Asset[] {
  const large = reach > 2;
  const whole = group(shell, lining ?? [], glass ? tinted(glass) : [], onSides(panels.blank!.outer, bays));
  // A moonpool is told from a room by its underside, and corridors from each other by their plans.
  const height = name === "moonpool" ? -0.6 : name.endsWith("compartment") ? 1.1 : 0.55;
  return [
    ...model(`${name}_shell`, asShell(shell, reach), large ? 16 : 20),
    ...(lining ? model(`${name}_lining`, asLining(lining), large ? 20 : 24) : []),
    ...(glass ? model(`${name}_glass`, asGlass(glass, reach), 12) : []),
    ...icon(name, whole, name === "observatory" ? [1, height, 0.3] : [0.8, height, -1], large ? 4 : 8),
  ];
}

function panelAssets(name: string, { outer, inner }: Panel): Asset[] {
  const face = name === "window" ? group(outer, tinted(inner)) : outer;
  return [
    ...model(`${name}_outer`, outer.move(0, -3, -2), 24),
    ...model(`${name}_inner`, inner.move(0, -1, -1), 24),
    ...(name === "blank" ? [] : icon(name, face, [0.35, 0.25, 1], 24)),
  ];
}

export const assets = [
  ...Object.entries(hulls).flatMap(([name, hull]) => hullAssets(name, hull)),
  ...Object.entries(panels).flatMap(([name, panel]) => panelAssets(name, panel)),
  ...model("cap_outer", outerCap().move(-2, -3, -2)),
  ...model("cap_inner", innerCap().move(-1, -1, -1), 24),
  ...model("leg", leg()),
  ...model("dock_console", dockConsole(), 32),
  ...models("sub_bases", { iris }),
  ...textures("sub_bases", pictures),
  ...textures("sub_crafts", categories),
  ...sounds("sub_bases", noises),
];
